package org.hyperwidth.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.cli.option.BudgetOptions;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.Converters;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.report.ExplanationText;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.engine.forests.ForestSpace;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.BudgetSearch;
import org.hyperwidth.internal.solve.ResultJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "forests",
    description = "List or count the reduced elimination forests within a width and a budget.",
    footer = {
      "%nExamples:",
      "  hyperwidth forests query.hg -k 2 --count",
      "  hyperwidth forests query.hg -k 2 --backbone plan.json --max-split 2 | head"
    })
public final class ForestsCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The hypergraph; - is standard input.")
  String file = "";

  @Option(names = "--count", description = "Print only their number.")
  boolean count;

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "List at most N.")
  @Nullable Integer limit;

  @Option(names = "--json", description = "Print each forest as a JSON object on a line.")
  boolean json;

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin BudgetOptions budget = new BudgetOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  private long listed;

  @Override
  public Integer call() {
    Settings settings = search.settings(common);
    WidthFunction function = common.host().function(settings);
    Hypergraph hypergraph = input.read(file, common);
    Run run = new Run(budget.apply(settings, hypergraph, function.coverKind(), common));
    Optional<Boolean> any =
        Job.within(run, () -> enumerate(Problem.open(hypergraph, function, run)));
    common.warn(run.warnings());
    return any.orElseThrow(() -> new Job.Undecided(run)) ? Exit.YES : Exit.NO;
  }

  private boolean enumerate(Problem problem) {
    CliqueGraph graph = problem.primalGraph();
    Rational atMost = problem.run().settings.question().atMost();
    ForestSpace space =
        BudgetSearch.space(problem, graph, atMost == null ? null : Limit.atMost(atMost));
    if (count) {
      BigInteger number = space.count();
      Console.print(out -> out.write(number + "\n"));
      return number.signum() > 0;
    }
    space.stream(
        forest -> {
          Console.print(out -> write(problem.hypergraph(), graph, forest, out));
          listed++;
          return !Console.readerLeft() && (limit == null || listed < limit);
        });
    return listed > 0;
  }

  private void write(Hypergraph hypergraph, CliqueGraph graph, EliminationForest forest, Writer out)
      throws IOException {
    if (json) {
      try (JsonGenerator generator = Json.generator(out)) {
        generator.writeStartObject();
        ResultJson.writeForest(generator, hypergraph, graph, forest);
        generator.writeEndObject();
      }
    } else {
      out.write(ExplanationText.forest(hypergraph, graph, forest));
    }
    out.write('\n');
  }
}
