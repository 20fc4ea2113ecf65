package org.hyperwidth.internal.format.hypergraph;

import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.io.Lines;

/** Makes the hypergraph of a file that numbers its vertices. Each keeps its number as its name. */
final class NumberedVertices {
  private NumberedVertices() {}

  /** The numbers run from 1, unless there is a 0. */
  static Hypergraph of(Lines lines, int count, List<VertexSet> edges) {
    if (edges.stream().noneMatch(edge -> edge.contains(0))) {
      return Hypergraph.numbered(
          count,
          edges.stream()
              .map(edge -> VertexSet.of(edge.stream().map(v -> v - 1).toArray()))
              .toList());
    }
    if (edges.stream().anyMatch(edge -> edge.contains(count))) {
      throw lines.errorAtZero(
          "there is both a vertex 0 and a vertex "
              + count
              + ", and the header allows only "
              + count);
    }
    return fromZero(count, edges);
  }

  static Hypergraph fromZero(int count, List<VertexSet> edges) {
    Hypergraph.Builder builder = Hypergraph.builder();
    for (int v = 0; v < count; v++) {
      builder.vertex(Integer.toString(v));
    }
    for (int e = 0; e < edges.size(); e++) {
      builder.edge(Integer.toString(e + 1), edges.get(e));
    }
    return builder.build();
  }
}
