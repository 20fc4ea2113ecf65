package org.hyperwidth.cli.command;

import java.util.concurrent.Callable;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.cli.option.CheckOptions;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.report.VerdictReport;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.review.Review;
import org.hyperwidth.internal.review.Reviewer;
import org.hyperwidth.internal.run.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Check somebody's decomposition, or a saved result.",
    footer = {
      "%nExamples:",
      "  hyperwidth verify graph.gr graph.td",
      "  hyperwidth verify query.hg plan.gml -w fhw --optimal"
    })
public final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "HYPERGRAPH",
      description = "The hypergraph; - is standard input.")
  String file = "";

  @Parameters(
      index = "1",
      paramLabel = "WITNESS",
      description = "The decomposition, in any format.")
  String witness = "";

  @Option(names = "--optimal", description = "Also ask whether a narrower decomposition exists.")
  boolean optimal;

  @Option(names = "--json", description = "Print the verdict as JSON.")
  boolean json;

  @Mixin CheckOptions check = new CheckOptions();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Settings settings = search.settings(common);
    Rational atMost = settings.question().atMost();
    settings = settings.with(settings.question().withAtMost(null));
    Reviewer reviewer = check.reviewer(common.host(), settings, search.width, optimal);
    Hypergraph hypergraph = input.read(file, common);
    WitnessFile claim = InputOptions.witness(witness, hypergraph, common);
    if (settings.question().parameters().isEmpty()
        && !claim.parameters().isEmpty()
        && !common.quiet) {
      Console.tell("parameters from the file: " + claim.parameters());
    }
    Review review = reviewer.review(hypergraph, claim);
    common.warn(review.warnings());
    VerdictReport report = new VerdictReport(hypergraph, review);
    Console.print(json ? report::writeJson : report::writeText);
    if (!review.valid() || (atMost != null && atMost.isLessThan(review.safeWidth()))) {
      return Exit.NO;
    }
    return !optimal
        ? Exit.YES
        : review.isOptimal().map(yes -> yes ? Exit.YES : Exit.NO).orElse(Exit.UNDECIDED);
  }
}
