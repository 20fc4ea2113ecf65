package org.hyperwidth.plugins.cover;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/** Covers a huge bag in one pass, without working out its traces. */
final class RoughCover {
  // How many vertices of edges it may look at to choose among them. Then the first edge will do.
  private static final long WORK = 20_000_000;
  private static final int CANDIDATES = 256;

  private RoughCover() {}

  static Cover of(Hypergraph hypergraph, VertexSet bag) {
    BitSet open = new BitSet();
    bag.stream().forEach(open::set);
    IntStream.Builder chosen = IntStream.builder();
    long work = 0;
    // The rarest vertex goes first: if one edge holds the bag, it is among the few of that vertex.
    int v =
        bag.stream()
            .reduce((a, b) -> hypergraph.degree(b) < hypergraph.degree(a) ? b : a)
            .orElse(-1);
    for (int from = 0; v >= 0; from = open.nextSetBit(from), v = from) {
      int degree = TraceFinder.degree(hypergraph, v);
      int best = hypergraph.incidentEdge(v, 0);
      int bestGain = 0;
      for (int i = 0; i < Math.min(degree, CANDIDATES) && work < WORK; i++) {
        VertexSet edge = hypergraph.edge(hypergraph.incidentEdge(v, i));
        int gain = 0;
        for (int j = 0; j < edge.size(); j++) {
          gain += open.get(edge.get(j)) ? 1 : 0;
        }
        work += edge.size();
        if (gain > bestGain) {
          bestGain = gain;
          best = hypergraph.incidentEdge(v, i);
        }
      }
      chosen.add(best);
      VertexSet taken = hypergraph.edge(best);
      for (int j = 0; j < taken.size(); j++) {
        open.clear(taken.get(j));
      }
    }
    return Cover.of(chosen.build().toArray());
  }
}
