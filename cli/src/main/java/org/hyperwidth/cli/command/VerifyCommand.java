package org.hyperwidth.cli.command;

import java.util.List;
import java.util.concurrent.Callable;
import org.hyperwidth.Check;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.Verdict;
import org.hyperwidth.Witness;
import org.hyperwidth.cli.collection.VerifyTable;
import org.hyperwidth.cli.option.CheckOptions;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.option.TableOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.report.VerdictReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Check somebody's decomposition, or a saved result.",
    customSynopsis = {
      "hyperwidth verify [OPTIONS] HYPERGRAPH WITNESS",
      "       hyperwidth verify [OPTIONS] GRAPHS/ WITNESSES/ -o TABLE.csv"
    },
    footer = {
      "%nA file named - is standard input. The files of folders are paired by name.",
      "%nExamples:",
      "  hyperwidth verify graph.gr graph.td",
      "  hyperwidth verify query.hg plan.gml -w fhw --optimal",
      "  hyperwidth verify graphs decompositions -o verdicts.csv"
    })
public final class VerifyCommand implements Callable<Integer> {
  @Option(names = "--optimal", description = "Also ask whether a narrower decomposition exists.")
  boolean optimal;

  @Option(names = "--json", description = "Print the verdict as JSON.")
  boolean json;

  @Mixin CheckOptions check = new CheckOptions();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin TableOptions table = new TableOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Request request = search.request(common);
    Check rigour = optimal ? check.check().optimal() : check.check();
    if (table.isWanted()) {
      return new VerifyTable(rigour, optimal, search, input, common).run(table);
    }
    List<String> files = table.files(2, 2, "HYPERGRAPH WITNESS");
    Hyperwidth library = common.library();
    Witness given =
        InputOptions.witness(
            files.get(1), Hyperwidth.read(input.input(files.get(0)), request), request, common);
    // A saved result may take in predicates that the reader has left out.
    common.warn(given.hypergraph().origin().warnings());
    if (search.parameters().isEmpty() && !given.parameters().isEmpty() && !common.quiet) {
      Console.tell("parameters from the file: " + given.parameters());
    }
    Verdict verdict = library.verify(given, request, rigour);
    common.warn(verdict.warnings());
    VerdictReport report = new VerdictReport(given, verdict);
    Console.print(json ? report::writeJson : report::writeText);
    if (!verdict.valid()
        || (search.atMost != null && search.atMost.isLessThan(verdict.safeWidth()))) {
      return Exit.NO;
    }
    return !optimal
        ? Exit.YES
        : verdict.optimal().map(yes -> yes ? Exit.YES : Exit.NO).orElse(Exit.UNDECIDED);
  }
}
