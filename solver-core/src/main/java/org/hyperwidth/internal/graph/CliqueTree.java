package org.hyperwidth.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * The maximal bags that an elimination order induces, as a forest. Chains of nested bags are never
 * written out, so the cost follows the size of the result.
 */
public final class CliqueTree {
  /** Ascending vertices of each node. */
  public final int[][] bags;

  /** The parent of each node, or -1. */
  public final int[] parent;

  /** What each node shares with its parent, ascending. */
  public final int[][] adhesions;

  /** The nodes, each after its parent. */
  public final int[] topDown;

  /** For each clique of the graph, a node that holds it. */
  public final int[] home;

  /** For each vertex, its parent in the reduced elimination forest of the order, or -1. */
  public final int[] forestParent;

  public CliqueTree(CliqueGraph graph, int[] order) {
    int[] position = Ints.inverse(order);
    int[] earliest = new int[graph.cliques.length];
    for (int c = 0; c < earliest.length; c++) {
      earliest[c] = order.length;
      for (int v : graph.cliques[c]) {
        earliest[c] = Math.min(earliest[c], position[v]);
      }
    }
    Chains chains = new Chains(order.length);
    int[][] starting = Ints.group(earliest, order.length);
    for (int p = 0; p < order.length; p++) {
      chains.eliminate(p, graph, starting[p], position);
    }
    int count = chains.bags.size();
    bags = new int[count][];
    adhesions = new int[count][];
    parent = new int[count];
    int[] lateness = new int[count];
    for (int node = 0; node < count; node++) {
      WorkerThread.checkpoint();
      int[] bag = chains.bags.get(node);
      int used = chains.used[node];
      bags[node] = Ints.mapSorted(bag, order);
      adhesions[node] = Ints.mapSorted(Arrays.copyOfRange(bag, used, bag.length), order);
      parent[node] = used < bag.length ? chains.nodeAt[bag[used]] : -1;
      lateness[node] = -bag[used - 1];
    }
    topDown = Ints.sortedByKey(lateness);
    home = Ints.map(earliest, chains.nodeAt);
    forestParent = new int[order.length];
    for (int p = 0; p < order.length; p++) {
      forestParent[order[p]] = chains.above[p] < 0 ? -1 : order[chains.above[p]];
    }
  }

  public static int largestBag(CliqueGraph graph, int[] order) {
    return Arrays.stream(new CliqueTree(graph, order).bags)
        .mapToInt(bag -> bag.length)
        .max()
        .orElse(0);
  }

  /** Works on positions in the order. A node is one bag, of which a prefix is eliminated. */
  private static final class Chains {
    final List<int[]> bags = new ArrayList<>();
    final int[] used;
    final int[] nodeAt;
    final int[] above;
    private final int[] firstWaiting;
    private final int[] nextWaiting;
    private final int[] seenAt;
    private final IntList members = new IntList();

    Chains(int size) {
      used = new int[size];
      nodeAt = new int[size];
      above = new int[size];
      firstWaiting = Ints.filled(size, -1);
      nextWaiting = new int[size];
      seenAt = Ints.filled(size, -1);
    }

    void eliminate(int p, CliqueGraph graph, int[] starting, int[] position) {
      WorkerThread.checkpoint();
      int largest = -1;
      for (int node = firstWaiting[p]; node >= 0; node = nextWaiting[node]) {
        largest = largest < 0 || left(node) > left(largest) ? node : largest;
      }
      members.truncate(0);
      note(p, p);
      for (int clique : starting) {
        for (int v : graph.cliques[clique]) {
          note(position[v], p);
        }
      }
      for (int node = firstWaiting[p]; node >= 0; node = nextWaiting[node]) {
        if (node != largest) {
          noteRest(node, p);
        }
      }
      int node = largest;
      if (largest < 0 || !Ints.containsAll(bags.get(largest), members.toArray())) {
        if (largest >= 0) {
          noteRest(largest, p);
        }
        node = bags.size();
        bags.add(members.toSortedArray());
      }
      nodeAt[p] = node;
      used[node]++;
      above[p] = left(node) > 0 ? bags.get(node)[used[node]] : -1;
      if (above[p] >= 0) {
        nextWaiting[node] = firstWaiting[above[p]];
        firstWaiting[above[p]] = node;
      }
    }

    private int left(int node) {
      return bags.get(node).length - used[node];
    }

    private void noteRest(int node, int p) {
      int[] bag = bags.get(node);
      for (int i = used[node]; i < bag.length; i++) {
        note(bag[i], p);
      }
    }

    private void note(int member, int p) {
      if (seenAt[member] != p) {
        seenAt[member] = p;
        members.add(member);
      }
    }
  }
}
