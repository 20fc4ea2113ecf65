package org.hyperwidth.internal.lower;

import java.util.Optional;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;

/**
 * Hands out each edge of a graph once, first those whose contraction is likeliest to keep the
 * width.
 */
final class EdgeChoice {
  // The other end only breaks ties.
  private static final double WEIGHT_OF_THE_OTHER_END = 1e-3;

  /**
   * Fuses u into v.
   *
   * @param isFree whether the other neighbours of u are a clique, so that this is to eliminate u
   */
  record Edge(int u, int v, boolean isFree) {}

  private final long[][] around;
  private final long[][] open;
  private final int[] degree;
  // How many pairs of neighbours are not adjacent.
  private final int[] missing;

  EdgeChoice(BitGraph graph) {
    around = graph.neighbours;
    open = new long[graph.size][];
    degree = new int[graph.size];
    missing = new int[graph.size];
    for (int u = 0; u < graph.size; u++) {
      open[u] = around[u].clone();
      degree[u] = Bits.size(around[u]);
      for (int v = Bits.next(around[u], 0); v >= 0; v = Bits.next(around[u], v + 1)) {
        missing[u] += strangers(u, v);
      }
      missing[u] /= 2;
    }
  }

  private int strangers(int u, int v) {
    return degree[u] - 1 - Bits.common(around[u], around[v]);
  }

  /** Tamaki's measure: the pairs that stay apart around u, for each of its neighbours. */
  private double loss(int u, int v) {
    return (double) (missing[u] - strangers(u, v)) / degree[u];
  }

  void exclude(int u, int v) {
    Bits.remove(open[u], v);
    Bits.remove(open[v], u);
  }

  Optional<Edge> best() {
    Edge best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int u = 0; u < open.length; u++) {
      for (int v = Bits.next(open[u], 0); v >= 0; v = Bits.next(open[u], v + 1)) {
        double loss = loss(u, v);
        if (loss < least && loss + WEIGHT_OF_THE_OTHER_END * loss(v, u) < least) {
          least = loss + WEIGHT_OF_THE_OTHER_END * loss(v, u);
          best = new Edge(u, v, loss == 0);
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
