package org.hyperwidth.api;

import java.util.List;

/**
 * Tests bags against one limit, millions of times. Bags are bit masks: bit {@code i % 64} of word
 * {@code i / 64}. The caller reuses the arrays, so a screen copies what it keeps.
 */
@FunctionalInterface
public interface BagScreen {
  /** Tells exactly whether the bag is within the limit. */
  boolean fits(long[] bag);

  /**
   * Tests one of a series of bags that share a base.
   *
   * @param obstruction on failure, receives a subset of the bag that fails too; the fewer of its
   *     vertices lie outside the base, the more the search learns
   */
  default boolean fits(long[] bag, long[] base, long[] obstruction) {
    System.arraycopy(bag, 0, obstruction, 0, bag.length);
    return fits(bag);
  }

  /**
   * Tests a bag that fits again, without the edges that hold one of some sets. True is always safe.
   * Only a function that counts whole edges may say false, or add anything. Since API 1.1.0.
   *
   * @param covered may receive vertices that every such cover holds
   */
  default boolean fitsWithout(long[] bag, List<long[]> sets, long[] covered) {
    return true;
  }

  /**
   * Returns the work spent so far on hard bags, counted in easy tests of about 100 ns. The host
   * shares out time by such counts, which keeps a run repeatable.
   */
  default long extraWork() {
    return 0;
  }

  /** Returns a cheap number that grows with the value. It guides heuristics and decides nothing. */
  default double guess(long[] bag) {
    int size = 0;
    for (long word : bag) {
      size += Long.bitCount(word);
    }
    return size;
  }
}
