package org.hyperwidth.plugins.cover;

import java.util.Arrays;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Cover;

/**
 * A covering problem: what the edges leave of themselves in one bag.
 *
 * @param size the number of vertices, which are numbered from 0
 * @param sets the non-empty traces, each ascending; together they hold every vertex
 * @param edges the edge behind each trace
 */
public record Traces(int size, int[][] sets, int[] edges) {
  // A bag with no more traces than this is quick, and is valued properly even after a stop.
  private static final int UNWATCHED_SETS = 500;

  /** Returns, for each vertex, the traces that hold it. */
  public int[][] incidence() {
    int[] degree = new int[size];
    for (int[] set : sets) {
      for (int v : set) {
        degree[v]++;
      }
    }
    int[][] incidence = new int[size][];
    for (int v = 0; v < size; v++) {
      incidence[v] = new int[degree[v]];
    }
    for (int s = sets.length - 1; s >= 0; s--) {
      for (int v : sets[s]) {
        incidence[v][--degree[v]] = s;
      }
    }
    return incidence;
  }

  /** Returns the same problem without the traces that lie inside another. */
  Traces maximal(Context context) {
    int[][] incidence = incidence();
    int[][] keptSets = new int[sets.length][];
    int[] keptEdges = new int[sets.length];
    int kept = 0;
    for (int s = 0; s < sets.length; s++) {
      if (s >= UNWATCHED_SETS) {
        context.checkpoint();
      }
      if (!isDominated(s, incidence)) {
        keptSets[kept] = sets[s];
        keptEdges[kept++] = edges[s];
      }
    }
    return new Traces(size, Arrays.copyOf(keptSets, kept), Arrays.copyOf(keptEdges, kept));
  }

  private boolean isDominated(int s, int[][] incidence) {
    int[] rarest = incidence[sets[s][0]];
    for (int v : sets[s]) {
      rarest = incidence[v].length < rarest.length ? incidence[v] : rarest;
    }
    for (int t : rarest) {
      int excess = sets[t].length - sets[s].length;
      if ((excess > 0 || (excess == 0 && t < s)) && contains(sets[t], sets[s])) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(int[] set, int[] subset) {
    for (int v : subset) {
      if (Arrays.binarySearch(set, v) < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether each vertex lies in at most two traces that two colours can tell apart. The
   * fractional and the integral optimum are then equal, by König's theorem.
   */
  public boolean isBipartite() {
    int[][] incidence = incidence();
    int[] colours = twoColouring(incidence);
    for (int[] holders : incidence) {
      if (holders.length > 2
          || (holders.length == 2 && colours[holders[0]] == colours[holders[1]])) {
        return false;
      }
    }
    return true;
  }

  /** Colours each trace 1 or -1, by the parity of its distance from the first in its component. */
  int[] twoColouring(int[][] incidence) {
    int[] colours = new int[sets.length];
    int[] queue = new int[sets.length];
    boolean[] crossed = new boolean[size];
    int tail = 0;
    for (int start = 0, head = 0; start < sets.length; start++) {
      if (colours[start] == 0) {
        colours[start] = 1;
        queue[tail++] = start;
      }
      for (; head < tail; head++) {
        for (int v : sets[queue[head]]) {
          for (int i = 0; !crossed[v] && i < incidence[v].length; i++) {
            if (colours[incidence[v][i]] == 0) {
              colours[incidence[v][i]] = -colours[queue[head]];
              queue[tail++] = incidence[v][i];
            }
          }
          crossed[v] = true;
        }
      }
    }
    return colours;
  }

  /** Returns the cover made of the edges behind these traces. */
  public Cover cover(int[] chosen) {
    int[] chosenEdges = new int[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      chosenEdges[i] = edges[chosen[i]];
    }
    return Cover.of(chosenEdges);
  }
}
