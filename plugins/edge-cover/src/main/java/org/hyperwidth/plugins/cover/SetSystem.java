package org.hyperwidth.plugins.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hyperwidth.api.Context;

/** Traces as bit masks, laid out flat: mask i fills the words from {@code i * words}. */
public final class SetSystem {
  // A system of no more words than this is quick, and is built even after a stop.
  private static final int UNWATCHED_WORDS = 16;

  public final Traces traces;
  public final int words;
  public final int setCount;
  public final long[] sets;
  public final int[][] incidence;
  final int rank;
  // For each vertex, the union of its sets.
  final long[] reach;

  private final long[] rest;

  public SetSystem(Traces traces, Context context) {
    this.traces = traces;
    words = Math.max(1, (traces.size() + 63) / 64);
    setCount = traces.sets().length;
    sets = new long[setCount * words];
    reach = new long[traces.size() * words];
    incidence = traces.incidence();
    rest = new long[words];
    int largest = 0;
    for (int s = 0; s < setCount; s++) {
      if (words > UNWATCHED_WORDS) {
        context.checkpoint();
      }
      int[] set = traces.sets()[s];
      largest = Math.max(largest, set.length);
      for (int v : set) {
        sets[s * words + (v >> 6)] |= 1L << v;
      }
      for (int v : set) {
        for (int w = 0; w < words; w++) {
          reach[v * words + w] |= sets[s * words + w];
        }
      }
    }
    rank = largest;
  }

  /** Returns the mask of all vertices. */
  public long[] everything() {
    long[] all = new long[words];
    for (int v = 0; v < traces.size(); v++) {
      all[v >> 6] |= 1L << v;
    }
    return all;
  }

  /** Returns the vertices of a mask in ascending order. */
  public static int[] members(long[] mask) {
    return BitSet.valueOf(mask).stream().toArray();
  }

  /** Returns the sets that hold one of these masks, of which none may be empty. */
  BitSet holders(List<long[]> masks) {
    BitSet holders = new BitSet();
    for (long[] mask : masks) {
      int first = 0;
      while (mask[first] == 0) {
        first++;
      }
      for (int set : incidence[64 * first + Long.numberOfTrailingZeros(mask[first])]) {
        long missed = 0;
        for (int w = first; w < words; w++) {
          missed |= mask[w] & ~sets[set * words + w];
        }
        if (missed == 0) {
          holders.set(set);
        }
      }
    }
    return holders;
  }

  /** Adds, for each vertex of the bag, what its sets that are not banned have in common. */
  void addForced(long[] bag, BitSet banned, long[] covered) {
    for (int v : members(bag)) {
      System.arraycopy(reach, v * words, rest, 0, words);
      for (int set : incidence[v]) {
        for (int w = 0; w < words && !banned.get(set); w++) {
          rest[w] &= sets[set * words + w];
        }
      }
      for (int w = 0; w < words; w++) {
        covered[w] |= rest[w];
      }
    }
  }

  /** Looks greedily, in the base first, for more than "allowed" vertices that share no set. */
  boolean findIndependent(long[] bag, long[] base, int allowed, long[] found) {
    for (int w = 0; w < words; w++) {
      rest[w] = bag[w];
      found[w] = 0;
    }
    int count = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int w = 0; w < words; w++) {
        long eligible = pass == 0 ? base[w] : -1L;
        while ((rest[w] & eligible) != 0) {
          int v = 64 * w + Long.numberOfTrailingZeros(rest[w] & eligible);
          found[w] |= 1L << v;
          if (++count > allowed) {
            return true;
          }
          for (int x = 0; x < words; x++) {
            rest[x] &= ~reach[v * words + x];
          }
        }
      }
    }
    return false;
  }

  /** Covers each vertex in turn by its best set. Returns their number and leaves their union. */
  int coverGreedily(long[] bag, long[] union) {
    Arrays.fill(union, 0);
    int count = 0;
    for (int w = 0; w < words; w++) {
      while ((bag[w] & ~union[w]) != 0) {
        int best = 0;
        int bestGain = 0;
        for (int s : incidence[64 * w + Long.numberOfTrailingZeros(bag[w] & ~union[w])]) {
          int gain = 0;
          for (int x = w; x < words; x++) {
            gain += Long.bitCount(sets[s * words + x] & bag[x] & ~union[x]);
          }
          if (gain > bestGain) {
            bestGain = gain;
            best = s;
          }
        }
        for (int x = 0; x < words; x++) {
          union[x] |= sets[best * words + x];
        }
        count++;
      }
    }
    return count;
  }
}
