package org.hyperwidth.internal.engine.blocks;

import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.IntList;

/**
 * The small blocks that others may have as siblings. Two siblings do not touch, they share a
 * neighbour, and their separators fit into one bag.
 */
interface Partners {
  /** One thread's way to look partners up. */
  interface Finder {
    /** Takes note of the blocks added so far. Nobody may add one meanwhile. */
    default void catchUp() {}

    /** Lists the partners whose separator holds one of the pivots. */
    void find(long[] block, long[] separator, long[] pivots, IntList partners);
  }

  /** Only one thread at a time may add, while any number find. */
  void add(int id, long[] block, long[] separator);

  Finder finder(BlockTable view, BagScreen screen, Effort effort);
}
