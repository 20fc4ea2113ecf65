package org.hyperwidth.plugins.fractional;

import java.util.Arrays;

/**
 * The fractional independent sets that refuted recent bags. All of them weigh a bag at once in
 * floating point, and one that looks too heavy weighs it again in integers.
 */
final class RecentPackings {
  private static final int MOST = 256;
  private static final int FIRST = 8;
  private static final float NEARLY_ALL = 0.99999f;

  // For each vertex, its weight in each packing as a share of what is too heavy.
  private final float[][] shares;
  private final long[] base;
  private long[][] weights = new long[0][];
  private long[] tooHeavy = new long[0];
  private boolean[] wasUseful = new boolean[0];
  private float[] ofBase = new float[0];
  private float[] ofBag = new float[0];
  private boolean isBaseWeighed = true;
  private int count;
  private int hand;

  RecentPackings(int vertices, int words) {
    shares = new float[vertices][];
    base = new long[words];
  }

  /** Says that the next bags are likely to hold this one. */
  void expect(long[] subset) {
    if (!Arrays.equals(base, subset)) {
      System.arraycopy(subset, 0, base, 0, base.length);
      isBaseWeighed = false;
    }
  }

  /**
   * Keeps integer weights of which the bag holds an amount that is too heavy, and shrinks the bag.
   */
  void add(long[] packing, long amount, long[] bag) {
    int slot = freeSlot();
    if (weights[slot] == null) {
      weights[slot] = new long[packing.length];
    }
    System.arraycopy(packing, 0, weights[slot], 0, packing.length);
    tooHeavy[slot] = amount;
    float unit = 1f / amount;
    for (int v = 0; v < packing.length; v++) {
      shares[v][slot] = packing[v] * unit;
    }
    ofBase[slot] = weigh(slot, base) * unit;
    refutes(slot, bag);
  }

  private int freeSlot() {
    if (count < MOST) {
      if (count == weights.length) {
        grow(Math.max(FIRST, 2 * count));
      }
      return count++;
    }
    for (; wasUseful[hand]; hand = (hand + 1) % MOST) {
      wasUseful[hand] = false;
    }
    return hand;
  }

  private void grow(int slots) {
    Arrays.setAll(shares, v -> count == 0 ? new float[slots] : Arrays.copyOf(shares[v], slots));
    weights = Arrays.copyOf(weights, slots);
    tooHeavy = Arrays.copyOf(tooHeavy, slots);
    wasUseful = Arrays.copyOf(wasUseful, slots);
    ofBase = Arrays.copyOf(ofBase, slots);
    ofBag = new float[slots];
  }

  /** Tells whether any packing is too heavy in the bag, and shrinks the bag if so. */
  boolean anyRefutes(long[] bag) {
    if (count == 0) {
      return false;
    }
    if (!isBaseWeighed) {
      Arrays.fill(ofBase, 0, count, 0);
      for (int w = 0; w < base.length; w++) {
        add(w, base[w], 1, ofBase);
      }
      isBaseWeighed = true;
    }
    System.arraycopy(ofBase, 0, ofBag, 0, count);
    for (int w = 0; w < base.length; w++) {
      add(w, bag[w] & ~base[w], 1, ofBag);
      add(w, base[w] & ~bag[w], -1, ofBag);
    }
    int heaviest = -1;
    float most = NEARLY_ALL;
    for (int slot = 0; slot < count; slot++) {
      if (ofBag[slot] > most) {
        most = ofBag[slot];
        heaviest = slot;
      }
    }
    return heaviest >= 0 && refutes(heaviest, bag);
  }

  private void add(int w, long vertices, float sign, float[] sums) {
    int slots = count;
    for (long rest = vertices; rest != 0; rest &= rest - 1) {
      float[] share = shares[64 * w + Long.numberOfTrailingZeros(rest)];
      for (int slot = 0; slot < slots; slot++) {
        sums[slot] += sign * share[slot];
      }
    }
  }

  private long weigh(int slot, long[] bag) {
    long weight = 0;
    for (int w = 0; w < bag.length; w++) {
      for (long rest = bag[w]; rest != 0; rest &= rest - 1) {
        weight += weights[slot][64 * w + Long.numberOfTrailingZeros(rest)];
      }
    }
    return weight;
  }

  private boolean refutes(int slot, long[] bag) {
    long spare = weigh(slot, bag) - tooHeavy[slot];
    if (spare < 0) {
      return false;
    }
    wasUseful[slot] = true;
    for (int w = 0; w < bag.length; w++) {
      for (long rest = bag[w] & ~base[w]; rest != 0; rest &= rest - 1) {
        long weight = weights[slot][64 * w + Long.numberOfTrailingZeros(rest)];
        if (weight <= spare) {
          spare -= weight;
          bag[w] &= ~Long.lowestOneBit(rest);
        }
      }
    }
    return true;
  }
}
