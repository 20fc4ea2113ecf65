package org.hyperwidth.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Violation;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.review.Review;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.verify.BagGraph;
import org.jspecify.annotations.Nullable;

/** The verdict of {@code verify}, for people and for programs. */
public record VerdictReport(Hypergraph hypergraph, Review review) {
  public void writeText(Writer out) throws IOException {
    for (String line :
        review.valid()
            ? findings()
            : List.of(
                "invalid: "
                    + ResultText.count(review.violations().size(), "violation", "violations"))) {
      out.write(Console.plain(line) + "\n");
    }
    for (Violation violation : review.violations()) {
      out.write("  " + Console.plain(violation.message()) + "\n");
    }
  }

  private List<String> findings() {
    List<String> lines = new ArrayList<>();
    if (review.claim().family() != null) {
      lines.add(
          "valid: " + review.claim().lower() + " <= " + review.measure() + " <= " + review.width());
      review.steps().forEach(step -> lines.add("  " + step));
      return lines;
    }
    BagGraph witness = review.claim().witness();
    String kind =
        switch (witness.covers()) {
          case NONE -> "tree";
          case INTEGRAL -> witness.special() ? "hypertree" : "generalised hypertree";
          case FRACTIONAL -> "fractional hypertree";
        };
    lines.add(
        "valid "
            + kind
            + " decomposition with "
            + ResultText.count(witness.nodes().size(), "bag", "bags"));
    lines.add("width " + review.width() + " (" + review.measure() + ")");
    if (review.betterCovers() != null) {
      lines.add("better covers of the same bags give width " + review.betterCovers());
    }
    Violation breach = review.verdict().specialBreach();
    if (review.isHypertree().isPresent() && !witness.special()) {
      lines.add(
          breach == null
              ? "it is also a hypertree decomposition"
              : "it is not a hypertree decomposition: " + breach.message());
    }
    CheckedResult optimum = review.optimum();
    if (optimum == null && review.claim().lower() != null) {
      lines.add("its lower bound is not checked; --optimal does that");
    }
    if (optimum != null) {
      String verdict =
          review
              .isOptimal()
              .map(yes -> yes ? "optimal" : "not optimal")
              .orElse("undecided whether optimal");
      lines.add(verdict + ": " + ResultText.headline(optimum));
    }
    return lines;
  }

  public void writeJson(Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeBooleanField("valid", review.valid());
      if (review.valid()) {
        json.writeStringField("measure", review.measure());
        json.writeStringField("width", review.width().toString());
      }
      writeIfKnown(json, "claimed_width", review.claim().width());
      writeIfKnown(json, "better_covers", review.betterCovers());
      if (review.isHypertree().isPresent()) {
        json.writeBooleanField("hypertree", review.isHypertree().get());
      }
      if (review.isOptimal().isPresent()) {
        json.writeBooleanField("optimal", review.isOptimal().get());
      }
      if (review.optimum() != null) {
        writeIfKnown(json, "lower", review.optimum().lower());
        writeIfKnown(json, "upper", review.optimum().upper());
      }
      json.writeArrayFieldStart("violations");
      for (Violation violation : review.violations()) {
        json.writeStartObject();
        json.writeStringField("kind", violation.kind().toString());
        json.writeStringField("message", violation.message());
        Json.writeList(
            json, "bags", violation.bags().stream().map(review.claim().witness()::label).toList());
        Json.writeVertices(json, "vertices", hypergraph, violation.vertices());
        Json.writeList(
            json, "edges", violation.edges().stream().map(hypergraph::edgeName).toList());
        json.writeEndObject();
      }
      json.writeEndArray();
      if (review.valid() && !review.steps().isEmpty()) {
        Json.writeList(json, "steps", review.steps());
      }
      Json.writeList(json, "warnings", review.warnings());
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void writeIfKnown(JsonGenerator json, String field, @Nullable Rational value)
      throws IOException {
    if (value != null) {
      json.writeStringField(field, value.toString());
    }
  }
}
