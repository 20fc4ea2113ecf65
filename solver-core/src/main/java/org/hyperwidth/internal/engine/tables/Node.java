package org.hyperwidth.internal.engine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.hyperwidth.internal.graph.Ints;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of the hypergraph can see of a subtree of a forest. A node is a vertex of the
 * boundary, a context factor of the forgotten vertices, or the virtual parent of the roots. Every
 * leaf is on the boundary: a subtree without such a vertex is final, and has been dropped.
 *
 * <p>Later vertices may come between a node and its children, but never into a factor. So a factor
 * with a factor as its only child is a promise that one will, since they would otherwise be one.
 *
 * <p>Nodes are immutable, and equal if they are up to their {@link Ends}.
 */
final class Node {
  static final int FACTOR = -1;
  static final int ROOT = -2;
  static final Node NOTHING =
      new Node(ROOT, true, false, List.of(), new Node[0], new Part[] {Part.EMPTY}, Ends.NONE);

  /** The position on the boundary, FACTOR or ROOT. */
  final int slot;

  /** Whether the subtree has a neighbour of the parent, or of the last vertex of its spine. */
  final boolean touches;

  /** Whether dropped subtrees hang here. Outside a factor they are one forest factor. */
  final boolean hasForest;

  /** For a factor, the largest bags along its spine. */
  final List<Part> spine;

  /** In the order of their first vertex on the boundary. */
  final Node[] children;

  /**
   * For each subset of the children, the neighbours of their subtrees; a later vertex may adopt it.
   */
  final Part[] separators;

  /** The vertices of the boundary in the subtree. */
  final long below;

  /** The context factors in the subtree. */
  final int contexts;

  /** The forest factors in the subtree. */
  final int forests;

  /** The same for nodes that differ only in their sets. */
  final int shapeHash;

  final Ends ends;

  private final int hash;

  Node(
      int slot,
      boolean touches,
      boolean hasForest,
      List<Part> spine,
      Node[] children,
      Part[] separators,
      Ends ends) {
    this.slot = slot;
    this.touches = touches;
    this.hasForest = hasForest;
    this.spine = Part.maximal(spine);
    this.ends = ends;
    int[] order = order(children);
    this.children =
        order == null
            ? children
            : Arrays.stream(order).mapToObj(i -> children[i]).toArray(Node[]::new);
    this.separators = order == null ? separators : reordered(separators, order);
    long held = slot >= 0 ? 1L << slot : 0;
    int contextCount = slot == FACTOR ? 1 : 0;
    int forestCount = hasForest ? 1 : 0;
    int shape = 4 * slot + (touches ? 2 : 0) + forestCount;
    int sets = 31 * this.spine.hashCode() + Arrays.hashCode(this.separators);
    for (Node child : this.children) {
      held |= child.below;
      contextCount += child.contexts;
      forestCount += child.forests;
      shape = Integer.rotateLeft((shape + child.shapeHash) * 0x9E3779B9, 13) + 1;
      sets = Integer.rotateLeft((sets + child.hash) * 0x9E3779B9, 13);
    }
    below = held;
    contexts = contextCount;
    forests = forestCount;
    shapeHash = shape;
    hash = 31 * shape + sets;
  }

  /** Returns the positions of the children in their right order, or null if they are in it. */
  private static int @Nullable [] order(Node[] children) {
    for (int i = 1; i < children.length; i++) {
      if (children[i].firstSlot() < children[i - 1].firstSlot()) {
        return Ints.sortedByKey(Arrays.stream(children).mapToInt(Node::firstSlot).toArray());
      }
    }
    return null;
  }

  private int firstSlot() {
    return Long.numberOfTrailingZeros(below);
  }

  private static Part[] reordered(Part[] separators, int[] order) {
    return picked(separators, Arrays.stream(order).map(i -> 1 << i).toArray());
  }

  /** Returns the separators of new children, each of which stands for a subset of the old ones. */
  static Part[] picked(Part[] separators, int[] subsets) {
    Part[] picked = new Part[1 << subsets.length];
    int[] old = new int[picked.length];
    picked[0] = Part.EMPTY;
    for (int subset = 1; subset < picked.length; subset++) {
      old[subset] = old[subset & (subset - 1)] | subsets[Integer.numberOfTrailingZeros(subset)];
      picked[subset] = separators[old[subset]];
    }
    return picked;
  }

  boolean isFactor() {
    return slot == FACTOR;
  }

  /** Returns the children that hold some of these vertices of the boundary, as a subset. */
  int holding(long slots) {
    int subset = 0;
    for (int i = 0; i < children.length; i++) {
      subset |= (children[i].below & slots) != 0 ? 1 << i : 0;
    }
    return subset;
  }

  boolean anyTouches(int subset) {
    for (int i = 0; i < children.length; i++) {
      if ((subset >> i & 1) == 1 && children[i].touches) {
        return true;
      }
    }
    return false;
  }

  Node touching(boolean now) {
    return now == touches
        ? this
        : new Node(slot, now, hasForest, spine, children, separators, ends);
  }

  Node with(List<Part> newSpine, Node[] newChildren, Part[] newSeparators) {
    return new Node(slot, touches, hasForest, newSpine, newChildren, newSeparators, ends);
  }

  Node[] childrenWith(int position, Node child) {
    Node[] changed = children.clone();
    changed[position] = child;
    return changed;
  }

  /**
   * Returns the ways to go on with a node whose children have changed. A factor needs a child that
   * touches it. With a factor as its only child, the two either stay apart on a promise or become
   * one.
   */
  List<Node> settled() {
    if (!isFactor()) {
      return List.of(this);
    }
    if (!anyTouches(-1)) {
      return List.of();
    }
    if (children.length > 1 || !children[0].isFactor()) {
      return List.of(this);
    }
    Node lower = children[0];
    List<Part> both = new ArrayList<>(spine);
    both.addAll(lower.spine);
    return List.of(
        this,
        new Node(
            FACTOR,
            touches,
            false,
            both,
            lower.children,
            lower.separators,
            ends.continuedBy(lower.ends)));
  }

  /** Returns the subtree in another frame. */
  Node renamed(IntUnaryOperator slots, UnaryOperator<Part> parts) {
    Node[] newChildren = new Node[children.length];
    Arrays.setAll(newChildren, i -> children[i].renamed(slots, parts));
    Part[] newSeparators = new Part[separators.length];
    Arrays.setAll(newSeparators, i -> parts.apply(separators[i]));
    return new Node(
        slot < 0 ? slot : slots.applyAsInt(slot),
        touches,
        hasForest,
        isFactor() ? spine.stream().map(parts).toList() : spine,
        newChildren,
        newSeparators,
        ends);
  }

  /** Visits the subtree, each node before its children. */
  void forEach(Consumer<Node> visitor) {
    visitor.accept(this);
    for (Node child : children) {
      child.forEach(visitor);
    }
  }

  /**
   * Tells whether the two have the same shape, and whatever can follow the other can follow this.
   */
  boolean dominates(Node other) {
    if (!looksLike(other)) {
      return false;
    }
    for (int i = 1; i < separators.length; i++) {
      if (!separators[i].isWithin(other.separators[i])) {
        return false;
      }
    }
    for (Part bag : spine) {
      if (other.spine.stream().noneMatch(bag::isWithin)) {
        return false;
      }
    }
    for (int i = 0; i < children.length; i++) {
      if (!children[i].dominates(other.children[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean looksLike(Node other) {
    return slot == other.slot
        && touches == other.touches
        && hasForest == other.hasForest
        && children.length == other.children.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Node that
            && hash == that.hash
            && looksLike(that)
            && spine.equals(that.spine)
            && Arrays.equals(separators, that.separators)
            && Arrays.equals(children, that.children));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
