package org.hyperwidth.internal.format.witness;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.io.JsonInput;
import org.hyperwidth.internal.proof.Argument;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.proof.Step;

/** The field "proof" of a result, as docs/proofs.md describes it. */
public final class ProofJson {
  private static final int BITS_PER_DIGIT = 4;
  private static final int MOST_DIGITS = 9;

  private final JsonInput json;
  private final Hypergraph hypergraph;
  private long entries;

  private ProofJson(JsonInput json, Hypergraph hypergraph) {
    this.json = json;
    this.hypergraph = hypergraph;
  }

  public static void write(JsonGenerator json, Hypergraph hypergraph, Proof proof)
      throws IOException {
    json.writeObjectFieldStart("proof");
    Json.writeVertices(json, "keep", hypergraph, proof.kept());
    json.writeArrayFieldStart("steps");
    for (Step step : proof.steps()) {
      json.writeStartObject();
      if (step instanceof Step.Delete delete) {
        Json.writeVertices(json, "delete", hypergraph, delete.vertices());
      } else if (step instanceof Step.Fuse fuse) {
        Json.writeList(
            json,
            "fuse",
            IntStream.concat(IntStream.of(fuse.into()), fuse.others().stream())
                .mapToObj(hypergraph::vertexName)
                .toList());
      } else {
        Json.writeVertices(json, "merge", hypergraph, VertexSet.of(((Step.Merge) step).vertex()));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeStringField("argument", proof.argument().kind());
    if (proof.argument() instanceof Argument.Connectivity connectivity) {
      json.writeNumberField("k", connectivity.k());
    } else if (proof.argument() instanceof Argument.Flow flow) {
      Json.writeList(
          json,
          "vertices",
          Arrays.stream(flow.vertices()).mapToObj(hypergraph::vertexName).toList());
      json.writeFieldName("weights");
      json.writeArray(flow.weights(), 0, flow.weights().length);
      json.writeArrayFieldStart("trees");
      for (int[] tree : flow.trees()) {
        json.writeArray(tree, 0, tree.length);
      }
      json.writeEndArray();
    } else if (proof.argument() instanceof Argument.Search search) {
      VertexSet used =
          VertexSet.of(
              search.blocks().stream().flatMapToInt(VertexSet::stream).distinct().toArray());
      Json.writeVertices(json, "vertices", hypergraph, used);
      Json.writeList(
          json, "blocks", search.blocks().stream().map(block -> mask(block, used)).toList());
    }
    json.writeEndObject();
  }

  private static String mask(VertexSet block, VertexSet used) {
    return block.stream()
        .mapToObj(v -> BigInteger.ONE.shiftLeft(used.indexOf(v)))
        .reduce(BigInteger.ZERO, BigInteger::or)
        .toString(16);
  }

  static ProofClaim read(JsonInput json, Hypergraph hypergraph) throws IOException {
    int depth = json.depth();
    try {
      return new ProofClaim(new ProofJson(json, hypergraph).proof(), "");
    } catch (InputException e) {
      json.leave(depth);
      return new ProofClaim(null, String.valueOf(e.getMessage()));
    }
  }

  private Proof proof() throws IOException {
    int[] kept = null;
    List<Step> steps = List.of();
    String kind = "";
    int k = 0;
    int[] used = {};
    List<BigInteger> masks = new ArrayList<>();
    int[] weights = {};
    List<int[]> trees = List.of();
    json.beginObject("a proof");
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      switch (field) {
        case "keep" -> kept = vertices(field);
        case "steps" -> steps = json.list(field, item -> step());
        case "argument" -> kind = json.text();
        case "k" -> k = smallNumber(field);
        case "weights" -> weights = numbers(field);
        case "trees" -> trees = json.list(field, item -> numbers("a tree"));
        case "vertices" -> used = vertices(field);
        case "blocks" -> readMasks(masks);
        default -> json.skip();
      }
    }
    if (kept == null) {
      throw json.error("a proof needs \"keep\"");
    }
    Argument argument =
        switch (kind) {
          case "clique" -> new Argument.Clique();
          case "cyclic" -> new Argument.Cyclic();
          case "connectivity" -> new Argument.Connectivity(k);
          case "flow" -> new Argument.Flow(used, weights, trees);
          case "search" -> new Argument.Search(blocks(masks, used));
          default ->
              throw json.error("the argument must be clique, cyclic, connectivity, flow or search");
        };
    return new Proof(VertexSet.of(kept), steps, argument);
  }

  private int smallNumber(String what) throws IOException {
    String digits = json.text();
    if (digits.isEmpty()
        || digits.length() > MOST_DIGITS
        || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw json.error(what + " must be a whole number of at most nine digits");
    }
    return Integer.parseInt(digits);
  }

  private int[] numbers(String what) throws IOException {
    IntList numbers = new IntList();
    for (boolean any = json.beginList(what); any && json.nextItem(); ) {
      count(1);
      numbers.add(smallNumber("an entry of a flow"));
    }
    // Empty lists must not escape the limit.
    count(numbers.isEmpty() ? 1 : 0);
    return numbers.toArray();
  }

  private Step step() throws IOException {
    json.beginObject("a step");
    String kind = json.nextField();
    int[] named = kind == null ? new int[0] : vertices(kind);
    if (named.length > 0 && json.nextField() == null) {
      if ("delete".equals(kind)) {
        return new Step.Delete(VertexSet.of(named));
      }
      if ("fuse".equals(kind) && named.length > 1) {
        return new Step.Fuse(named[0], VertexSet.of(Arrays.copyOfRange(named, 1, named.length)));
      }
      if ("merge".equals(kind) && named.length == 1) {
        return new Step.Merge(named[0]);
      }
    }
    throw json.error("a step must delete some vertices, fuse two or more, or merge one");
  }

  private int[] vertices(String what) throws IOException {
    IntList vertices = new IntList();
    for (boolean any = json.beginList(what); any && json.nextItem(); ) {
      int v = hypergraph.findVertex(json.text());
      if (v < 0) {
        throw json.error("the hypergraph lacks the vertex " + json.text());
      }
      count(1);
      vertices.add(v);
    }
    return vertices.toArray();
  }

  private void readMasks(List<BigInteger> masks) throws IOException {
    for (boolean any = json.beginList("blocks"); any && json.nextItem(); ) {
      String digits = json.text();
      if (masks.size() == Proof.MOST_BLOCKS) {
        throw json.error("there are more blocks than the limit of " + Proof.MOST_BLOCKS);
      }
      if (digits.isEmpty()
          || digits.length() > Proof.MOST_PAIRED / BITS_PER_DIGIT
          || !digits.chars().allMatch(HexFormat::isHexDigit)) {
        throw json.error(
            "a block must be a hexadecimal number within the limit of "
                + Proof.MOST_PAIRED
                + " bits");
      }
      BigInteger mask = new BigInteger(digits, 16);
      count(mask.bitCount());
      masks.add(mask);
    }
  }

  private List<VertexSet> blocks(List<BigInteger> masks, int[] used) {
    if (masks.stream().anyMatch(mask -> mask.bitLength() > used.length)) {
      throw json.error("a block has more bits than \"vertices\" has names");
    }
    return masks.stream()
        .map(
            mask ->
                VertexSet.of(
                    IntStream.range(0, mask.bitLength())
                        .filter(mask::testBit)
                        .map(bit -> used[bit])
                        .toArray()))
        .toList();
  }

  private void count(int more) {
    entries += more;
    if (entries > Proof.MOST_ENTRIES) {
      throw json.error("the proof names more vertices than the limit of " + Proof.MOST_ENTRIES);
    }
  }
}
