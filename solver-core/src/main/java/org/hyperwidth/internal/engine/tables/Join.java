package org.hyperwidth.internal.engine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Combines two forests that order the same boundary in the same way. Each factor has some of the
 * boundary below it. Those sets must nest, which says what is above what; factors of both sides
 * over the same set interleave in every way. A set of the result is the union of its two sides.
 */
record Join(Parts parts) {
  /** Some children of one node. They are the top of a subtree of the result, seen from one side. */
  private record Tops(Node parent, int subset) {
    static Tops under(Node parent) {
      return new Tops(parent, parent.separators.length - 1);
    }

    Tops within(long slots) {
      return new Tops(parent, subset & parent.holding(slots));
    }

    Part separator() {
      return parent.separators[subset];
    }

    boolean touch() {
      return parent.anyTouches(subset);
    }

    @Nullable Node only() {
      return Integer.bitCount(subset) == 1
          ? parent.children[Integer.numberOfTrailingZeros(subset)]
          : null;
    }

    /** Widens a set of the boundary to all the children that meet it. */
    long closure(long slots) {
      long closed = slots;
      for (int i = 0; i < parent.children.length; i++) {
        closed |=
            (subset >> i & 1) == 1 && (parent.children[i].below & slots) != 0
                ? parent.children[i].below
                : 0;
      }
      return closed;
    }
  }

  /** A subtree of the result, and the side that its top factor starts on. */
  private record Subtree(Node node, Side side) {}

  private enum Side {
    LEFT,
    RIGHT,
    BOTH
  }

  /**
   * Returns, for each vertex of the boundary, those below it. Only states that agree on this join.
   */
  static List<Long> order(Node root, int boundarySize) {
    Long[] below = new Long[boundarySize];
    root.forEach(
        node -> {
          if (node.slot >= 0) {
            below[node.slot] = node.below;
          }
        });
    return List.of(below);
  }

  /** Joins two roots, or the two sides of one vertex of the boundary. */
  List<Node> apply(Node left, Node right) {
    Node head =
        new Node(
            left.slot,
            true,
            left.hasForest || right.hasForest,
            List.of(),
            left.children,
            left.separators,
            left.ends);
    return completed(head, Side.BOTH, Tops.under(left), Tops.under(right));
  }

  /** Returns the ways to put the subtrees of both sides under a node. */
  private List<Node> completed(Node head, Side side, Tops left, Tops right) {
    long[] groups = groups(left, right);
    int[] leftSubsets =
        Arrays.stream(groups).mapToInt(group -> left.within(group).subset).toArray();
    int[] rightSubsets =
        Arrays.stream(groups).mapToInt(group -> right.within(group).subset).toArray();
    Part[] separators = Node.picked(left.parent.separators, leftSubsets);
    Part[] rightSeparators = Node.picked(right.parent.separators, rightSubsets);
    for (int subset = 1; subset < separators.length; subset++) {
      separators[subset] = parts.union(separators[subset], rightSeparators[subset]);
    }
    List<List<Subtree>> choices = new ArrayList<>();
    for (int i = 0; i < groups.length; i++) {
      Tops ownLeft = left.within(groups[i]);
      Tops ownRight = right.within(groups[i]);
      boolean touches =
          (side != Side.RIGHT && ownLeft.touch()) || (side != Side.LEFT && ownRight.touch());
      choices.add(
          subtrees(ownLeft, ownRight, separators[1 << i]).stream()
              .map(tree -> new Subtree(tree.node.touching(touches), tree.side))
              .toList());
    }
    List<Node> results = new ArrayList<>();
    choose(
        choices,
        new Subtree[groups.length],
        0,
        chosen -> {
          Node node =
              head.with(
                  head.spine,
                  Arrays.stream(chosen).map(Subtree::node).toArray(Node[]::new),
                  separators);
          // Two factors of one side were promised apart there, and still are.
          results.addAll(
              chosen.length == 1 && chosen[0].side == side ? List.of(node) : node.settled());
        });
    return results;
  }

  /**
   * Returns the classes of the boundary below, each as small as the children of both sides allow.
   */
  private static long[] groups(Tops left, Tops right) {
    LongStream.Builder groups = LongStream.builder();
    for (long rest = below(left); rest != 0; ) {
      long group = Long.lowestOneBit(rest);
      for (long before = 0; before != group; group = right.closure(left.closure(group))) {
        before = group;
      }
      groups.add(group);
      rest &= ~group;
    }
    return groups.build().toArray();
  }

  private static long below(Tops tops) {
    long below = 0;
    for (int i = 0; i < tops.parent.children.length; i++) {
      below |= (tops.subset >> i & 1) == 1 ? tops.parent.children[i].below : 0;
    }
    return below;
  }

  /** One class has a single top: a factor of either side, or else a vertex of the boundary. */
  private List<Subtree> subtrees(Tops left, Tops right, Part separator) {
    Node leftTop = left.only();
    Node rightTop = right.only();
    List<Subtree> results = new ArrayList<>();
    if (leftTop != null && leftTop.isFactor()) {
      addFactor(leftTop, Side.LEFT, Tops.under(leftTop), right, right.separator(), results);
    }
    if (rightTop != null && rightTop.isFactor()) {
      addFactor(rightTop, Side.RIGHT, left, Tops.under(rightTop), left.separator(), results);
    }
    if (leftTop != null
        && rightTop != null
        && !leftTop.isFactor()
        && !rightTop.isFactor()
        && !parts.plus(separator, 1L << leftTop.slot).isWide()) {
      apply(leftTop, rightTop).forEach(node -> results.add(new Subtree(node, Side.BOTH)));
    }
    return results;
  }

  private void addFactor(
      Node factor, Side side, Tops left, Tops right, Part passing, List<Subtree> results) {
    List<Part> spine = factor.spine.stream().map(bag -> parts.union(bag, passing)).toList();
    if (!spine.contains(Part.WIDE)) {
      completed(factor.with(spine, factor.children, factor.separators), side, left, right)
          .forEach(node -> results.add(new Subtree(node, side)));
    }
  }

  private static void choose(
      List<List<Subtree>> choices, Subtree[] chosen, int next, Consumer<Subtree[]> results) {
    if (next == chosen.length) {
      results.accept(chosen);
      return;
    }
    for (Subtree choice : choices.get(next)) {
      chosen[next] = choice;
      choose(choices, chosen, next + 1, results);
    }
  }
}
