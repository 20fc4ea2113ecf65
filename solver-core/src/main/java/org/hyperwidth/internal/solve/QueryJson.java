package org.hyperwidth.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.hyperwidth.Result;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.run.Refinement;

/** Writes the fields that tie a result to its query. */
final class QueryJson {
  private QueryJson() {}

  static void writeRefinement(JsonGenerator json, CheckedResult result) throws IOException {
    Refinement refinement = result.settings().question().refinement();
    VertexSet free = Posed.of(result.hypergraph(), refinement).free();
    if (free != null) {
      Json.writeVertices(json, "free", result.hypergraph(), free);
    }
    if (refinement.usesKeys()) {
      json.writeBooleanField("keys", true);
    }
    if (refinement.keepsFilters()) {
      json.writeBooleanField("filters", true);
    }
    ReadQuery query = ReadQuery.of(result.hypergraph());
    if (query != null && refinement.usesKeys()) {
      writeKeys(json, result.hypergraph(), query.keys());
    }
    if (query != null && refinement.keepsFilters()) {
      json.writeArrayFieldStart("filter_sets");
      for (VertexSet set : query.filterSets()) {
        Json.writeVertices(json, result.hypergraph(), set);
      }
      json.writeEndArray();
    }
  }

  private static void writeKeys(JsonGenerator json, Hypergraph hypergraph, List<ReadQuery.Key> keys)
      throws IOException {
    json.writeArrayFieldStart("key_sets");
    for (ReadQuery.Key key : keys) {
      json.writeStartObject();
      Json.writeVertices(json, "vertices", hypergraph, key.vertices());
      json.writeStringField("edge", hypergraph.edgeName(key.edge()));
      Json.writeList(
          json, "applies_to", key.neighbours().stream().mapToObj(hypergraph::edgeName).toList());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void write(JsonGenerator json, CheckedResult result) throws IOException {
    Hypergraph hypergraph = result.hypergraph();
    Query query = hypergraph.origin().query().orElse(null);
    if (query == null) {
      return;
    }
    json.writeObjectFieldStart("columns");
    for (int v = 0; v < hypergraph.vertexCount(); v++) {
      Json.writeList(json, hypergraph.vertexName(v), query.columns(v));
    }
    json.writeEndObject();
    if (result.family() == null) {
      json.writeObjectFieldStart("applied");
      List<Integer> bags = result.applied();
      for (int e = 0; e < hypergraph.edgeCount(); e++) {
        json.writeNumberField(hypergraph.edgeName(e), bags.get(e) + 1);
      }
      json.writeEndObject();
    }
    if (!result.parts().isEmpty()) {
      json.writeArrayFieldStart("parts");
      for (Result.Part part : result.parts()) {
        json.writeStartObject();
        json.writeStringField("name", part.name());
        json.writeNumberField("line", part.line());
        json.writeStringField("lower", part.lower().toString());
        json.writeStringField("upper", part.upper().toString());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    Json.writeOmissions(json, result.omitted());
  }
}
