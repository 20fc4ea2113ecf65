package org.hyperwidth.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Menger's theorem by augmenting paths: the most vertex-disjoint paths between two sets, and a
 * smallest cut. One instance answers many questions, each in time for the part of the graph that it
 * sees.
 */
public final class DisjointPaths {
  private static final int FREE = -1;
  private static final int FIRST = -2;

  private final int[][] neighbours;
  private final int[] previous;
  // A vertex v is entered in state 2v and left in state 2v + 1.
  private final int[] cameFrom;
  private final IntList reached = new IntList();
  private final IntList used = new IntList();

  public DisjointPaths(int[][] neighbours) {
    this.neighbours = neighbours;
    previous = Ints.filled(neighbours.length, FREE);
    cameFrom = Ints.filled(2 * neighbours.length, FREE);
  }

  /** Returns the number of paths within a part of the graph, or "enough" if there are that many. */
  public int count(int[] sources, IntPredicate isSink, IntPredicate inside, int enough) {
    while (!used.isEmpty()) {
      previous[used.pop()] = FREE;
    }
    int count = 0;
    while (count < enough && augment(sources, isSink, inside)) {
      count++;
    }
    return count;
  }

  /** Returns the vertex before this one on its path, or a negative number. */
  public int previous(int v) {
    return previous[v];
  }

  /**
   * After a count that was not enough, returns the smallest cut nearest the sources. It may hold
   * any.
   */
  public int[] cut() {
    return Arrays.stream(reached.toArray())
        .filter(state -> state % 2 == 0 && cameFrom[state + 1] == FREE)
        .map(state -> state / 2)
        .toArray();
  }

  private boolean augment(int[] sources, IntPredicate isSink, IntPredicate inside) {
    WorkerThread.checkpoint();
    while (!reached.isEmpty()) {
      cameFrom[reached.pop()] = FREE;
    }
    for (int v : sources) {
      reach(2 * v, FIRST);
    }
    for (int head = 0; head < reached.size(); head++) {
      int state = reached.get(head);
      int v = state / 2;
      if (state % 2 == 0) {
        if (previous[v] != FIRST) {
          reach(2 * (previous[v] == FREE ? v : previous[v]) + 1, state);
        }
      } else if (isSink.test(v)) {
        reroute(state);
        return true;
      } else {
        reach(2 * v, state);
        for (int u : neighbours[v]) {
          if (inside.test(u)) {
            reach(2 * u, state);
          }
        }
      }
    }
    return false;
  }

  private void reach(int state, int from) {
    if (cameFrom[state] == FREE) {
      cameFrom[state] = from;
      reached.add(state);
    }
  }

  private void reroute(int last) {
    for (int state = last; state != FIRST; state = cameFrom[state]) {
      int from = cameFrom[state];
      if (state % 2 == 0) {
        previous[state / 2] = from == FIRST ? FIRST : from == state + 1 ? FREE : from / 2;
        used.add(state / 2);
      }
    }
  }
}
