package org.hyperwidth.plugins.cover;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A greedy cover that works inwards from the fringe of what is still open. On a long, thin bag,
 * such as the front of a sweep, it leaves none of the gaps that taking the largest trace first
 * does.
 */
final class FringeCover {
  private FringeCover() {}

  static int[] of(Traces traces, int[][] incidence) {
    int[][] sets = traces.sets();
    int[] gain = Arrays.stream(sets).mapToInt(set -> set.length).toArray();
    // For each open vertex, how many others its traces hold, counted with repeats.
    int[] reach = new int[traces.size()];
    for (int[] set : sets) {
      for (int v : set) {
        reach[v] += set.length - 1;
      }
    }
    boolean[] covered = new boolean[traces.size()];
    IntStream.Builder chosen = IntStream.builder();
    for (int v = loneliest(reach, covered); v >= 0; v = loneliest(reach, covered)) {
      int best = incidence[v][0];
      for (int s : incidence[v]) {
        if (gain[s] > gain[best]
            || (gain[s] == gain[best]
                && openReach(sets[s], reach, covered) < openReach(sets[best], reach, covered))) {
          best = s;
        }
      }
      chosen.add(best);
      for (int u : sets[best]) {
        for (int i = 0; !covered[u] && i < incidence[u].length; i++) {
          gain[incidence[u][i]]--;
          for (int other : sets[incidence[u][i]]) {
            reach[other]--;
          }
        }
        covered[u] = true;
      }
    }
    return chosen.build().toArray();
  }

  private static int loneliest(int[] reach, boolean[] covered) {
    int best = -1;
    for (int v = 0; v < reach.length; v++) {
      best = !covered[v] && (best < 0 || reach[v] < reach[best]) ? v : best;
    }
    return best;
  }

  private static int openReach(int[] set, int[] reach, boolean[] covered) {
    int sum = 0;
    for (int v : set) {
      sum += covered[v] ? 0 : reach[v];
    }
    return sum;
  }
}
