package org.hyperwidth.internal.graph;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * The approximate minimum degree order of Amestoy, Davis and Duff. It works on cliques, never on
 * pairs of vertices, so it stays near-linear at small width.
 */
public final class MinimumDegree {
  // Larger cliques are not scanned for hubs, which only makes a degree a little too high.
  private static final int SCANNED_SIZE = 32;
  // A hub has this many cliques more than the square root of the size.
  private static final int HUB_DEGREE = 100;
  // A round removes at least one in this many vertices, so that rounds shrink geometrically.
  private static final int ROUND_DIVISOR = 8;
  private static final int[] ABSORBED = new int[0];

  private final CliqueGraph graph;
  private final int size;
  private final int[][] cliques;
  private final int[][] holders;
  private final int[] holderCount;
  private final BucketQueue queue;
  private final int[] vertexStamp;
  private final int[] cliqueStamp;
  private final int[] outside;
  private final boolean[] eliminated;
  private final IntList order = new IntList();
  private boolean hasHubs;

  private MinimumDegree(CliqueGraph graph) {
    this.graph = graph;
    size = graph.size();
    cliques = graph.cliques.clone();
    holders = graph.incidence();
    holderCount = new int[size];
    queue = new BucketQueue(size, size);
    vertexStamp = Ints.filled(size, -1);
    cliqueStamp = Ints.filled(cliques.length, -1);
    outside = new int[cliques.length];
    eliminated = new boolean[size];
  }

  public static int[] order(CliqueGraph graph) {
    return new MinimumDegree(graph).run();
  }

  private int[] run() {
    // Updating a hub at every step would be quadratic, so hubs sit out the round.
    int hubDegree = HUB_DEGREE + (int) Math.sqrt(size);
    int hubs = (int) Arrays.stream(holders).filter(list -> list.length > hubDegree).count();
    hasHubs = hubs > 0 && hubs < size / 2;
    for (int v = size - 1; v >= 0; v--) {
      holderCount[v] = holders[v].length;
      long degree = 0;
      for (int c : holders[v]) {
        degree += cliques[c].length - 1;
      }
      if (!hasHubs || holderCount[v] <= hubDegree) {
        queue.put(v, (int) Math.min(size, degree));
      }
    }
    // Before the degree rises, the hubs get another look.
    for (int level = 0;
        !queue.isEmpty()
            && !(hasHubs && queue.leastKey() > level && order.size() > size / ROUND_DIVISOR); ) {
      level = Math.max(level, queue.leastKey());
      eliminate(queue.poll());
    }
    if (order.size() < size) {
      order.addAll(orderOfRest());
    }
    return order.toArray();
  }

  private int[] orderOfRest() {
    Set<VertexSet> live = new LinkedHashSet<>();

    for (int[] clique : cliques) {
      live.add(VertexSet.of(clique).filter(v -> !eliminated[v]));
    }
    live.remove(VertexSet.EMPTY);
    CliqueGraph.Piece rest = graph.new Cutter().cut(live.stream().map(VertexSet::toArray).toList());
    return Ints.map(order(rest.graph()), rest.origin());
  }

  private void eliminate(int pivot) {
    WorkerThread.checkpoint();
    order.add(pivot);
    eliminated[pivot] = true;
    IntList around = new IntList();
    int merged = -1;
    for (int i = 0; i < holderCount[pivot]; i++) {
      merged = holders[pivot][i];
      for (int v : cliques[merged]) {
        if (!eliminated[v] && vertexStamp[v] != pivot) {
          vertexStamp[v] = pivot;
          around.add(v);
        }
      }
      cliques[merged] = ABSORBED;
    }
    if (merged >= 0) {
      int[] members = around.toArray();
      countOutside(members, pivot);
      for (int v : members) {
        if (queue.contains(v)) {
          update(v, merged, members.length - 1);
        }
      }
      around.truncate(0);
      for (int v : members) {
        if (!eliminated[v]) {
          around.add(v);
        }
      }
      cliques[merged] = around.toArray();
    }
  }

  /** For each clique that meets the new one, how many of its vertices lie outside. */
  private void countOutside(int[] members, int pivot) {
    for (int v : members) {
      for (int i = 0; queue.contains(v) && i < holderCount[v]; i++) {
        int c = holders[v][i];
        if (cliqueStamp[c] != pivot) {
          cliqueStamp[c] = pivot;
          outside[c] = cliques[c].length - (hasHubs ? hubsInside(cliques[c], pivot) : 0);
        }
        outside[c]--;
      }
    }
  }

  /** Hubs do not count themselves off, so small cliques are scanned for them. */
  private int hubsInside(int[] clique, int pivot) {
    int count = 0;
    for (int i = 0; clique.length <= SCANNED_SIZE && i < clique.length; i++) {
      count += vertexStamp[clique[i]] == pivot && !queue.contains(clique[i]) ? 1 : 0;
    }
    return count;
  }

  private void update(int v, int merged, int inside) {
    long degree = inside;
    int kept = 0;
    for (int i = 0; i < holderCount[v]; i++) {
      int c = holders[v][i];
      if (outside[c] > 0) {
        degree += outside[c];
        holders[v][kept++] = c;
      }
    }
    if (kept == 0) {
      queue.remove(v);
      order.add(v);
      eliminated[v] = true;
    } else {
      holders[v][kept] = merged;
      holderCount[v] = kept + 1;
      queue.put(v, (int) Math.min(size, degree));
    }
  }
}
