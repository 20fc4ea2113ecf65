package org.hyperwidth.internal.graph;

import org.hyperwidth.internal.worker.WorkerThread;

/** Breadth-first distances in a graph of cliques. */
public final class Hops {
  private Hops() {}

  /** Returns -1 for a vertex that is not reached. */
  public static int[] from(int start, int[][] cliques, int[][] holders) {
    int[] distance = Ints.filled(holders.length, -1);
    boolean[] crossed = new boolean[cliques.length];
    int[] queue = new int[holders.length];
    queue[0] = start;
    distance[start] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
      WorkerThread.checkpoint();
      for (int c : holders[queue[head]]) {
        for (int i = 0; !crossed[c] && i < cliques[c].length; i++) {
          int v = cliques[c][i];
          if (distance[v] < 0) {
            distance[v] = distance[queue[head]] + 1;
            queue[tail++] = v;
          }
        }
        crossed[c] = true;
      }
    }
    return distance;
  }

  /** Returns the first vertex with the largest distance. */
  public static int farthest(int[] distance) {
    int farthest = 0;
    for (int v = 1; v < distance.length; v++) {
      farthest = distance[v] > distance[farthest] ? v : farthest;
    }
    return farthest;
  }
}
