package org.hyperwidth.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Arranges the bags of a tree decomposition as a tree again and drops those inside another, in
 * linear time, by Tarjan and Yannakakis' maximum cardinality search.
 */
public final class JoinTree {
  /** The bag at each node. Node 0 is the root. */
  public final int[] bagAt;

  /** The parent of each node, which comes before it. */
  public final int[] parent;

  /** An elimination order of the vertices in the bags, whose own bags lie inside those. */
  public final int[] order;

  public JoinTree(int[][] bags, int vertexCount) {
    int[][] holders = Ints.transpose(bags, vertexCount);
    int[] nodeOf = Ints.filled(vertexCount, -1);
    int[] shared = new int[bags.length];
    BucketQueue queue = new BucketQueue(bags.length, vertexCount);
    for (int b = bags.length - 1; b >= 0; b--) {
      queue.put(b, vertexCount);
    }
    IntList kept = new IntList();
    IntList parents = new IntList();
    IntList visited = new IntList();
    for (int b = queue.poll(); b >= 0; b = queue.poll()) {
      WorkerThread.checkpoint();
      if (shared[b] == bags[b].length && !kept.isEmpty()) {
        continue;
      }
      int node = kept.isEmpty() ? -1 : 0;
      for (int v : bags[b]) {
        node = Math.max(node, nodeOf[v]);
      }
      if (node >= 0 && shared[b] == bags[kept.get(node)].length) {
        kept.set(node, b);
      } else {
        parents.add(node);
        node = kept.size();
        kept.add(b);
      }
      for (int v : bags[b]) {
        if (nodeOf[v] < 0) {
          nodeOf[v] = node;
          visited.add(v);
          for (int other : holders[v]) {
            if (queue.contains(other)) {
              queue.put(other, vertexCount - ++shared[other]);
            }
          }
        }
      }
    }
    bagAt = kept.toArray();
    parent = parents.toArray();
    order = new int[visited.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = visited.pop();
    }
  }

  /** Returns an order of those vertices of a graph that some bags of the hypergraph hold. */
  public static int[] order(CliqueGraph graph, List<VertexSet> bags) {
    UnaryOperator<int[]> toLocal = graph.localiser();
    return new JoinTree(
            bags.stream().map(bag -> toLocal.apply(bag.toArray())).toArray(int[][]::new),
            graph.size())
        .order;
  }

  /** Arranges bags of the hypergraph, of which there is at least one. */
  public static Decomposition arrange(List<VertexSet> bags, int vertexCount) {
    return new JoinTree(bags.stream().map(VertexSet::toArray).toArray(int[][]::new), vertexCount)
        .decomposition(bags::get);
  }

  /** Returns an order of the bags whose last vertices are those of a bag that holds this one. */
  public static int[] endingAt(int vertex, int[][] bags, int vertexCount) {
    int holder = 0;
    while (Arrays.binarySearch(bags[holder], vertex) < 0) {
      holder++;
    }
    int[][] rootFirst = bags.clone();
    rootFirst[0] = bags[holder];
    rootFirst[holder] = bags[0];
    return new JoinTree(rootFirst, vertexCount).order;
  }

  /** Returns the tree without covers, given the content of each bag. */
  public Decomposition decomposition(IntFunction<VertexSet> content) {
    return new Decomposition(
        IntStream.range(0, bagAt.length)
            .mapToObj(node -> new Decomposition.Bag(parent[node], content.apply(bagAt[node]), null))
            .toList());
  }
}
