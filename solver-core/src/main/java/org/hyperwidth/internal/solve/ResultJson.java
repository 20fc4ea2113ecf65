package org.hyperwidth.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.hyperwidth.Explanation;
import org.hyperwidth.Obstruction;
import org.hyperwidth.WitnessFormat;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.format.witness.PoolJson;
import org.hyperwidth.internal.format.witness.ProofJson;
import org.hyperwidth.internal.format.witness.WitnessWriter;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.io.Output;

/** Writes format 1 of a result. */
public final class ResultJson {
  private ResultJson() {}

  /** Returns a result in any format. Only JSON holds more than the witness. */
  public static Output.Content as(CheckedResult result, WitnessFormat format) {
    if (format == WitnessFormat.JSON) {
      return out -> write(result, out);
    }
    if (result.family() != null) {
      throw new InputException("only json can hold the result of the family " + result.measure());
    }
    if (format == WitnessFormat.HTD && result.settings().question().refinement().usesKeys()) {
      throw new InputException("htd cannot hold covers that rest on keys; choose ghtd or json");
    }
    return WitnessWriter.of(result.hypergraph(), result.decomposition(), format);
  }

  static void write(CheckedResult answer, Writer out) throws IOException {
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
      QueryJson.writeRefinement(json, answer);
      FamilyWitness family = answer.family();
      if (family == null) {
        json.writeFieldName("decomposition");
        Json.writeDecomposition(json, answer.hypergraph(), answer.decomposition());
      } else {
        writeFamily(json, answer.hypergraph(), family);
      }
      if (answer.settings().budget().isLimited()) {
        json.writeStringField("budget", answer.budget().toString());
      }
      if (answer.explanation().isPresent()) {
        writeExplanation(json, answer, answer.explanation().get());
      }
      if (answer.explanation().isPresent() && answer.proof() != null) {
        writeObstruction(json, answer.hypergraph(), answer.obstruction().orElseThrow());
      }
      if (answer.settings().question().prove() && answer.proof() != null) {
        ProofJson.write(json, answer.hypergraph(), answer.proof());
      }
      QueryJson.write(json, answer);
      Json.writeList(json, "warnings", answer.warnings());
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void writeFamily(JsonGenerator json, Hypergraph hypergraph, FamilyWitness family)
      throws IOException {
    Json.writeMap(json, "member", family.member());
    if (family.pools().isEmpty()) {
      json.writeArrayFieldStart(family.mixed() ? "atom_decompositions" : "decompositions");
      for (Decomposition decomposition : family.decompositions()) {
        Json.writeDecomposition(json, hypergraph, decomposition);
      }
      json.writeEndArray();
    } else {
      PoolJson.write(
          json, hypergraph, family.decompositions().get(0), family.pools(), family.solver());
    }
  }

  private static void writeObstruction(
      JsonGenerator json, Hypergraph hypergraph, Obstruction obstruction) throws IOException {
    json.writeObjectFieldStart("obstruction");
    json.writeStringField("argument", obstruction.argument());
    json.writeArrayFieldStart("vertices");
    for (VertexSet fused : obstruction.vertices()) {
      Json.writeVertices(json, hypergraph, fused);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    for (Obstruction.Edge edge : obstruction.edges()) {
      json.writeStartObject();
      Json.writeList(json, "edges", edge.origins().stream().map(hypergraph::edgeName).toList());
      Json.writeList(
          json,
          "vertices",
          edge.members().stream()
              .mapToObj(v -> hypergraph.vertexName(obstruction.vertices().get(v).get(0)))
              .toList());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeExplanation(
      JsonGenerator json, CheckedResult answer, Explanation explanation) throws IOException {
    Hypergraph hypergraph = answer.hypergraph();
    Json.writeForest(json, hypergraph, explanation.forest());
    json.writeFieldName("backbone");
    Json.writeDecomposition(json, hypergraph, explanation.backbone());
    json.writeNumberField("split", explanation.after().split());
    json.writeNumberField("irregularity", explanation.after().irregularity());
    json.writeObjectFieldStart("dealternation");
    json.writeNumberField("swaps", explanation.swaps());
    json.writeNumberField("split_before", explanation.before().split());
    json.writeNumberField("irregularity_before", explanation.before().irregularity());
    json.writeBooleanField("complete", explanation.complete());
    json.writeEndObject();
    json.writeStringField("lower_reason", answer.lowerReason());
    Explanation.Conflicts conflicts = explanation.conflicts().orElse(null);
    if (conflicts != null) {
      json.writeObjectFieldStart("conflict_graph");
      json.writeNumberField("chromatic_number", conflicts.chromaticNumber());
      json.writeArrayFieldStart("edges");
      for (VertexSet edge : conflicts.edges()) {
        Json.writeVertices(json, hypergraph, edge);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }
}
