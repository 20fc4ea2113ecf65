package org.hyperwidth.internal.engine.hypertree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;

/** A tree decomposition with covers, hung from a chosen bag. Its nodes are numbered in preorder. */
public final class Guide {
  final int[] parent;

  /** The first node after each subtree. */
  final int[] end;

  /** The highest node that holds each vertex, or -1. */
  final int[] top;

  private final Decomposition tree;
  private final int[] original;

  public Guide(Decomposition tree, int root, int vertexCount) {
    this.tree = tree;
    int size = tree.bags().size();
    int[] above = tree.bags().stream().mapToInt(Decomposition.Bag::parent).toArray();
    for (int node = root, from = -1; node >= 0; ) {
      int next = above[node];
      above[node] = from;
      from = node;
      node = next;
    }
    original = preorder(Ints.group(above, size), root);
    int[] position = Ints.inverse(original);
    parent =
        Arrays.stream(original).map(node -> node == root ? -1 : position[above[node]]).toArray();
    end = new int[size];
    top = Ints.filled(vertexCount, -1);
    for (int node = size - 1; node >= 0; node--) {
      WorkerThread.checkpoint();
      end[node] = Math.max(end[node], node + 1);
      if (node > 0) {
        end[parent[node]] = Math.max(end[parent[node]], end[node]);
      }
      for (int v : bag(node).toArray()) {
        top[v] = node;
      }
    }
  }

  private static int[] preorder(int[][] children, int root) {
    IntList order = new IntList();
    IntList pending = new IntList();
    for (pending.add(root); !pending.isEmpty(); ) {
      int node = pending.pop();
      order.add(node);
      pending.addAll(children[node]);
    }
    return order.toArray();
  }

  int size() {
    return original.length;
  }

  VertexSet bag(int node) {
    return tree.bags().get(original[node]).vertices();
  }

  int[] cover(int node) {
    Cover cover = requireNonNull(tree.bags().get(original[node]).cover());
    return IntStream.range(0, cover.size()).map(cover::edge).toArray();
  }

  /** Returns how far below the root each vertex first appears. */
  public int[] depths() {
    int[] depth = new int[size()];
    for (int node = 1; node < depth.length; node++) {
      depth[node] = depth[parent[node]] + 1;
    }
    return Arrays.stream(top).map(node -> node < 0 ? 0 : depth[node]).toArray();
  }
}
