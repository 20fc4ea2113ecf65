package org.hyperwidth.internal.graph;

import java.util.Arrays;
import java.util.Optional;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Eliminates the vertex that adds the fewest edges, in near-linear time on a graph of small width.
 * Vertices whose neighbours are a clique but for one go first: eliminating one is a contraction.
 */
public final class MinimumFill {
  /** The cost of a step is the cube of the degree, and beyond this other heuristics do as well. */
  private static final int LARGEST_BAG = 24;

  // Ascending, and with eliminated vertices where a list is too long to tidy at every step.
  private final int[][] neighbours;
  private final int[] degree;
  private final boolean[] eliminated;
  private final BucketQueue queue;

  private MinimumFill(CliqueGraph graph) {
    neighbours = graph.neighbours();
    degree = Arrays.stream(neighbours).mapToInt(around -> around.length).toArray();
    eliminated = new boolean[graph.size()];
    queue = new BucketQueue(graph.size(), LARGEST_BAG * LARGEST_BAG * LARGEST_BAG);
  }

  /** Returns nothing if it would need a larger bag. */
  public static Optional<int[]> order(CliqueGraph graph) {
    return graph.largestClique().length > LARGEST_BAG
        ? Optional.empty()
        : new MinimumFill(graph).run();
  }

  public static int[] orderOrByDegree(CliqueGraph graph) {
    return order(graph).orElseGet(() -> MinimumDegree.order(graph));
  }

  private Optional<int[]> run() {
    for (int v = neighbours.length - 1; v >= 0; v--) {
      score(v);
    }
    IntList order = new IntList();
    for (int v = queue.poll(); v >= 0; v = queue.poll()) {
      order.add(v);
      eliminate(v);
    }
    return order.size() == neighbours.length ? Optional.of(order.toArray()) : Optional.empty();
  }

  private int[] live(int v) {
    if (neighbours[v].length > degree[v]) {
      int[] kept = new int[degree[v]];
      int count = 0;
      for (int u : neighbours[v]) {
        if (!eliminated[u]) {
          kept[count++] = u;
        }
      }
      neighbours[v] = kept;
    }
    return neighbours[v];
  }

  private boolean adjacent(int u, int v) {
    return neighbours[u].length < neighbours[v].length
        ? Arrays.binarySearch(neighbours[u], v) >= 0
        : Arrays.binarySearch(neighbours[v], u) >= 0;
  }

  private void score(int v) {
    WorkerThread.checkpoint();
    if (degree[v] >= LARGEST_BAG) {
      queue.remove(v);
      return;
    }
    int[] around = live(v);
    int[] missingAt = new int[around.length];
    int missing = 0;
    int mostAtOne = 0;
    for (int i = 0; i < around.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!adjacent(around[i], around[j])) {
          missing++;
          mostAtOne = Math.max(mostAtOne, Math.max(++missingAt[i], ++missingAt[j]));
        }
      }
    }
    queue.put(
        v, missing == 0 ? 0 : (mostAtOne == missing ? 0 : missing * LARGEST_BAG) + around.length);
  }

  private void eliminate(int v) {
    int[] around = live(v);
    eliminated[v] = true;
    IntList changed = new IntList();
    for (int i = 0; i < around.length; i++) {
      degree[around[i]]--;
      for (int j = 0; j < i; j++) {
        if (!adjacent(around[i], around[j])) {
          noteCommonNeighbours(around[i], around[j], changed);
          link(around[i], around[j]);
          link(around[j], around[i]);
        }
      }
    }
    for (int u : VertexSet.of(changed.toArray()).toArray()) {
      if (Arrays.binarySearch(around, u) < 0) {
        score(u);
      }
    }
    for (int u : around) {
      score(u);
    }
  }

  /** Between two hubs this is skipped, which only leaves some scores too high. */
  private void noteCommonNeighbours(int a, int b, IntList common) {
    int smaller = degree[a] < degree[b] ? a : b;
    for (int i = 0; degree[smaller] < LARGEST_BAG && i < neighbours[smaller].length; i++) {
      int u = neighbours[smaller][i];
      if (!eliminated[u] && adjacent(u, a + b - smaller)) {
        common.add(u);
      }
    }
  }

  private void link(int v, int u) {
    int[] old = neighbours[v];
    int at = -Arrays.binarySearch(old, u) - 1;
    neighbours[v] = Arrays.copyOf(old, old.length + 1);
    System.arraycopy(old, at, neighbours[v], at + 1, old.length - at);
    neighbours[v][at] = u;
    degree[v]++;
  }
}
