package org.hyperwidth.plugins.cover;

import java.util.Arrays;
import org.hyperwidth.api.Context;

/** Branch and bound for "do k sets cover this bag?", on bit masks. */
final class CoverSearch {
  enum Answer {
    YES,
    NO,
    GAVE_UP
  }

  // Beyond this many words of masks, counting every gain costs more than it prunes.
  private static final int COUNTED_WORDS = 200;

  private final SetSystem system;
  private final int[] setsByGain;
  private final Context context;
  private final int words;
  private final long[] uncovered;
  private final long[] rest;
  private final int[] chosen;
  private final boolean[] banned;
  private final int[][] branches;
  private int chosenCount;
  private long nodesLeft;
  private long nodes;

  CoverSearch(SetSystem system, Context context) {
    this.system = system;
    this.context = context;
    words = system.words;
    int depth = Math.min(system.traces.size(), system.setCount) + 1;
    uncovered = new long[(depth + 1) * words];
    rest = new long[words];
    setsByGain = new int[system.rank + 1];
    chosen = new int[depth];
    banned = new boolean[system.setCount];
    branches = new int[depth][0];
  }

  Answer cover(long[] bag, int k, long nodeCap) {
    System.arraycopy(bag, 0, uncovered, 0, words);
    nodesLeft = nodeCap;
    boolean found = k >= 0 && search(0, k);
    nodes += nodeCap - nodesLeft;
    return found ? Answer.YES : nodesLeft < 0 ? Answer.GAVE_UP : Answer.NO;
  }

  Answer coverWithout(int[] sets, long[] bag, int k, long nodeCap) {
    for (int set : sets) {
      banned[set] = true;
    }
    Answer answer = cover(bag, k, nodeCap);
    for (int set : sets) {
      banned[set] = false;
    }
    return answer;
  }

  /** The nodes of all searches so far. */
  long nodes() {
    return nodes;
  }

  /** The sets behind the last {@code YES}. */
  int[] chosen() {
    return Arrays.copyOf(chosen, chosenCount);
  }

  private boolean search(int depth, int k) {
    int at = depth * words;
    int size = 0;
    int pivot = -1;
    for (int w = words - 1; w >= 0; w--) {
      long word = uncovered[at + w];
      size += Long.bitCount(word);
      pivot = word == 0 ? pivot : 64 * w + Long.numberOfTrailingZeros(word);
    }
    if (size == 0) {
      chosenCount = depth;
      return true;
    }
    if (size > (long) k * system.rank || hasIndependentSet(at, k) || --nodesLeft < 0) {
      return false;
    }
    if ((nodesLeft & 0xFFF) == 1) {
      context.checkpoint();
    }
    long others = mostGain(at, k - 1);

    int count = listBranches(depth, pivot, size - others);
    int[] options = branches[depth];
    boolean found = false;
    int tried = 0;
    while (tried < count && !found && nodesLeft >= 0) {
      int set = options[tried++];
      chosen[depth] = set;
      for (int w = 0; w < words; w++) {
        uncovered[at + words + w] = uncovered[at + w] & ~system.sets[set * words + w];
      }
      found = search(depth + 1, k - 1);
      // Every cover with this set has now been seen.
      banned[set] = true;
    }
    for (int i = 0; i < tried; i++) {
      banned[options[i]] = false;
    }
    return found;
  }

  /** Returns a bound on how many uncovered vertices this many sets can hold. */
  private long mostGain(int at, int sets) {
    if (sets < 2 || system.rank < 3 || system.sets.length > COUNTED_WORDS) {
      return (long) sets * system.rank;
    }
    Arrays.fill(setsByGain, 0);
    for (int set = 0; set < system.setCount; set++) {
      int gain = 0;
      for (int w = 0; w < words; w++) {
        gain += Long.bitCount(uncovered[at + w] & system.sets[set * words + w]);
      }
      setsByGain[banned[set] ? 0 : gain]++;
    }
    long total = 0;
    for (int gain = system.rank, left = sets; gain > 0 && left > 0; gain--) {
      int taken = Math.min(left, setsByGain[gain]);
      total += (long) taken * gain;
      left -= taken;
    }
    return total;
  }

  private boolean hasIndependentSet(int at, int allowed) {
    System.arraycopy(uncovered, at, rest, 0, words);
    int count = 0;
    for (int w = 0; w < words; w++) {
      while (rest[w] != 0) {
        if (++count > allowed) {
          return true;
        }
        int v = 64 * w + Long.numberOfTrailingZeros(rest[w]);
        for (int x = w; x < words; x++) {
          rest[x] &= ~system.reach[v * words + x];
        }
      }
    }
    return false;
  }

  /** Lists the sets of the pivot that gain enough and that no other one outdoes, best first. */
  private int listBranches(int depth, int pivot, long leastGain) {
    int[] holders = system.incidence[pivot];
    if (branches[depth].length < 2 * holders.length) {
      branches[depth] = new int[2 * holders.length];
    }
    int[] options = branches[depth];
    int gains = holders.length;
    int at = depth * words;
    int count = 0;
    for (int set : holders) {
      int gain = 0;
      for (int w = 0; w < words; w++) {
        gain += Long.bitCount(uncovered[at + w] & system.sets[set * words + w]);
      }
      if (gain >= leastGain && !banned[set]) {
        int i = count++;
        for (; i > 0 && options[gains + i - 1] < gain; i--) {
          options[i] = options[i - 1];
          options[gains + i] = options[gains + i - 1];
        }
        options[i] = set;
        options[gains + i] = gain;
      }
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      boolean outdone = false;
      for (int j = 0; j < kept && !outdone; j++) {
        long extra = 0;
        for (int w = 0; w < words; w++) {
          extra |=
              uncovered[at + w]
                  & system.sets[options[i] * words + w]
                  & ~system.sets[options[j] * words + w];
        }
        outdone = extra == 0;
      }
      if (!outdone) {
        options[kept++] = options[i];
      }
    }
    return kept;
  }
}
