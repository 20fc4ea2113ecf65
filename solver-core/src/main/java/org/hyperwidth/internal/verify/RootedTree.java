package org.hyperwidth.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;

/** The links of a witness, rooted and walked depth-first without recursion. */
public final class RootedTree {
  /** The nodes in preorder. */
  public final int[] preorder;

  /** The parent of each node, or -1 for the root of a component. */
  public final int[] parent;

  final int[] position;
  final int[] subtreeSize;
  final List<Violation> violations = new ArrayList<>();

  private int visited;

  public RootedTree(BagGraph witness) {
    int count = witness.nodes().size();
    int[] links = witness.links();
    preorder = new int[count];
    parent = new int[count];
    position = new int[count];
    subtreeSize = new int[count];
    Arrays.fill(position, -1);
    int[] first = new int[count];
    int[] next = new int[links.length];
    boolean[] isChild = new boolean[count];
    Arrays.fill(first, -1);
    for (int end = links.length - 1; end >= 0; end--) {
      next[end] = first[links[end]];
      first[links[end]] = end;
      isChild[links[end]] |= end % 2 == 1;
    }
    int[] entry = new int[count];
    for (int pass = 0; pass < 2; pass++) {
      for (int root = 0; root < count; root++) {
        if (position[root] < 0 && (pass == 1 || !isChild[root])) {
          if (visited > 0) {
            report(witness, "no path of the tree joins bags %s and %s", preorder[0], root);
          }
          walk(witness, root, first, next, entry);
        }
      }
    }
  }

  private void walk(BagGraph witness, int root, int[] first, int[] next, int[] entry) {
    enter(root, -1);
    entry[root] = -1;
    for (int node = root; node >= 0; ) {
      int end = first[node];
      if (end < 0) {
        subtreeSize[node] = visited - position[node];
        node = parent[node];
        continue;
      }
      first[node] = next[end];
      int other = witness.links()[end ^ 1];
      if (position[other] < 0) {
        enter(other, node);
        entry[other] = end ^ 1;
        node = other;
      } else if (end != entry[node] && end % 2 == 0) {
        report(witness, "the link between bags %s and %s closes a cycle", node, other);
      }
    }
  }

  private void enter(int node, int from) {
    parent[node] = from;
    position[node] = visited;
    preorder[visited++] = node;
  }

  private void report(BagGraph witness, String pattern, int a, int b) {
    String message = pattern.formatted(witness.label(a), witness.label(b));
    violations.add(
        new Violation(Violation.Kind.TREE, message, List.of(a, b), VertexSet.EMPTY, List.of()));
  }

  /** Returns the tree as a decomposition; the witness must have passed the tree check. */
  public Decomposition decomposition(BagGraph witness) {
    List<Decomposition.Bag> bags = new ArrayList<>();
    for (int node : preorder) {
      BagGraph.Node content = witness.nodes().get(node);
      bags.add(
          new Decomposition.Bag(
              parent[node] < 0 ? -1 : position[parent[node]], content.vertices(), content.cover()));
    }
    return new Decomposition(
        bags.isEmpty() ? List.of(new Decomposition.Bag(-1, VertexSet.EMPTY, null)) : bags);
  }
}
