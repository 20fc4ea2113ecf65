package org.hyperwidth.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * The GYO reduction: it removes vertices that lie in one clique and cliques that lie in another.
 *
 * @param bags the cliques that lost a vertex; every decomposition has a bag around each
 * @param core what is left, which is nothing exactly if the hypergraph is acyclic
 */
public record Ears(List<int[]> bags, CliqueGraph core) {
  public static Ears of(CliqueGraph graph) {
    return new Peeler(graph).run();
  }

  private static final class Peeler {
    // Where a vertex has more cliques than this, ruling most of them out at a glance pays.
    private static final int CROWDED = 256;
    private static final int DENSE = 16;

    private final CliqueGraph graph;
    private final int[][] current;
    private final int[][] holders;
    private final int[] listed;
    private final int[] degree;
    private final boolean[] dead;
    private final boolean[] queued;
    // Cliques of two vertices that no other clique has both of.
    private final boolean[] lonePair;
    private final List<int[]> bags = new ArrayList<>();
    private IntList queue = new IntList();
    private @Nullable Sample sample;

    Peeler(CliqueGraph graph) {
      this.graph = graph;
      current = graph.cliques.clone();
      holders = graph.incidence();
      degree = new int[graph.size()];
      Arrays.setAll(degree, v -> holders[v].length);
      listed = degree.clone();
      dead = new boolean[current.length];
      queued = new boolean[current.length];
      lonePair = new boolean[current.length];
      markLonePairs();
    }

    /** In a dense graph, looking for another holder of each edge would be cubic. */
    private void markLonePairs() {
      int[] together = new int[graph.size()];
      for (int v = 0; v < together.length; v++) {
        if (degree[v] > DENSE
            && Arrays.stream(holders[v]).allMatch(c -> current[c].length <= DENSE)) {
          WorkerThread.checkpoint();
          count(v, 1, together);
          for (int c : holders[v]) {
            lonePair[c] =
                current[c].length == 2 && together[current[c][0] + current[c][1] - v] == 1;
          }
          count(v, -1, together);
        }
      }
    }

    private void count(int v, int change, int[] together) {
      for (int c : holders[v]) {
        for (int u : current[c]) {
          together[u] += change;
        }
      }
    }

    Ears run() {
      for (int c = 0; c < current.length; c++) {
        enqueue(c);
      }
      while (!queue.isEmpty()) {
        int[] round = queue.toArray();
        queue = new IntList();
        for (int c : round) {
          queued[c] = false;
          peel(c);
        }
      }
      List<int[]> left = new ArrayList<>();
      for (int c = 0; c < current.length; c++) {
        if (!dead[c]) {
          left.add(current[c]);
        }
      }
      return new Ears(bags, graph.new Cutter().cut(left).graph());
    }

    private void enqueue(int c) {
      if (!queued[c] && !dead[c]) {
        queued[c] = true;
        queue.add(c);
      }
    }

    private void peel(int c) {
      WorkerThread.checkpoint();
      IntList shared = new IntList();
      int rarest = -1;
      for (int v : current[c]) {
        if (degree[v] > 1) {
          shared.add(v);
          rarest = rarest < 0 || degree[v] < degree[rarest] ? v : rarest;
        }
      }
      if (shared.size() < current[c].length) {
        if (current[c].length == graph.cliques[c].length) {
          bags.add(current[c]);
        }
        current[c] = shared.toArray();
      }
      boolean isLone = lonePair[c] && current[c].length == 2;
      if (rarest < 0 || (!isLone && otherHolder(rarest, c, current[c]) >= 0)) {
        dead[c] = true;
        for (int v : current[c]) {
          if (--degree[v] == 1) {
            enqueue(otherHolder(v, c, new int[0]));
          }
        }
      }
    }

    /** Finds a live clique at v, other than c, that holds a set. Forgets dead ones on the way. */
    private int otherHolder(int v, int c, int[] set) {
      Sample filter = listed[v] > CROWDED && set.length > 2 ? sample() : null;
      long wanted = filter == null ? 0 : filter.of(set);
      for (int i = listed[v] - 1; i >= 0; i--) {
        int other = holders[v][i];
        if (dead[other]) {
          holders[v][i] = holders[v][--listed[v]];
        } else if (other != c
            && (filter == null || filter.mayHold(other, wanted))
            && Ints.containsAll(current[other], set)) {
          return other;
        }
      }
      return -1;
    }

    private Sample sample() {
      if (sample == null) {
        sample = new Sample(graph);
      }
      return sample;
    }
  }
}
