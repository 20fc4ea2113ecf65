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
import org.hyperwidth.Description;
import org.hyperwidth.Request;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Query;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.report.QueryText;
import org.hyperwidth.internal.io.Json;
import org.jspecify.annotations.Nullable;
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
    Hypergraph hypergraph = input.read(file, Request.usualWidth(), common);
    Description description = common.library().describe(hypergraph, timeout);
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("input_format", hypergraph.origin().format());
    figures.put("vertices", hypergraph.vertexCount());
    figures.put("edges", hypergraph.edgeCount());
    figures.put("isolated", description.isolated());
    figures.put("rank", hypergraph.rank());
    figures.put("degree", description.degree());
    figures.put("intersection", description.intersection());
    figures.put("components", description.components());
    figures.put("acyclic", description.acyclic());
    figures.put("atoms", description.atoms());
    figures.put("largest_atom", description.largestAtom());
    List<Description.Bounds> bounds = description.widths();
    List<Query.Omission> omitted = hypergraph.origin().query().map(Query::omitted).orElse(null);
    Console.print(
        json
            ? out -> writeJson(figures, bounds, omitted, out)
            : out -> writeText(figures, bounds, omitted, out));
    return Exit.YES;
  }

  private static void writeText(
      Map<String, Object> figures,
      List<Description.Bounds> bounds,
      @Nullable List<Query.Omission> omitted,
      Writer out)
      throws IOException {
    for (Map.Entry<String, Object> figure : figures.entrySet()) {
      Object value =
          figure.getValue() instanceof Boolean yes ? (yes ? "yes" : "no") : figure.getValue();
      out.write("%-13s %s\n".formatted(figure.getKey().replace('_', ' '), value));
    }
    for (Description.Bounds bound : bounds) {
      out.write(
          "%-13s %s\n"
              .formatted(
                  bound.measure(),
                  bound.lower().equals(bound.upper())
                      ? bound.upper()
                      : bound.lower() + " to " + bound.upper()));
    }
    if (omitted != null) {
      out.write("%-13s %s\n".formatted("omitted", omitted.size()));
      QueryText.writeOmissions(omitted, out);
    }
  }

  private static void writeJson(
      Map<String, Object> figures,
      List<Description.Bounds> bounds,
      @Nullable List<Query.Omission> omitted,
      Writer out)
      throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      for (Map.Entry<String, Object> figure : figures.entrySet()) {
        json.writeObjectField(figure.getKey(), figure.getValue());
      }
      for (Description.Bounds bound : bounds) {
        Json.writeMap(
            json,
            bound.measure(),
            new TreeMap<>(Map.of("lower", bound.lower(), "upper", bound.upper())));
      }
      if (omitted != null) {
        Json.writeOmissions(json, omitted);
      }
      json.writeEndObject();
    }
    out.write('\n');
  }
}
