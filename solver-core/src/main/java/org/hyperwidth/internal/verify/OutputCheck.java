package org.hyperwidth.internal.verify;

import java.util.BitSet;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/** The definition of a free-connex decomposition. */
public final class OutputCheck {
  private OutputCheck() {}

  /**
   * Tells whether some subtree at the root holds every output that lies in an edge, and nothing
   * else.
   */
  public static boolean areOnTop(
      Hypergraph hypergraph, Decomposition decomposition, VertexSet free) {
    BitSet top = new BitSet();
    BitSet held = new BitSet();
    for (int node = 0; node < decomposition.bags().size(); node++) {
      Decomposition.Bag bag = decomposition.bags().get(node);
      if ((node == 0 || top.get(bag.parent())) && free.containsAll(bag.vertices())) {
        top.set(node);
        bag.vertices().stream().forEach(held::set);
      }
    }
    return free.stream().allMatch(v -> held.get(v) || hypergraph.degree(v) == 0);
  }
}
