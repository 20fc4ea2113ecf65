package org.hyperwidth.internal.engine.tables;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hyperwidth.internal.graph.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Puts a new vertex under any node, where it adopts any subset of the children. Each of its
 * neighbours on the boundary must be an ancestor or a descendant, and the upper of the two joins
 * every separator and bag between them.
 *
 * @param slot the position of the new vertex
 * @param neighbours the positions of its neighbours
 */
record Introduce(Parts parts, int slot, long neighbours) {
  void apply(Node root, Consumer<Node> results) {
    place(root, 0, results);
  }

  /** Places the vertex anywhere below a node, above which it has these neighbours. */
  private void place(Node node, long above, Consumer<Node> results) {
    List<Part> spine = grown(node.spine, above);
    if (spine == null) {
      return;
    }
    boolean adjacent = node.slot >= 0 && (neighbours >>> node.slot & 1) == 1;
    long upper = adjacent ? above | (1L << node.slot) : above;
    int holders = node.holding(neighbours);
    for (int i = 0; i < node.children.length; i++) {
      int position = i;
      Part[] separators = (holders & ~(1 << i)) == 0 ? grown(node.separators, 1 << i, upper) : null;
      if (separators != null && fits(node.children[i], separators[1 << i])) {
        place(
            node.children[i],
            upper,
            child ->
                results.accept(
                    node.with(
                        spine,
                        node.childrenWith(position, child.touching(child.touches || adjacent)),
                        separators)));
      }
    }
    Node[] lowered = lowered(node);
    for (int adopted = holders;
        lowered != null && adopted < node.separators.length;
        adopted = (adopted + 1) | holders) {
      Node vertex =
          parts.plus(node.separators[adopted], upper | (1L << slot)).isWide()
              ? null
              : adopting(node, lowered, adopted, adjacent);
      if (vertex != null) {
        int[] subsets = Ints.append(singletons(~adopted & (node.separators.length - 1)), adopted);
        Node[] children = new Node[subsets.length];
        Arrays.setAll(
            children,
            i ->
                i + 1 < subsets.length
                    ? node.children[Integer.numberOfTrailingZeros(subsets[i])]
                    : vertex);
        results.accept(
            node.with(
                spine,
                children,
                grown(Node.picked(node.separators, subsets), 1 << (subsets.length - 1), upper)));
      }
    }
  }

  private @Nullable Node adopting(Node parent, Node[] lowered, int adopted, boolean adjacent) {
    int[] subsets = singletons(adopted);
    Node[] children = new Node[subsets.length];
    for (int i = 0; i < children.length; i++) {
      Node child = lowered[Integer.numberOfTrailingZeros(subsets[i])];
      children[i] = child.touching((child.below & neighbours) != 0);
    }
    Part[] separators =
        Node.picked(grown(parent.separators, parent.holding(neighbours), 1L << slot), subsets);
    for (int i = 0; i < children.length; i++) {
      if (!fits(children[i], separators[1 << i])) {
        return null;
      }
    }
    boolean touches = parent.slot == Node.ROOT || adjacent || parent.anyTouches(adopted);
    return new Node(slot, touches, false, List.of(), children, separators, Ends.ofPosition(slot));
  }

  /**
   * Returns the children as they are with the vertex above them, or null if a bag gets too wide.
   */
  private Node @Nullable [] lowered(Node node) {
    Node[] children = node.children.clone();
    for (int i = 0; i < children.length; i++) {
      Node child = children[i];
      if ((child.below & neighbours) != 0) {
        List<Part> spine = grown(child.spine, 1L << slot);
        Node[] below = spine == null ? null : lowered(child);
        if (spine == null || below == null) {
          return null;
        }
        Part[] separators = grown(child.separators, child.holding(neighbours), 1L << slot);
        for (int j = 0; j < below.length; j++) {
          if (!fits(below[j], separators[1 << j])) {
            return null;
          }
        }
        children[i] = child.with(spine, below, separators);
      }
    }
    return children;
  }

  /** The bag of a vertex on the boundary is itself and its separator. A factor lists its own. */
  private boolean fits(Node node, Part separator) {
    return !parts.plus(separator, node.isFactor() ? 0 : 1L << node.slot).isWide();
  }

  private @Nullable List<Part> grown(List<Part> spine, long slots) {
    if (slots == 0 || spine.isEmpty()) {
      return spine;
    }
    List<Part> grown = spine.stream().map(bag -> parts.plus(bag, slots)).toList();
    return grown.contains(Part.WIDE) ? null : grown;
  }

  /** Adds vertices to the separator of each subset that holds one of these children. */
  private Part[] grown(Part[] separators, int children, long slots) {
    Part[] grown = separators.clone();
    for (int subset = 1; subset < grown.length; subset++) {
      if ((subset & children) != 0) {
        grown[subset] = parts.plus(grown[subset], slots);
      }
    }
    return grown;
  }

  static int[] singletons(int subset) {
    int[] singletons = new int[Integer.bitCount(subset)];
    for (int i = 0, rest = subset; rest != 0; rest &= rest - 1) {
      singletons[i++] = Integer.lowestOneBit(rest);
    }
    return singletons;
  }
}
