package org.hyperwidth.internal.posed;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/** Adds to each edge the vertices that its own determine. The relation gains no row by that. */
final class KeyClosure {
  private KeyClosure() {}

  /** Returns the input itself if no edge grows. */
  static Hypergraph of(Hypergraph input, List<ReadQuery.Key> keys) {
    VertexSet[] edges =
        IntStream.range(0, input.edgeCount()).mapToObj(input::edge).toArray(VertexSet[]::new);
    boolean hasGrown = false;
    for (boolean grows = true; grows; hasGrown |= grows) {
      grows = false;
      for (ReadQuery.Key key : keys) {
        VertexSet determined = input.edge(key.edge());
        for (int e : key.neighbours().toArray()) {
          if (edges[e].containsAll(key.vertices()) && !edges[e].containsAll(determined)) {
            edges[e] = edges[e].union(determined);
            grows = true;
          }
        }
      }
    }
    if (!hasGrown) {
      return input;
    }
    Hypergraph.Builder builder = Posed.withVertices(input);
    IntStream.range(0, edges.length).forEach(e -> builder.edge(input.edgeName(e), edges[e]));
    return builder.build().withOrigin(input.origin());
  }
}
