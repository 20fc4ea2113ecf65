package org.hyperwidth.internal.engine.blocks;

import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The small blocks that others may have as siblings. Two siblings do not touch, they share a
 * neighbour, and their separators fit into one bag.
 */
interface Partners {
  /**
   * What a block asks of the bag above it.
   *
   * @param demand what the bag must be able to hold: the separator, or more
   * @param room all that the bag may hold, or null if that is unknown
   */
  record Need(long[] demand, long @Nullable [] room) {}

  /**
   * Asks for the partners of a block whose separator holds one of the pivots.
   *
   * @param leastSize with the next, the sizes that are of use. Others may be listed too
   */
  record Wanted(
      long[] block, long[] separator, Need need, long[] pivots, int leastSize, int mostSize) {}

  /** One thread's way to look partners up. */
  interface Finder {
    /** Takes note of the blocks added so far. Nobody may add one meanwhile. */
    default void catchUp() {}

    void find(Wanted wanted, IntList partners);
  }

  /** Only one thread at a time may add, while any number find. */
  void add(int id, long[] block, Need need);

  Finder finder(BlockTable view, BagScreen screen, Effort effort);
}
