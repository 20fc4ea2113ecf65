package org.hyperwidth.internal.engine.forests;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.JoinTree;

/** The reference decomposition, over the vertices of a graph. Node 0 is the root. */
public final class Backbone {
  public final int[] parent;

  /** For each vertex, the node in whose margin it lies. */
  public final int[] marginOf;

  private final int[][] bags;
  private final int[] depth;
  private final int[] jump;
  private final int[] entry;
  private final int[] size;

  /** The decomposition must be valid for the graph. Vertices that the graph lacks are ignored. */
  public Backbone(Decomposition decomposition, CliqueGraph graph) {
    int count = decomposition.bags().size();
    parent = new int[count];
    bags = new int[count][];
    depth = new int[count];
    jump = new int[count];
    marginOf = Ints.filled(graph.size(), -1);
    UnaryOperator<int[]> toLocal = graph.localiser();
    for (int x = 0; x < count; x++) {
      parent[x] = decomposition.bags().get(x).parent();
      bags[x] = toLocal.apply(decomposition.bags().get(x).vertices().toArray());
      for (int v : bags[x]) {
        marginOf[v] = marginOf[v] < 0 ? x : marginOf[v];
      }
      if (x > 0) {
        // Myers' skew-binary jumps reach any ancestor in logarithmic time.
        int p = parent[x];
        depth[x] = depth[p] + 1;
        jump[x] =
            depth[p] - depth[jump[p]] == depth[jump[p]] - depth[jump[jump[p]]] ? jump[jump[p]] : p;
      }
    }
    size = Ints.filled(count, 1);
    for (int x = count - 1; x > 0; x--) {
      size[parent[x]] += size[x];
    }
    entry = new int[count];
    int[] used = new int[count];
    for (int x = 1; x < count; x++) {
      entry[x] = entry[parent[x]] + 1 + used[parent[x]];
      used[parent[x]] += size[x];
    }
  }

  /** Returns the tree of the maximal bags of an elimination order. */
  public static Decomposition induced(CliqueGraph graph, int[] order) {
    int[][] bags = graph.size() == 0 ? new int[][] {{}} : new CliqueTree(graph, order).bags;
    return new JoinTree(bags, graph.size()).decomposition(bag -> graph.bag(bags[bag]));
  }

  /** Returns an elimination order whose bags lie inside those of the backbone. */
  public int[] order() {
    return Ints.sortedByKey(Arrays.stream(marginOf).map(x -> -x).toArray());
  }

  int nodeCount() {
    return parent.length;
  }

  /** What the bag of a node shares with that of its parent. */
  VertexSet adhesion(int x) {
    return VertexSet.of(bags[x]).filter(v -> marginOf[v] != x);
  }

  /** Tells whether a vertex is in the component of a node: in a margin at or below it. */
  boolean componentHas(int x, int v) {
    return isAncestor(x, marginOf[v]);
  }

  boolean isAncestor(int x, int y) {
    return entry[x] <= entry[y] && entry[y] < entry[x] + size[x];
  }

  int preorderPosition(int x) {
    return entry[x];
  }

  int lowestCommonAncestor(int x, int y) {
    int ancestor = x;
    while (!isAncestor(ancestor, y)) {
      ancestor = isAncestor(jump[ancestor], y) ? parent[ancestor] : jump[ancestor];
    }
    return ancestor;
  }
}
