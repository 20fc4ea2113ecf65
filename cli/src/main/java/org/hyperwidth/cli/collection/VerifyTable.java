package org.hyperwidth.cli.collection;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hyperwidth.Check;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.Verdict;
import org.hyperwidth.Witness;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Violation;
import org.hyperwidth.cli.batch.Layout;
import org.hyperwidth.cli.batch.Row;
import org.hyperwidth.cli.batch.ShardFolder;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.option.TableOptions;
import org.hyperwidth.cli.process.Exit;

/** {@code verify} for many pairs of a hypergraph and a witness. */
public record VerifyTable(
    Check check,
    boolean asksOptimal,
    SearchOptions search,
    InputOptions input,
    CommonOptions common) {
  private static final Layout LAYOUT =
      Layout.of(
          "verify",
          2,
          "file witness status measure width at_most optimal seconds message width_decimal digest");
  private static final int VIOLATIONS_IN_A_ROW = 3;

  public int run(TableOptions options) {
    TableRun run = new TableRun(LAYOUT, options, common, VerifyTable::exitCode);
    if (options.merge) {
      return Survey.merge(run);
    }
    Request request =
        search.width == null
            ? options.collection.uncheckedRequest(search, common)
            : options.collection.request(search, common);
    List<Row> all =
        Pairing.of(options.collection.paths, ShardFolder.outputsOf(options.output())).stream()
            .map(VerifyTable::blank)
            .toList();
    return new Survey(
            run,
            options.collection.selected(all, Row::inputs),
            input.files(search.parameters().values()))
        .fill(
            blank -> blank.status().isEmpty() ? verify(blank, request.startingNow()) : blank,
            search.threads);
  }

  private static Row blank(Pairing.Pair pair) {
    Row row =
        LAYOUT
            .blank(pair.graph())
            .with("witness", pair.witness())
            .withMessage(List.of(pair.note()));
    return row.inputs().contains("") ? row.with("status", Survey.UNPAIRED) : row;
  }

  private Row verify(Row blank, Request request) {
    Hypergraph hypergraph = Hyperwidth.read(input.input(blank.file()), request);
    Witness witness =
        Hyperwidth.readWitness(InputOptions.named(blank.get("witness")), hypergraph, request);
    Verdict verdict = common.library().verify(witness, request, check);
    List<String> notes = new ArrayList<>();
    verdict.violations().stream()
        .limit(VIOLATIONS_IN_A_ROW)
        .map(Violation::message)
        .forEach(notes::add);
    if (verdict.violations().size() > VIOLATIONS_IN_A_ROW) {
      notes.add("and " + (verdict.violations().size() - VIOLATIONS_IN_A_ROW) + " more");
    }
    if (verdict.valid()) {
      verdict.unchecked().forEach(claim -> notes.add("not checked: " + claim));
    }
    notes.add(blank.get("message"));
    notes.addAll(witness.hypergraph().origin().warnings());
    notes.addAll(witness.warnings());
    notes.addAll(verdict.warnings());
    if (search.parameters().isEmpty() && !witness.parameters().isEmpty()) {
      notes.add("parameters from the file: " + witness.parameters());
    }
    Row row = blank.withMessage(notes.stream().filter(note -> !note.isEmpty()).distinct().toList());
    // The digest was taken before the witness named these files, so the row must not be kept.
    if (witness.parameters().values().stream().anyMatch(value -> new File(value).exists())) {
      row = row.with("digest", Digests.NONE);
    }
    return verdict.valid() ? valid(row, verdict) : row.with("status", "invalid");
  }

  private Row valid(Row row, Verdict verdict) {
    return row.with("status", "valid")
        .with("measure", verdict.measure())
        .with("width", verdict.width())
        .with(
            "at_most",
            search.atMost == null
                ? ""
                : search.atMost.isLessThan(verdict.safeWidth()) ? "no" : "yes")
        .with(
            "optimal",
            verdict
                .optimal()
                .map(yes -> yes ? "yes" : "no")
                .orElse(asksOptimal ? "undecided" : ""));
  }

  private static int exitCode(Collection<Row> rows) {
    if (Survey.any(rows, "status", "invalid")
        || Survey.any(rows, "at_most", "no")
        || Survey.any(rows, "optimal", "no")) {
      return Exit.NO;
    }
    if (!rows.stream().allMatch(row -> row.status().equals("valid"))) {
      return Exit.BAD_INPUT;
    }
    return Survey.any(rows, "optimal", "undecided") ? Exit.UNDECIDED : Exit.YES;
  }
}
