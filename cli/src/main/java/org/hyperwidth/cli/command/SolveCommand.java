package org.hyperwidth.cli.command;

import java.util.concurrent.Callable;
import org.hyperwidth.WitnessFormat;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Measure;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.cli.option.BudgetOptions;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.OutputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.report.ResultText;
import org.hyperwidth.internal.format.witness.WitnessWriter;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.io.Output;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.Pipeline;
import org.hyperwidth.internal.solve.ResultJson;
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

  @Option(names = "--explain", description = "Add the forest, the backbone, and how they align.")
  boolean explain;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin InputOptions input = new InputOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    PluginHost host = common.host();
    Settings settings = search.settings(common);
    settings = explain ? settings.with(settings.question().explained()) : settings;
    CoverKind covers =
        host.measure(settings) instanceof WidthFunction function
            ? function.coverKind()
            : CoverKind.NONE;
    WitnessFormat format = output.format(WitnessFormat::named, WitnessFormat.values()).orElse(null);
    if (format != null) {
      checkPossible(host.measure(settings), format);
    }
    Hypergraph hypergraph = input.read(file, common);
    settings = budget.apply(settings, hypergraph, covers, common);
    CheckedResult answer = Pipeline.solve(host, common.withWarnings(hypergraph), settings);
    common.warn(answer.warnings());
    common.detail("lower bound: " + answer.reason());
    if (format != null) {
      try {
        output.write(content(answer, format));
      } catch (InputException notWritten) {
        // The search may have taken hours, so its result goes out all the same.
        report(answer, true);
        throw notWritten;
      }
    }
    if (format == null || output.toFile()) {
      report(answer, format == null);
    }
    return answer.budget() == Progress.Budget.EMPTY ? Exit.NO : Exit.of(answer.status());
  }

  static void checkPossible(Measure measure, WitnessFormat format) {
    if (measure instanceof WidthFunction function) {
      WitnessWriter.checkPossible(format, function.coverKind());
    } else if (format != WitnessFormat.JSON) {
      throw new InputException("only json can hold the result of the family " + measure.name());
    }
  }

  static Output.Content content(CheckedResult answer, WitnessFormat format) {
    return format == WitnessFormat.JSON
        ? out -> ResultJson.write(answer, out)
        : WitnessWriter.of(answer.hypergraph(), answer.decomposition(), format);
  }

  private void report(CheckedResult answer, boolean withTree) {
    Console.print(
        json
            ? content(answer, WitnessFormat.JSON)
            : out -> ResultText.write(answer, withTree, out));
  }
}
