package org.hyperwidth.internal.engine.hypertree;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Enumerates the covers of one set by a given choice of edges, by branch and bound. The plugin's
 * own covers will not do, since here it matters which edges they use.
 */
final class Covers {
  /** Steers the enumeration. Each method sees the chosen options, by their places. */
  interface Visitor {
    /** Says whether the option that was chosen last is worth going on with. */
    boolean admits(IntList chosen);

    /** Returns how many edges a further cover may have. A negative number ends the enumeration. */
    int accept(IntList chosen);
  }

  private final int size;
  private final long[][] traces;
  private final int[][] holders;
  private final int[] banned;
  private final IntList chosen = new IntList();
  private final List<long[]> uncovered = new ArrayList<>();
  private final long[] rest;
  private final int[] gain;
  private int most;
  private long left;

  /** Takes the members that each option covers, out of this many. Earlier options go first. */
  Covers(int size, int[][] options) {
    this.size = size;
    rest = new long[(size + 63) / 64];
    traces = new long[options.length][rest.length];
    for (int o = 0; o < options.length; o++) {
      for (int member : options[o]) {
        Bits.add(traces[o], member);
      }
    }
    holders = Ints.transpose(options, size);
    banned = new int[options.length];
    gain = new int[options.length];
  }

  /**
   * Offers a subset of each cover with at most this many edges, unless the visitor objects.
   *
   * @return the steps that are left; a negative number means that they did not suffice
   */
  long enumerate(int edges, long steps, Visitor visitor) {
    most = edges;
    left = steps;
    long[] all = level(0);
    for (int member = 0; member < size; member++) {
      Bits.add(all, member);
    }
    branch(visitor);
    return left;
  }

  private long[] level(int depth) {
    if (depth == uncovered.size()) {
      uncovered.add(new long[rest.length]);
    }
    return uncovered.get(depth);
  }

  private void branch(Visitor visitor) {
    int depth = chosen.size();
    long[] open = level(depth);
    if (Bits.next(open, 0) < 0) {
      most = visitor.accept(chosen);
      return;
    }
    int member = depth < most && --left >= 0 ? hardest(open, most - depth) : -1;
    if (member < 0) {
      return;
    }
    WorkerThread.checkpoint();
    long[] next = level(depth + 1);
    for (int option : holders[member]) {
      if (banned[option] == 0 && depth < most && left >= 0) {
        Bits.copy(next, open);
        Bits.removeAll(next, traces[option]);
        chosen.add(option);
        if ((depth + 1 < most || Bits.next(next, 0) < 0) && visitor.admits(chosen)) {
          branch(visitor);
        }
        chosen.pop();
        // Every cover with this option has been seen.
        banned[option] = depth + 1;
      }
    }
    for (int option : holders[member]) {
      banned[option] = banned[option] == depth + 1 ? 0 : banned[option];
    }
  }

  /** Returns the member with the fewest options, or -1 if this many edges cannot suffice. */
  private int hardest(long[] open, int edges) {
    if (edges == 1) {
      return Bits.next(open, 0);
    }
    for (int o = 0; o < traces.length; o++) {
      gain[o] = banned[o] == 0 ? Bits.common(traces[o], open) : 0;
    }
    Bits.copy(rest, open);
    int hardest = -1;
    int fewest = Integer.MAX_VALUE;
    int apart = 0;
    long shares = 0;
    for (int member = Bits.next(open, 0); member >= 0; member = Bits.next(open, member + 1)) {
      boolean isApart = Bits.has(rest, member);
      int count = 0;
      int largest = 0;
      for (int option : holders[member]) {
        if (gain[option] > 0) {
          count++;
          largest = Math.max(largest, gain[option]);
          if (isApart) {
            Bits.removeAll(rest, traces[option]);
          }
        }
      }
      apart += isApart ? 1 : 0;
      // Both are packings: members without a common option, and even shares, rounded down.
      if (count == 0 || apart > edges || (shares += (1 << 30) / largest) > (long) edges << 30) {
        return -1;
      }
      if (count < fewest) {
        fewest = count;
        hardest = member;
      }
    }
    return hardest;
  }
}
