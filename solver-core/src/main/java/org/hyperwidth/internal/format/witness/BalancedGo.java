package org.hyperwidth.internal.format.witness;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.io.JsonInput;
import org.jspecify.annotations.Nullable;

/** BalancedGo's JSON, which nests children inside their parents. Neither direction recurses. */
final class BalancedGo {
  private static final class Node {
    final int number;
    @Nullable List<String> bag;
    final Map<String, Rational> cover = new HashMap<>();

    Node(int number) {
      this.number = number;
    }
  }

  private BalancedGo() {}

  /** Reads the value of "Root". */
  static void read(JsonInput json, WitnessFileBuilder claim) throws IOException {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>();
    enter(json, claim, nodes, open);
    while (!open.isEmpty()) {
      Node node = open.element();
      String field = json.nextField();
      if (field == null) {
        if (open.pop().bag == null) {
          throw json.error("a node has no \"Bag\"");
        }
        if (!open.isEmpty() && json.nextItem()) {
          enter(json, claim, nodes, open);
        }
      } else if (field.equals("Bag")) {
        node.bag = json.list("Bag", JsonInput::text);
      } else if (field.equals("Cover")) {
        json.list("Cover", JsonInput::text).forEach(edge -> node.cover.put(edge, Rational.ONE));
      } else if (!field.equals("Children")) {
        json.skip();
      } else if (json.beginList("Children") && json.nextItem()) {
        enter(json, claim, nodes, open);
      }
    }
    nodes.forEach(node -> claim.add(null, requireNonNull(node.bag), node.cover));
  }

  private static void enter(
      JsonInput json, WitnessFileBuilder claim, List<Node> nodes, Deque<Node> open) {
    json.beginObject("a node");
    Node node = new Node(nodes.size());
    if (!open.isEmpty()) {
      claim.link(open.element().number, node.number);
    }
    nodes.add(node);
    open.push(node);
  }

  static void write(Hypergraph hypergraph, Decomposition decomposition, Writer out)
      throws IOException {
    List<Decomposition.Bag> bags = decomposition.bags();
    int[][] children =
        Ints.group(bags.stream().mapToInt(Decomposition.Bag::parent).toArray(), bags.size());
    int[] written = new int[bags.size()];
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeFieldName("Root");
      start(json, hypergraph, bags.get(0), children[0].length > 0);
      for (int node = 0; node >= 0; ) {
        if (written[node] < children[node].length) {
          node = children[node][written[node]++];
          start(json, hypergraph, bags.get(node), children[node].length > 0);
        } else {
          if (children[node].length > 0) {
            json.writeEndArray();
          }
          json.writeEndObject();
          node = bags.get(node).parent();
        }
      }
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void start(
      JsonGenerator json, Hypergraph hypergraph, Decomposition.Bag bag, boolean hasChildren)
      throws IOException {
    Cover cover = requireNonNull(bag.cover());
    json.writeStartObject();
    Json.writeVertices(json, "Bag", hypergraph, bag.vertices());
    Json.writeList(
        json,
        "Cover",
        IntStream.range(0, cover.size())
            .mapToObj(i -> hypergraph.edgeName(cover.edge(i)))
            .toList());
    if (hasChildren) {
      json.writeArrayFieldStart("Children");
    } else {
      json.writeNullField("Children");
    }
  }
}
