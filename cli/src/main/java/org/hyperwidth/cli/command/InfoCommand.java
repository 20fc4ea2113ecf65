package org.hyperwidth.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hyperwidth.Status;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.review.Statistics;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Question;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Show the size and shape of a hypergraph, with quick bounds.",
    footer = {"%nExamples:", "  hyperwidth info query.sql", "  hyperwidth info graph.gr.xz --json"})
public final class InfoCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The hypergraph; - is standard input.")
  String file = "";

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "The time for each bound (default 300ms).")
  Duration timeout = Duration.ofMillis(300);

  @Option(names = "--json", description = "Print the figures as JSON.")
  boolean json;

  @Mixin InputOptions input = new InputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Hypergraph hypergraph = input.read(file, common);
    Statistics statistics = Statistics.of(hypergraph);
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("input_format", hypergraph.origin().format());
    figures.put("vertices", hypergraph.vertexCount());
    figures.put("edges", hypergraph.edgeCount());
    figures.put("isolated", statistics.isolated());
    figures.put("rank", hypergraph.rank());
    figures.put("degree", statistics.degree());
    figures.put("intersection", statistics.intersection());
    figures.put("components", statistics.components());
    figures.put("acyclic", statistics.acyclic());
    figures.put("atoms", statistics.atoms());
    figures.put("largest_atom", statistics.largestAtom());
    List<CheckedResult> bounds =
        Stream.of("ghw", "fhw", "tw").map(measure -> bound(hypergraph, measure)).toList();
    Console.print(
        json ? out -> writeJson(figures, bounds, out) : out -> writeText(figures, bounds, out));
    return Exit.YES;
  }

  private CheckedResult bound(Hypergraph hypergraph, String measure) {
    Settings settings =
        Settings.defaults()
            .with(Question.USUAL.withMeasure(measure))
            .with(
                Patience.ENDLESS.withTimeout(timeout.plusNanos(5_000L * hypergraph.vertexCount())));
    return Pipeline.solve(common.host(), hypergraph, settings);
  }

  private static void writeText(Map<String, Object> figures, List<CheckedResult> bounds, Writer out)
      throws IOException {
    for (Map.Entry<String, Object> figure : figures.entrySet()) {
      Object value =
          figure.getValue() instanceof Boolean yes ? (yes ? "yes" : "no") : figure.getValue();
      out.write("%-13s %s\n".formatted(figure.getKey().replace('_', ' '), value));
    }
    for (CheckedResult bound : bounds) {
      out.write(
          "%-13s %s\n"
              .formatted(
                  bound.measure(),
                  bound.status() == Status.OPTIMAL
                      ? bound.upper()
                      : bound.lower() + " to " + bound.upper()));
    }
  }

  private static void writeJson(Map<String, Object> figures, List<CheckedResult> bounds, Writer out)
      throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      for (Map.Entry<String, Object> figure : figures.entrySet()) {
        json.writeObjectField(figure.getKey(), figure.getValue());
      }
      for (CheckedResult bound : bounds) {
        Json.writeMap(
            json,
            bound.measure(),
            new TreeMap<>(Map.of("lower", bound.lower(), "upper", bound.upper())));
      }
      json.writeEndObject();
    }
    out.write('\n');
  }
}
