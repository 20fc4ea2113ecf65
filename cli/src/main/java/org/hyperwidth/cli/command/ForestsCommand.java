package org.hyperwidth.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.Callable;
import org.hyperwidth.Forest;
import org.hyperwidth.ForestCount;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.cli.option.BudgetOptions;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.Converters;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.report.ExplanationText;
import org.hyperwidth.internal.io.Json;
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
    Request request = search.request(common);
    Hyperwidth library = common.library();
    library.measure(request);
    Hypergraph hypergraph = input.read(file, request, common);
    request = budget.apply(request, hypergraph, common);
    ForestCount found =
        count
            ? library.countForests(hypergraph, request)
            : library.listForests(hypergraph, request, forest -> show(hypergraph, forest));
    common.warn(found.warnings());
    if (count) {
      Console.print(out -> out.write(found.count() + "\n"));
    }
    return found.count().signum() > 0 ? Exit.YES : Exit.NO;
  }

  /** Returns whether more are wanted. */
  private boolean show(Hypergraph hypergraph, Forest forest) {
    Console.print(out -> write(hypergraph, forest, out));
    listed++;
    return !Console.readerLeft() && (limit == null || listed < limit);
  }

  private void write(Hypergraph hypergraph, Forest forest, Writer out) throws IOException {
    if (json) {
      try (JsonGenerator generator = Json.generator(out)) {
        generator.writeStartObject();
        Json.writeForest(generator, hypergraph, forest);
        generator.writeEndObject();
      }
    } else {
      out.write(ExplanationText.forest(hypergraph, forest));
    }
    out.write('\n');
  }
}
