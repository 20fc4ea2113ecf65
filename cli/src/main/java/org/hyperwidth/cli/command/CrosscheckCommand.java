package org.hyperwidth.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.review.Crosscheck;
import org.hyperwidth.internal.run.Settings;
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

  @Override
  public Integer call() {
    search.timeout = Objects.requireNonNullElse(search.timeout, Duration.ofSeconds(10));
    Settings settings = search.settings(common);
    common.host().measure(settings);
    Hypergraph hypergraph = input.read(file, common);
    WitnessFile claim = witness == null ? null : InputOptions.witness(witness, hypergraph, common);
    if (claim != null && !claim.mismatches().isEmpty()) {
      throw new InputException(witness + ": " + claim.mismatches().get(0).message());
    }
    line(
        "%-9s %-9s %8s  %s"
            .formatted("engine", "solver", "seconds", settings.question().measure()));
    Crosscheck check =
        new Crosscheck(
            common.host(),
            hypergraph,
            settings,
            row ->
                line(
                    String.format(
                        Locale.ROOT,
                        "%-9s %-9s %8.3f  %s",
                        row.engine(),
                        row.solver(),
                        row.seconds(),
                        row.result())));
    if (claim == null) {
      check.widths();
    } else {
      check.bags(claim.single());
    }
    return conclude(check);
  }

  private int conclude(Crosscheck check) {
    long finished = check.rows().stream().filter(Crosscheck.Row::finished).count();
    boolean failed = check.rows().stream().anyMatch(Crosscheck.Row::failed);
    int code =
        !check.disagreements().isEmpty()
            ? Exit.NO
            : failed ? Exit.FAILED : finished < 2 ? Exit.UNDECIDED : Exit.YES;
    String verdict =
        switch (code) {
          case Exit.NO -> "disagree";
          case Exit.FAILED -> "failed";
          case Exit.UNDECIDED -> "undecided";
          default -> "agree";
        };
    line(verdict + ": " + finished + " of " + check.rows().size() + " finished");
    check.disagreements().forEach(disagreement -> line("  " + disagreement));
    if (json) {
      Console.print(out -> writeJson(check, verdict, out));
    }
    return code;
  }

  private void line(String text) {
    if (!json) {
      Console.print(out -> out.write(Console.plain(text) + "\n"));
    }
  }

  private static void writeJson(Crosscheck check, String verdict, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeStringField("verdict", verdict);
      json.writeArrayFieldStart("runs");
      for (Crosscheck.Row row : check.rows()) {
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
