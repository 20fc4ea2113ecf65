package org.hyperwidth.plugins.cover;

import java.util.Arrays;

/**
 * Bounds on both cover numbers in near-linear time.
 *
 * @param cover traces that cover the bag
 * @param independent the size of a set of vertices of which no trace holds two
 */
public record GreedyBounds(int[] cover, int independent) {
  /** From this many edges on, a short search cannot mend a greedy cover. */
  static final int LONG_COVER = 11;

  // The second greedy cover is quadratic.
  private static final int LARGEST_FRINGED = 1_000;

  static GreedyBounds of(Traces traces) {
    int[][] incidence = traces.incidence();
    int[] cover = cover(traces, incidence);
    int independent = independent(traces, incidence);
    if (cover.length >= LONG_COVER
        && cover.length > independent
        && traces.size() <= LARGEST_FRINGED) {
      int[] other = FringeCover.of(traces, incidence);
      cover = other.length < cover.length ? other : cover;
    }
    return new GreedyBounds(cover, independent);
  }

  boolean meet() {
    return cover.length == independent;
  }

  /** Takes the traces that some vertex depends on, then always the one that gains most. */
  private static int[] cover(Traces traces, int[][] incidence) {
    int[][] sets = traces.sets();
    boolean[] covered = new boolean[traces.size()];
    int[] chosen = new int[sets.length];
    int count = 0;
    for (int v = 0; v < covered.length; v++) {
      if (!covered[v] && incidence[v].length == 1) {
        chosen[count++] = take(sets, incidence[v][0], covered);
      }
    }
    // Traces wait in a list for each gain, and move down when theirs turns out stale.
    int[] first = new int[traces.size() + 1];
    int[] next = new int[sets.length];
    Arrays.fill(first, -1);
    for (int s = sets.length - 1; s >= 0; s--) {
      next[s] = first[sets[s].length];
      first[sets[s].length] = s;
    }
    for (int gain = traces.size(); gain > 0; gain--) {
      while (first[gain] >= 0) {
        int s = first[gain];
        first[gain] = next[s];
        int actual = 0;
        for (int v : sets[s]) {
          actual += covered[v] ? 0 : 1;
        }
        if (actual == gain) {
          chosen[count++] = take(sets, s, covered);
        } else {
          next[s] = first[actual];
          first[actual] = s;
        }
      }
    }
    return Arrays.copyOf(chosen, count);
  }

  private static int take(int[][] sets, int s, boolean[] covered) {
    for (int v : sets[s]) {
      covered[v] = true;
    }
    return s;
  }

  private static int independent(Traces traces, int[][] incidence) {
    long[] byReach = new long[traces.size()];
    for (int v = 0; v < byReach.length; v++) {
      long reach = 0;
      for (int s : incidence[v]) {
        reach += traces.sets()[s].length - 1;
      }
      byReach[v] = reach << 32 | v;
    }
    Arrays.sort(byReach);
    boolean[] used = new boolean[traces.sets().length];
    int count = 0;
    for (long entry : byReach) {
      boolean free = true;
      for (int s : incidence[(int) entry]) {
        free &= !used[s];
      }
      if (free) {
        count++;
        for (int s : incidence[(int) entry]) {
          used[s] = true;
        }
      }
    }
    return count;
  }
}
