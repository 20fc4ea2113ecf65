package org.hyperwidth.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Locale;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.engine.forests.ConflictGraph;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.io.Json;

/** Writes format 1 of a result. */
public final class ResultJson {
  private ResultJson() {}

  public static void write(CheckedResult answer, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("format", Json.FORMAT);
      json.writeStringField("measure", answer.measure());
      json.writeStringField("status", answer.status().toString());
      json.writeStringField("lower", answer.lower().toString());
      json.writeStringField("upper", answer.upper().toString());
      if (answer.settings().question().atMost() != null) {
        json.writeStringField("at_most", answer.settings().question().atMost().toString());
      }
      Json.writeSeconds(json, answer.seconds());
      if (!answer.settings().question().parameters().isEmpty()) {
        Json.writeMap(json, "parameters", answer.settings().question().parameters());
      }
      FamilyWitness family = answer.family();
      if (family == null) {
        json.writeFieldName("decomposition");
        Json.writeDecomposition(json, answer.hypergraph(), answer.decomposition());
      } else {
        Json.writeMap(json, "member", family.member());
        json.writeArrayFieldStart(family.mixed() ? "atom_decompositions" : "decompositions");
        for (Decomposition decomposition : family.decompositions()) {
          Json.writeDecomposition(json, answer.hypergraph(), decomposition);
        }
        json.writeEndArray();
      }
      if (answer.settings().budget().isLimited()) {
        json.writeStringField("budget", answer.budget().name().toLowerCase(Locale.ROOT));
      }
      if (answer.explanation() != null) {
        writeExplanation(json, answer, answer.explanation());
      }
      Json.writeList(json, "warnings", answer.warnings());
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void writeExplanation(
      JsonGenerator json, CheckedResult answer, Explanation explanation) throws IOException {
    Hypergraph hypergraph = answer.hypergraph();
    writeForest(json, hypergraph, explanation.graph(), explanation.aligned().forest());
    json.writeFieldName("backbone");
    Json.writeDecomposition(json, hypergraph, explanation.backbone());
    json.writeNumberField("split", explanation.after().split());
    json.writeNumberField("irregularity", explanation.after().irregularity());
    json.writeObjectFieldStart("dealternation");
    json.writeNumberField("swaps", explanation.aligned().swaps());
    json.writeNumberField("split_before", explanation.before().split());
    json.writeNumberField("irregularity_before", explanation.before().irregularity());
    json.writeBooleanField("complete", explanation.aligned().complete());
    json.writeEndObject();
    json.writeStringField("lower_reason", answer.reason());
    ConflictGraph conflicts = explanation.conflicts();
    if (conflicts != null) {
      json.writeObjectFieldStart("conflict_graph");
      json.writeNumberField("chromatic_number", conflicts.chromaticNumber());
      json.writeArrayFieldStart("edges");
      for (int[] edge : conflicts.edges()) {
        json.writeArray(
            Arrays.stream(Ints.map(edge, explanation.graph().vertices))
                .mapToObj(hypergraph::vertexName)
                .toArray(String[]::new),
            0,
            2);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  /** Writes the field "forest". */
  public static void writeForest(
      JsonGenerator json, Hypergraph hypergraph, CliqueGraph graph, EliminationForest forest)
      throws IOException {
    json.writeObjectFieldStart("forest");
    for (int v = 0; v < graph.size(); v++) {
      json.writeFieldName(hypergraph.vertexName(graph.vertices[v]));
      if (forest.parent[v] < 0) {
        json.writeNull();
      } else {
        json.writeString(hypergraph.vertexName(graph.vertices[forest.parent[v]]));
      }
    }
    json.writeEndObject();
  }
}
