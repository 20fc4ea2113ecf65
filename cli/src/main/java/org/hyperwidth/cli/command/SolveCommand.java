package org.hyperwidth.cli.command;

import java.util.concurrent.Callable;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.WitnessFormat;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.cli.option.BudgetOptions;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.OutputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.report.ResultText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Compute the exact width, with a verified decomposition.",
    footer = {
      "%nOutput formats: json, td, htd, ghtd, fhtd, gml, balancedgo, order.",
      "%nExamples:",
      "  hyperwidth solve query.hg -w fhw",
      "  hyperwidth solve query.sql --at-most 3 --timeout 10s -o plan.ghtd"
    })
public final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The hypergraph; - is standard input.")
  String file = "";

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin BudgetOptions budget = new BudgetOptions();

  @Option(
      names = "--prove",
      description = "Add a proof of the lower bound to the JSON result, for verify to check.")
  boolean prove;

  @Option(
      names = "--explain",
      description = "Add the forest, the backbone, how they align, and the obstruction.")
  boolean explain;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin InputOptions input = new InputOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    output.protect(input.files(search.parameters().values(), file));
    Hyperwidth library = common.library();
    Request request = explain ? search.request(common).explain() : search.request(common);
    request = prove ? request.prove() : request;
    library.measure(request);
    WitnessFormat format = output.format(WitnessFormat::named, WitnessFormat.values()).orElse(null);
    if (format != null) {
      library.checkFormat(request, format);
    }
    if (prove && !json && format != null && format != WitnessFormat.JSON) {
      common.warn("only json holds the proof, and " + format + " does not");
    }
    Hypergraph hypergraph = input.read(file, request, common);
    request = budget.apply(request, hypergraph, common);
    Result result = library.solve(common.withWarnings(hypergraph), request);
    common.warn(result.warnings());
    common.detail("lower bound: " + result.lowerReason());
    if (format != null) {
      try {
        output.write(Hyperwidth.write(result, format)::writeTo);
      } catch (InputException notWritten) {
        // The search may have taken hours, so its result goes out all the same.
        report(hypergraph, result, true);
        throw notWritten;
      }
    }
    if (format == null || output.toFile()) {
      report(hypergraph, result, format == null);
    }
    return result.budget() == BudgetStatus.EMPTY ? Exit.NO : Exit.of(result.status());
  }

  private void report(Hypergraph hypergraph, Result result, boolean withTree) {
    Console.print(
        json
            ? Hyperwidth.write(result, WitnessFormat.JSON)::writeTo
            : out -> ResultText.write(hypergraph, result, withTree, out));
  }
}
