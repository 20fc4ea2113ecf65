package org.hyperwidth.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.LoadedWidth;
import org.hyperwidth.Request;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Measure;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.internal.io.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plugins",
    description = "List the loaded widths, or test the laws of one.",
    footer = {
      "%nExamples:",
      "  hyperwidth plugins --plugins my-jars",
      "  hyperwidth plugins --test agm -P sizes=sizes.txt"
    })
public final class PluginsCommand implements Callable<Integer> {
  @Option(names = "--json", description = "Print the list as JSON.")
  boolean json;

  @Option(
      names = "--test",
      paramLabel = "NAME",
      description = "Try the declared laws of a width function.")
  @Nullable String tested;

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Hyperwidth library = common.library();
    if (tested != null) {
      return test(library, tested);
    }
    Console.print(json ? out -> writeJson(library, out) : out -> writeText(library, out));
    return Exit.YES;
  }

  private int test(Hyperwidth library, String name) {
    search.width = name;
    Request request = search.request(common);
    Optional<String> breach = library.findBreach(request);
    String verdict =
        breach.orElseGet(
            () ->
                "no breach on random hypergraphs: "
                    + String.join(", ", laws(library.measure(request)))
                    + "; the fast paths agree");
    Console.print(
        out -> {
          if (json) {
            try (JsonGenerator generator = Json.generator(out)) {
              generator.writeStartObject();
              generator.writeBooleanField("holds", breach.isEmpty());
              generator.writeStringField("verdict", verdict);
              generator.writeEndObject();
            }
          }
          out.write(json ? "\n" : Console.plain(name + ": " + verdict) + "\n");
        });
    return breach.isEmpty() ? Exit.YES : Exit.NO;
  }

  private static List<String> laws(Measure measure) {
    List<String> names = new ArrayList<>();
    if (measure instanceof WidthFunction function) {
      Laws laws = function.laws();
      names.add("monotone");
      laws.combiner().ifPresent(unused -> names.add("weakly separable"));
      laws.sizeBound().ifPresent(unused -> names.add("bounded size"));
      for (Laws.Trait trait : Laws.Trait.values()) {
        if (laws.has(trait)) {
          names.add(trait.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
      }
    }
    return names;
  }

  private static void writeText(Hyperwidth library, Writer out) throws IOException {
    for (LoadedWidth entry : library.plugins()) {
      Measure measure = entry.measure();
      out.write("%-12s %s\n".formatted(measure.name(), Console.plain(measure.description())));
      List<String> details = new ArrayList<>();
      details.add(
          measure instanceof WidthFunction
              ? "laws: " + String.join(", ", laws(measure))
              : "a family of width functions");
      details.add(
          "solvers: "
              + measure.solvers().stream().map(Solver::toString).collect(Collectors.joining(", ")));
      new TreeMap<>(measure.parameters())
          .forEach((key, help) -> details.add("-P " + key + ": " + help));
      details.add("from " + entry.origin());
      for (String detail : details) {
        out.write(" ".repeat(13) + Console.plain(detail) + "\n");
      }
    }
  }

  private static void writeJson(Hyperwidth library, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("widths");
      for (LoadedWidth entry : library.plugins()) {
        json.writeStartObject();
        json.writeStringField("name", entry.measure().name());
        json.writeStringField("description", entry.measure().description());
        Json.writeList(json, "laws", laws(entry.measure()));
        Json.writeList(json, "solvers", entry.measure().solvers());
        Json.writeMap(json, "parameters", new TreeMap<>(entry.measure().parameters()));
        json.writeStringField("origin", entry.origin());
        json.writeEndObject();
      }
      json.writeEndArray();
      Json.writeList(json, "problems", library.pluginProblems());
      json.writeEndObject();
    }
    out.write('\n');
  }
}
