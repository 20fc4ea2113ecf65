package org.hyperwidth.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.WitnessFormat;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Violation;
import org.hyperwidth.cli.option.CheckOptions;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.OutputOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.internal.format.hypergraph.HypergraphWriter;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.format.witness.WitnessWriter;
import org.hyperwidth.internal.verify.RootedTree;
import org.hyperwidth.internal.verify.Verdict;
import org.hyperwidth.internal.verify.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a hypergraph, or a decomposition of it, in another format.",
    footer = {
      "%nHypergraph formats: hyperbench (default), hgr, gr, hmetis, dimacs, cnf, datalog.",
      "Witness formats: json (default), td, htd, ghtd, fhtd, gml, balancedgo, order.",
      "%nExamples:",
      "  hyperwidth convert query.sql -o query.hg",
      "  hyperwidth convert query.hg plan.gml --to ghtd"
    })
public final class ConvertCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The hypergraph; - is standard input.")
  String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "WITNESS",
      description = "Convert this decomposition instead.")
  @Nullable String witness;

  @Mixin InputOptions input = new InputOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    if (witness == null) {
      HypergraphFormat format =
          output
              .format(HypergraphFormat::named, HypergraphFormat.values())
              .orElse(HypergraphFormat.HYPERBENCH);
      output.write(
          new HypergraphWriter(
              input.read(file, common), format, warning -> common.warn(List.of(warning))));
      return Exit.YES;
    }
    WitnessFormat format =
        output.format(WitnessFormat::named, WitnessFormat.values()).orElse(WitnessFormat.JSON);
    Hypergraph hypergraph = input.read(file, common);
    WitnessFile claim = InputOptions.witness(witness, hypergraph, common);
    Verdict verdict = Verifier.check(hypergraph, claim.single(), new CheckOptions().tolerance);
    common.warn(verdict.warnings());
    Optional<Violation> flaw =
        Stream.concat(claim.mismatches().stream(), verdict.violations().stream()).findFirst();
    if (flaw.isPresent()) {
      Console.tell("error: " + witness + " is invalid: " + flaw.get().message());
      return Exit.NO;
    }
    output.write(
        WitnessWriter.of(
            hypergraph, new RootedTree(claim.witness()).decomposition(claim.witness()), format));
    return Exit.YES;
  }
}
