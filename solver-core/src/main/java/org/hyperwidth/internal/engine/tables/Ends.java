package org.hyperwidth.internal.engine.tables;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.hyperwidth.internal.graph.IntList;

/**
 * Where a node came from during one step, so that a forest can be rebuilt from a chain of steps. A
 * label is a vertex before the step: 2i and 2i + 1 are the first and the last of the spine of the
 * i-th factor, and -2 - p is position p of the boundary. The label -1 is the virtual parent of the
 * roots.
 *
 * @param links pairs of labels, a child and its parent, that the step has made final
 */
record Ends(int top, int bottom, int[] links) {
  static final Ends NONE = new Ends(-1, -1, new int[0]);

  static Ends ofPosition(int position) {
    return new Ends(-2 - position, -2 - position, NONE.links);
  }

  static Ends ofFactor(int number) {
    return new Ends(2 * number, 2 * number + 1, NONE.links);
  }

  /** Hangs a finished subtree below the last vertex. */
  Ends above(Ends child) {
    int[] all = Arrays.copyOf(links, links.length + child.links.length + 2);
    System.arraycopy(child.links, 0, all, links.length, child.links.length);
    all[all.length - 2] = child.top;
    all[all.length - 1] = bottom;
    return new Ends(top, bottom, all);
  }

  Ends continuedBy(Ends lower) {
    return new Ends(top, lower.bottom, above(lower).links);
  }

  /**
   * Gives a subtree the labels that it has before the next step, counting factors from a number.
   */
  static Node labelled(Node root, int firstFactor) {
    Node[] children = new Node[root.children.length];
    int next = firstFactor + (root.isFactor() ? 1 : 0);
    for (int i = 0; i < children.length; i++) {
      children[i] = labelled(root.children[i], next);
      next += children[i].contexts;
    }
    Ends ends =
        root.isFactor()
            ? ofFactor(firstFactor)
            : root.slot == Node.ROOT ? NONE : ofPosition(root.slot);
    return new Node(
        root.slot, root.touches, root.hasForest, root.spine, children, root.separators, ends);
  }

  /** Returns what a step did: the number of ends, the label of each, and then the links. */
  static int[] effect(Node root) {
    IntList effect = new IntList();
    effect.add(2 * root.contexts);
    root.forEach(
        node -> {
          if (node.isFactor()) {
            effect.add(node.ends.top);
            effect.add(node.ends.bottom);
          }
        });
    root.forEach(node -> effect.addAll(node.ends.links));
    return effect.toArray();
  }

  /** Carries an effect out on real vertices. Returns the ends of the factors after it. */
  static int[] replay(int[] effect, int[] before, int[] boundary, int[] parent) {
    IntUnaryOperator vertex =
        label -> label >= 0 ? before[label] : label == -1 ? -1 : boundary[-2 - label];
    int[] after = new int[effect[0]];
    Arrays.setAll(after, i -> vertex.applyAsInt(effect[i + 1]));
    for (int i = after.length + 1; i < effect.length; i += 2) {
      parent[vertex.applyAsInt(effect[i])] = vertex.applyAsInt(effect[i + 1]);
    }
    return after;
  }
}
