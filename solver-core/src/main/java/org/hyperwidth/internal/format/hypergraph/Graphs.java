package org.hyperwidth.internal.format.hypergraph;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.VertexSet;
import org.jgrapht.Graph;

/** Reads a JGraphT graph. */
public final class Graphs {
  private Graphs() {}

  public static <V, E> Hypergraph read(Graph<V, E> graph) {
    Hypergraph.Builder builder = Hypergraph.builder();
    Map<V, Integer> numbers = new HashMap<>();
    for (V vertex : graph.vertexSet()) {
      String name = String.valueOf(vertex);
      if (builder.vertex(name) < numbers.size()) {
        throw new InputException("two vertices of the graph are named '" + name + "'");
      }
      numbers.put(vertex, numbers.size());
    }
    int count = 0;
    for (E edge : graph.edgeSet()) {
      builder.edge(
          Integer.toString(++count),
          VertexSet.of(
              requireNonNull(numbers.get(graph.getEdgeSource(edge))),
              requireNonNull(numbers.get(graph.getEdgeTarget(edge)))));
    }
    return builder.build();
  }
}
