package org.hyperwidth.internal.proof;

import java.util.BitSet;
import org.hyperwidth.api.Hypergraph;

/** Hints for {@link CoverBound}. Nothing rests on them: a wrong one can only make a proof fail. */
final class Guesses {
  // Divisible by every number up to 16.
  private static final int WHOLE = 720_720;

  private final Hypergraph shape;
  private final BitSet[] edges;

  Guesses(Hypergraph shape, BitSet[] edges) {
    this.shape = shape;
    this.edges = edges;
  }

  /** Returns a vertex of the set that lies in the fewest edges. */
  int rarest(BitSet set) {
    int rarest = set.nextSetBit(0);
    for (int v = rarest; v >= 0; v = set.nextSetBit(v + 1)) {
      rarest = shape.degree(v) < shape.degree(rarest) ? v : rarest;
    }
    return rarest;
  }

  /** Returns the size of a greedy cover. */
  int coverSize(BitSet bag) {
    int[] traces = traceSizes(bag);
    int size = 0;
    for (BitSet rest = Sets.copy(bag); !rest.isEmpty(); size++) {
      int vertex = rarest(rest);
      BitSet covered = Sets.common(edges[fullestEdge(vertex, traces)], rest);
      for (int v = covered.nextSetBit(0); v >= 0; v = covered.nextSetBit(v + 1)) {
        count(v, -1, traces);
      }
      rest.andNot(covered);
    }
    return size;
  }

  /** Gives each vertex an even share of its fullest edge. */
  long[] evenPacking(BitSet bag) {
    int[] traces = traceSizes(bag);
    long[] weights = new long[shape.vertexCount()];
    for (int v = bag.nextSetBit(0); v >= 0; v = bag.nextSetBit(v + 1)) {
      weights[v] = WHOLE / traces[fullestEdge(v, traces)];
    }
    return weights;
  }

  private int[] traceSizes(BitSet bag) {
    int[] traces = new int[edges.length];
    for (int v = bag.nextSetBit(0); v >= 0; v = bag.nextSetBit(v + 1)) {
      count(v, 1, traces);
    }
    return traces;
  }

  private void count(int vertex, int change, int[] traces) {
    for (int i = 0; i < shape.degree(vertex); i++) {
      traces[shape.incidentEdge(vertex, i)] += change;
    }
  }

  private int fullestEdge(int vertex, int[] traces) {
    int fullest = shape.incidentEdge(vertex, 0);
    for (int i = 1; i < shape.degree(vertex); i++) {
      fullest =
          traces[shape.incidentEdge(vertex, i)] > traces[fullest]
              ? shape.incidentEdge(vertex, i)
              : fullest;
    }
    return fullest;
  }
}
