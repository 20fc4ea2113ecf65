package org.hyperwidth.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hyperwidth.internal.worker.WorkerThread;

/** The bags of elimination orders on bit sets. */
public final class Triangulation {
  private Triangulation() {}

  /** Tells whether every bag of an order passes a test. */
  public static boolean allBags(BitGraph graph, int[] order, Predicate<long[]> test) {
    long[][] filled = copy(graph);
    int[] position = Ints.inverse(order);
    long[] left = graph.all();
    for (int v : order) {
      long[] bag = filled[v];
      Bits.add(bag, v);
      Bits.retainAll(bag, left);
      if (!test.test(bag)) {
        return false;
      }
      Bits.remove(left, v);
      Bits.remove(bag, v);
      int parent = -1;
      for (int u = Bits.next(bag, 0); u >= 0; u = Bits.next(bag, u + 1)) {
        parent = parent < 0 || position[u] < position[parent] ? u : parent;
      }
      if (parent >= 0) {
        Bits.addAll(filled[parent], bag);
      }
    }
    return true;
  }

  /**
   * Returns the maximal cliques of a minimal triangulation, each inside a bag of the order. This is
   * LB-Triang (Berry, Bordat, Heggernes, Simonet and Villanger).
   */
  public static List<long[]> minimalBags(BitGraph graph, int[] order) {
    long[][] filled = copy(graph);
    long[] all = graph.all();
    for (int v : order) {
      WorkerThread.checkpoint();
      if (isClique(filled, filled[v])) {
        continue;
      }
      long[] rest = all.clone();
      Bits.removeAll(rest, filled[v]);
      Bits.remove(rest, v);
      for (long[] component : graph.components(rest)) {
        long[] separator = graph.touching(filled[v], component);
        for (int u = Bits.next(separator, 0); u >= 0; u = Bits.next(separator, u + 1)) {
          Bits.addAll(filled[u], separator);
          Bits.remove(filled[u], u);
        }
      }
    }
    return maximalCliques(filled, all);
  }

  private static long[][] copy(BitGraph graph) {
    return Arrays.stream(graph.neighbours).map(long[]::clone).toArray(long[][]::new);
  }

  private static boolean isClique(long[][] around, long[] set) {
    int others = Bits.size(set) - 1;
    for (int u = Bits.next(set, 0); u >= 0; u = Bits.next(set, u + 1)) {
      if (Bits.common(around[u], set) < others) {
        return false;
      }
    }
    return true;
  }

  /** In maximum cardinality search, a clique ends where the count of visited neighbours stalls. */
  private static List<long[]> maximalCliques(long[][] chordal, long[] left) {
    int size = chordal.length;
    int[] visited = new int[size];
    BucketQueue queue = new BucketQueue(size, size);
    for (int v = 0; v < size; v++) {
      queue.put(v, size);
    }
    List<long[]> cliques = new ArrayList<>();
    for (int v = queue.poll(), before = -1; v >= 0; before = visited[v], v = queue.poll()) {
      long[] clique = chordal[v].clone();
      Bits.removeAll(clique, left);
      Bits.add(clique, v);
      if (before >= 0 && visited[v] > before) {
        cliques.remove(cliques.size() - 1);
      }
      cliques.add(clique);
      Bits.remove(left, v);
      for (int u = Bits.next(chordal[v], 0); u >= 0; u = Bits.next(chordal[v], u + 1)) {
        if (Bits.has(left, u)) {
          queue.put(u, size - ++visited[u]);
        }
      }
    }
    return cliques;
  }
}
