package org.hyperwidth.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hyperwidth");

  private static void onlyUses(String user, String... used) {
    String[] allowed =
        Stream.concat(
                Stream.of(user, "java..", "org.jspecify..", "org.hyperwidth.api"), Stream.of(used))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(user)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(CODE);
  }

  @Test
  void theApiStandsAlone() {
    onlyUses("org.hyperwidth.api", "org.pf4j");
  }

  @Test
  void theVerifierSharesOnlyTheApiWithTheSearch() {
    onlyUses("org.hyperwidth.internal.verify");
  }

  @Test
  void theProofCheckerSharesOnlyTheApiWithTheSearch() {
    onlyUses("org.hyperwidth.internal.proof", "org.jgrapht..");
  }

  @Test
  void pluginsSeeNothingOfTheCore() {
    onlyUses(
        "org.hyperwidth.plugins..",
        "org.pf4j",
        "org.sat4j..",
        "org.jgrapht..",
        "com.google.ortools..");
  }

  @Test
  void theCoreNamesNoWidthFunctionAndNoOrToolsClass() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hyperwidth.plugins..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.hyperwidth.plugins..", "com.google.ortools..")
        .check(CODE);
  }

  @Test
  void enginesShareOnlyGraphs() {
    String graph = "org.hyperwidth.internal.graph";
    String worker = "org.hyperwidth.internal.worker";
    onlyUses("org.hyperwidth.internal.engine.blocks", graph, worker);
    onlyUses(
        "org.hyperwidth.internal.engine.hypertree",
        graph,
        worker,
        "org.hyperwidth.internal.reduce");
    onlyUses("org.hyperwidth.internal.engine.sat", graph, worker, "org.sat4j..");
    onlyUses("org.hyperwidth.internal.engine.forests", graph, worker, "org.jgrapht..");
  }

  @Test
  void theCommandLineIsAClientOfTheLibrary() {
    onlyUses(
        "org.hyperwidth.cli..",
        "org.hyperwidth",
        "org.hyperwidth.internal.io",
        "picocli..",
        "com.fasterxml.jackson.core..",
        "org.apache.commons.csv..");
  }

  @Test
  void dataGoesOneWay() {
    slices().matching("org.hyperwidth.internal.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void onlyTheLibraryAndTheChoiceOfAFormatKnowTheQueryLanguages() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.hyperwidth",
            "org.hyperwidth.internal.query..",
            "org.hyperwidth.internal.format.hypergraph")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.hyperwidth.internal.query..", "net.sf.jsqlparser..")
        .check(CODE);
  }

  @Test
  void edgesAndPlansComeFromTheTreeAndNeverFromTheParser() {
    onlyUses("org.hyperwidth.internal.query.tree");
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.hyperwidth.internal.query.sql", "org.hyperwidth.internal.query.released")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.sf.jsqlparser..")
        .check(CODE);
  }
}
