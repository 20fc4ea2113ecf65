package org.hyperwidth.internal.format.witness;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.io.JsonInput;
import org.hyperwidth.internal.verify.Choices;

/**
 * The field "pool" of a family's result. Blocks count from 1, and an option lists what it adds to
 * the separator.
 */
public final class PoolJson {
  private PoolJson() {}

  public static void write(
      JsonGenerator json,
      Hypergraph hypergraph,
      Decomposition example,
      List<Choices> pools,
      Solver solver)
      throws IOException {
    json.writeObjectFieldStart("pool");
    json.writeStringField("solver", solver.toString());
    json.writeFieldName("decomposition");
    Json.writeDecomposition(json, hypergraph, example);
    json.writeArrayFieldStart("parts");
    for (Choices pool : pools) {
      json.writeStartArray();
      for (Choices.Block block : pool.blocks()) {
        write(json, hypergraph, block);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Hypergraph hypergraph, Choices.Block block)
      throws IOException {
    json.writeStartObject();
    Json.writeVertices(json, "separator", hypergraph, block.separator());
    json.writeArrayFieldStart("options");
    for (Choices.Option option : block.options()) {
      json.writeStartObject();
      Json.writeVertices(
          json, "adds", hypergraph, option.bag().filter(v -> !block.separator().contains(v)));
      json.writeArrayFieldStart("children");
      for (int child : option.children()) {
        json.writeNumber(child + 1);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  static FamilyClaim read(
      JsonInput json, WitnessFileBuilder claim, JsonInput.Part<WitnessFile> decomposition)
      throws IOException {
    Annex.Fields fields = new Annex.Fields("the pool");
    Supplier<String> solver = fields.required("solver", JsonInput::text);
    Supplier<WitnessFile> example = fields.required("decomposition", decomposition);
    Supplier<List<Choices>> parts =
        fields.required(
            "parts",
            list ->
                list.list(
                    "parts", part -> new Choices(part.list("a part", item -> block(item, claim)))));
    fields.read(json);
    return new FamilyClaim(Map.of(), List.of(example.get()), false, parts.get(), solver.get());
  }

  private static Choices.Block block(JsonInput json, WitnessFileBuilder claim) throws IOException {
    Annex.Fields fields = new Annex.Fields("a block");
    Supplier<VertexSet> separator = fields.required("separator", list -> vertices(list, claim));
    Supplier<List<Choices.Option>> options =
        fields.required("options", list -> list.list("options", item -> option(item, claim)));
    fields.read(json);
    return new Choices.Block(
        separator.get(),
        options.get().stream()
            .map(added -> new Choices.Option(added.bag().union(separator.get()), added.children()))
            .toList());
  }

  private static Choices.Option option(JsonInput json, WitnessFileBuilder claim)
      throws IOException {
    Annex.Fields fields = new Annex.Fields("an option");
    Supplier<VertexSet> adds = fields.required("adds", list -> vertices(list, claim));
    Supplier<List<Integer>> children =
        fields.required(
            "children", list -> list.list("children", item -> Annex.count(item, "a block")));
    fields.read(json);
    return new Choices.Option(
        adds.get(), children.get().stream().mapToInt(child -> child - 1).toArray());
  }

  private static VertexSet vertices(JsonInput json, WitnessFileBuilder claim) throws IOException {
    IntList vertices = new IntList();
    for (String name : json.list("a set of names", JsonInput::text)) {
      int v = claim.hypergraph.findVertex(name);
      if (v < 0 || claim.hypergraph.degree(v) == 0) {
        claim.mismatch(
            Violation.Kind.VERTEX, "the pool holds the vertex " + name + ", which no edge has");
      } else {
        vertices.add(v);
      }
    }
    return VertexSet.of(vertices.toArray());
  }
}
