package org.hyperwidth.internal.review;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.Ints;

/** Finds the most vertices that two edges share. */
final class Intersection {
  private Intersection() {}

  static int largest(Hypergraph hypergraph) {
    double meetings =
        IntStream.range(0, hypergraph.vertexCount())
            .mapToDouble(v -> Math.pow(hypergraph.degree(v), 2))
            .sum();
    int words = hypergraph.vertexCount() / Long.SIZE + 1;
    return Math.pow(hypergraph.edgeCount(), 2) * words < meetings
        ? byAllPairs(hypergraph, words)
        : byRareVertices(hypergraph);
  }

  private static int byAllPairs(Hypergraph hypergraph, int words) {
    long[][] edges = new long[hypergraph.edgeCount()][words];
    int record = 0;
    for (int e = 0; e < edges.length; e++) {
      for (int v : hypergraph.edge(e).toArray()) {
        Bits.add(edges[e], v);
      }
      for (int other = 0; other < e && record < hypergraph.edge(e).size(); other++) {
        int shared = 0;
        for (int w = 0; w < words; w++) {
          shared += Long.bitCount(edges[e][w] & edges[other][w]);
        }
        record = Math.max(record, shared);
      }
    }
    return record;
  }

  /** An edge that beats the record shares one of all but the "record" busiest vertices. */
  private static int byRareVertices(Hypergraph hypergraph) {
    int record = 0;
    int[] lastSeen = Ints.filled(hypergraph.edgeCount(), -1);
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      int[] members = hypergraph.edge(e).toArray();
      int[] rarestFirst =
          Ints.map(
              Ints.sortedByKey(Arrays.stream(members).map(hypergraph::degree).toArray()), members);
      for (int i = 0; i < members.length - record; i++) {
        for (int j = 0; j < hypergraph.degree(rarestFirst[i]) && i < members.length - record; j++) {
          int other = hypergraph.incidentEdge(rarestFirst[i], j);
          if (other != e && lastSeen[other] != e) {
            lastSeen[other] = e;
            record =
                Math.max(record, hypergraph.edge(e).intersection(hypergraph.edge(other)).size());
          }
        }
      }
    }
    return record;
  }
}
