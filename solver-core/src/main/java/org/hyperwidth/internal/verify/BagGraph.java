package org.hyperwidth.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.VertexSet;
import org.jspecify.annotations.Nullable;

/**
 * What somebody claims to be a decomposition. Nothing about it is known to hold.
 *
 * @param links pairs of nodes, one after the other, each from a parent to its child
 * @param special whether it claims the special condition of a hypertree decomposition
 */
public record BagGraph(List<Node> nodes, int[] links, CoverKind covers, boolean special) {
  /** A bag, under the label that the user knows it by, or else its position counted from 1. */
  public record Node(@Nullable String label, VertexSet vertices, @Nullable Cover cover) {}

  public static BagGraph of(Decomposition decomposition, CoverKind covers) {
    List<Node> nodes = new ArrayList<>();
    int[] links = new int[2 * decomposition.bags().size() - 2];
    for (Decomposition.Bag bag : decomposition.bags()) {
      if (bag.parent() >= 0) {
        links[2 * nodes.size() - 2] = bag.parent();
        links[2 * nodes.size() - 1] = nodes.size();
      }
      nodes.add(new Node(null, bag.vertices(), bag.cover()));
    }
    return new BagGraph(nodes, links, covers, false);
  }

  public BagGraph claiming(boolean specialCondition) {
    return new BagGraph(nodes, links, covers, specialCondition);
  }

  public String label(int node) {
    String label = nodes.get(node).label;
    return label != null ? label : Integer.toString(node + 1);
  }

  /** Returns the same tree and bags, as a plain tree decomposition. */
  public BagGraph withoutCovers() {
    return new BagGraph(
        nodes.stream().map(node -> new Node(node.label, node.vertices, null)).toList(),
        links,
        CoverKind.NONE,
        false);
  }
}
