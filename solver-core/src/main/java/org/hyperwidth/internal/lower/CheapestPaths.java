package org.hyperwidth.internal.lower;

import java.util.Arrays;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinHeap;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Trees of cheapest paths in a connected hypergraph. Carriers are sets of vertices with prices, and
 * a path pays for one each time that it enters it.
 */
final class CheapestPaths {
  final int[] parent;
  final double[] distance;

  /** The vertices, each after its parent. */
  final int[] order;

  private final int[][] edges;
  private final int[][] edgesOf;
  private final boolean edgesCarry;
  private final MinHeap heap;
  private final double[] entry;
  private final double[] paid;
  private final boolean[] settled;

  /** The carriers are the edges, or else the single vertices. */
  CheapestPaths(int[][] edges, int size, boolean edgesCarry) {
    this.edges = edges;
    this.edgesCarry = edgesCarry;
    edgesOf = Ints.transpose(edges, size);
    parent = new int[size];
    distance = new double[size];
    order = new int[size];
    entry = new double[size];
    paid = new double[size];
    settled = new boolean[size];
    heap = new MinHeap(distance);
  }

  int carrierCount() {
    return edgesCarry ? edges.length : parent.length;
  }

  void grow(int root, double[] prices) {
    for (int v = 0; v < entry.length; v++) {
      entry[v] = edgesCarry ? 0 : prices[v];
      for (int i = 0; edgesCarry && i < edgesOf[v].length; i++) {
        entry[v] += prices[edgesOf[v][i]];
      }
    }
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, false);
    distance[root] = entry[root];
    parent[root] = root;
    heap.lowered(root);
    for (int count = 0; count < order.length; count++) {
      WorkerThread.checkpoint();
      int u = heap.poll();
      settled[u] = true;
      order[count] = u;
      relax(u, prices);
    }
  }

  private void relax(int u, double[] prices) {
    for (int i = 0; edgesCarry && i < edgesOf[u].length; i++) {
      for (int v : edges[edgesOf[u][i]]) {
        paid[v] += prices[edgesOf[u][i]];
      }
    }
    for (int e : edgesOf[u]) {
      for (int v : edges[e]) {
        double through = distance[u] + entry[v] - paid[v];
        paid[v] = 0;
        if (!settled[v] && through < distance[v]) {
          distance[v] = through;
          parent[v] = u;
          heap.lowered(v);
        }
      }
    }
  }

  /** Returns what each carrier bears when every vertex sends its weight to the root. */
  long[] loads(int[] weights) {
    long[] loads = new long[carrierCount()];
    long[] carried = new long[weights.length];
    Arrays.setAll(carried, v -> weights[v]);
    for (int i = order.length - 1; i >= 0; i--) {
      int v = order[i];
      if (!edgesCarry) {
        loads[v] += carried[v];
      }
      for (int j = 0; edgesCarry && j < edgesOf[v].length; j++) {
        int e = edgesOf[v][j];
        loads[e] += i > 0 && Arrays.binarySearch(edges[e], parent[v]) >= 0 ? 0 : carried[v];
      }
      carried[parent[v]] += carried[v];
    }
    return loads;
  }
}
