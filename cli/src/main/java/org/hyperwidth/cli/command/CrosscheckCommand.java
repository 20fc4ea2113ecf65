package org.hyperwidth.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hyperwidth.Crosscheck;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.internal.io.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "crosscheck",
    description = "Put one question to every engine and solver, and compare.",
    footer = {
      "%nThe timeout is for each attempt, 10s unless given. --engine and --solver narrow the table.",
      "%nExamples:",
      "  hyperwidth crosscheck query.hg -w fhw",
      "  hyperwidth crosscheck query.hg plan.gml"
    })
public final class CrosscheckCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The hypergraph; - is standard input.")
  String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "WITNESS",
      description = "Value each bag of this decomposition instead.")
  @Nullable String witness;

  @Option(names = "--json", description = "Print the table as JSON.")
  boolean json;

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  private boolean hasHeading;

  @Override
  public Integer call() {
    Request request = search.request(common);
    Hyperwidth library = common.library();
    library.measure(request);
    Hypergraph hypergraph = input.read(file, request, common);
    Crosscheck check =
        witness == null
            ? library.crosscheck(hypergraph, request, this::show)
            : library.crosscheck(
                InputOptions.witness(witness, hypergraph, request, common), request, this::show);
    line(
        check.outcome() + ": " + check.finished() + " of " + check.attempts().size() + " finished");
    check.disagreements().forEach(disagreement -> line("  " + disagreement));
    if (json) {
      Console.print(out -> writeJson(check, out));
    }
    return switch (check.outcome()) {
      case DISAGREE -> Exit.NO;
      case FAILED -> Exit.FAILED;
      case UNDECIDED -> Exit.UNDECIDED;
      case AGREE -> Exit.YES;
    };
  }

  private void show(Crosscheck.Attempt attempt) {
    if (!hasHeading) {
      line("%-9s %-9s %8s  %s".formatted("engine", "solver", "seconds", search.measure()));
      hasHeading = true;
    }
    line(
        String.format(
            Locale.ROOT,
            "%-9s %-9s %8.3f  %s",
            attempt.engine(),
            attempt.solver(),
            attempt.seconds(),
            attempt.result()));
  }

  private void line(String text) {
    if (!json) {
      Console.print(out -> out.write(Console.plain(text) + "\n"));
    }
  }

  private static void writeJson(Crosscheck check, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeStringField("verdict", check.outcome().toString());
      json.writeArrayFieldStart("runs");
      for (Crosscheck.Attempt row : check.attempts()) {
        json.writeStartObject();
        json.writeStringField("engine", row.engine());
        json.writeStringField("solver", row.solver().toString());
        json.writeStringField("result", row.result());
        json.writeBooleanField("finished", row.finished());
        Json.writeSeconds(json, row.seconds());
        json.writeEndObject();
      }
      json.writeEndArray();
      Json.writeList(json, "disagreements", check.disagreements());
      json.writeEndObject();
    }
    out.write('\n');
  }
}
