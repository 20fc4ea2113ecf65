package org.hyperwidth.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;

/**
 * The fourth condition of a hypertree decomposition: a vertex of a bag's cover that occurs below
 * the bag is in the bag. It fails exactly where such a vertex first appears strictly below.
 */
final class SpecialCondition {
  private final Hypergraph hypergraph;
  private final BagGraph witness;
  private final RootedTree tree;
  private final int[] top;
  private final Map<Integer, long[]> largeEdges = new HashMap<>();

  SpecialCondition(Hypergraph hypergraph, BagGraph witness, RootedTree tree, int[] top) {
    this.hypergraph = hypergraph;
    this.witness = witness;
    this.tree = tree;
    this.top = top;
  }

  /**
   * Returns one breach for each bag and edge, or only the first if the condition is not claimed.
   */
  List<Violation> breaches() {
    List<Violation> breaches = new ArrayList<>();
    for (int node : tree.preorder) {
      Cover cover = witness.nodes().get(node).cover();
      for (int i = 0; cover != null && i < cover.size(); i++) {
        int edge = cover.edge(i);
        int v = edge >= 0 && edge < hypergraph.edgeCount() ? firstBelow(edge, node) : -1;
        if (v >= 0) {
          String message =
              "bag %s is covered by edge %s but lacks its vertex %s, which bag %s below it holds"
                  .formatted(
                      witness.label(node),
                      hypergraph.edgeName(edge),
                      hypergraph.vertexName(v),
                      witness.label(top[v]));
          breaches.add(
              new Violation(
                  Violation.Kind.SPECIAL_CONDITION,
                  message,
                  List.of(node, top[v]),
                  VertexSet.of(v),
                  List.of(edge)));
          if (!witness.special()) {
            return breaches;
          }
        }
      }
    }
    return breaches;
  }

  private int firstBelow(int edge, int node) {
    long[] tops =
        hypergraph.edge(edge).size() > 16
            ? largeEdges.computeIfAbsent(edge, this::byTop)
            : byTop(edge);
    int found = Arrays.binarySearch(tops, (tree.position[node] + 1L) << 32);
    int i = found < 0 ? -found - 1 : found;
    boolean below =
        i < tops.length && tops[i] >>> 32 < tree.position[node] + tree.subtreeSize[node];
    return below ? (int) tops[i] : -1;
  }

  /** The vertices of an edge in the low halves, sorted by where they first appear. */
  private long[] byTop(int edge) {
    VertexSet members = hypergraph.edge(edge);
    long[] tops = new long[members.size()];
    Arrays.setAll(tops, i -> (long) tree.position[top[members.get(i)]] << 32 | members.get(i));
    Arrays.sort(tops);
    return tops;
  }
}
