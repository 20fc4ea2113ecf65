package org.hyperwidth.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.io.Output;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.Findings;
import org.hyperwidth.internal.solve.Answer;
import org.hyperwidth.internal.solve.AnswerJson;
import org.hyperwidth.internal.solve.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Compute the exact width, with a verified decomposition.",
    footer = {
      "%nExamples:",
      "  hyperwidth solve query.hg -w fhw",
      "  hyperwidth solve query.hg --at-most 3 --timeout 10s -o result.json"
    })
final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The hypergraph; - is standard input.")
  String file = "";

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin BudgetOptions budget = new BudgetOptions();
  @Mixin InputOptions input = new InputOptions();

  @Option(names = "--explain", description = "Add the forest, the backbone, and how they align.")
  boolean explain;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result as JSON.")
  @Nullable Path output;

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    PluginHost host = common.host();
    Settings settings = search.settings(common);
    WidthFunction function = host.function(settings);
    settings.explain = explain;
    if (output != null) {
      Output.checkWritable(output);
    }
    Hypergraph hypergraph = input.read(file, common);
    budget.apply(settings, hypergraph, function.coverKind());
    Answer answer = Pipeline.solve(host, hypergraph, settings);
    common.warn(answer.warnings());
    common.detail("lower bound: " + answer.reason());
    if (output != null) {
      Output.write(output, out -> AnswerJson.write(answer, out));
    }
    Console.print(
        json
            ? out -> AnswerJson.write(answer, out)
            : out -> AnswerText.write(answer, output == null, out));
    return answer.budget() == Findings.Budget.EMPTY ? Exit.NO : Exit.of(answer.status());
  }
}
