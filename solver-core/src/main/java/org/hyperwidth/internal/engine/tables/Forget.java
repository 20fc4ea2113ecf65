package org.hyperwidth.internal.engine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes a vertex of the boundary, all of whose neighbours are known, a factor. A subtree that has
 * no other vertex on the boundary is then final: no later vertex could touch it, so its parent
 * must.
 *
 * @param slot the position of the vertex
 * @param notesForests whether the budget counts forest factors
 */
record Forget(Parts parts, int slot, boolean notesForests) {
  /** Returns what can become of a node above the vertex. A factor without children is final. */
  List<Node> apply(Node node) {
    int position = Integer.numberOfTrailingZeros(node.holding(1L << slot));
    Node child = node.children[position];
    boolean isTheVertex = child.slot == slot;
    List<Node> results = new ArrayList<>();
    for (Node changed :
        isTheVertex ? asFactor(child, node.separators[1 << position]) : apply(child)) {
      if (changed.below != 0) {
        Node kept = node.with(node.spine, node.childrenWith(position, changed), node.separators);
        results.addAll(isTheVertex ? kept.settled() : List.of(kept));
      } else if (changed.touches
          && !(node.isFactor() && child.isFactor() && node.children.length == 1)) {
        results.addAll(without(node, position, changed));
      }
    }
    return results;
  }

  private List<Node> asFactor(Node vertex, Part separator) {
    Node factor =
        new Node(
            Node.FACTOR,
            vertex.touches,
            false,
            List.of(parts.plus(separator, 1L << slot)),
            vertex.children,
            vertex.separators,
            vertex.ends);
    return factor.below == 0 ? List.of(factor) : factor.settled();
  }

  private List<Node> without(Node node, int position, Node dropped) {
    int[] kept = Introduce.singletons((node.separators.length - 1) & ~(1 << position));
    Node[] children = new Node[kept.length];
    Arrays.setAll(children, i -> node.children[Integer.numberOfTrailingZeros(kept[i])]);
    Node rest =
        new Node(
            node.slot,
            node.touches,
            notesForests && !node.isFactor(),
            node.spine,
            children,
            Node.picked(node.separators, kept),
            node.ends.above(dropped.ends));
    return rest.below == 0 ? List.of(rest) : rest.settled();
  }
}
