package org.hyperwidth.internal.upper;

import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the block of a window that a sweep eliminates. A separator that is no looser than the
 * front loses nothing, as a rule, so the largest such block is taken. Only without one is the front
 * widened, by the block that gains most for its looseness.
 */
final class BlockChoice implements BlockSearch.Ranking {
  // A step of looseness must gain this many vertices. Poking into a junction gains fewer.
  private static final int VERTICES_PER_LOOSENESS = 4;

  private final BagScreen screen;
  private final long[] front;
  private final int frontLooseness;
  private final int offset;
  private long @Nullable [] tight;
  private int tightSize;
  private int tightRank = -1;
  private long @Nullable [] best;
  private int bestRank = -1;

  BlockChoice(BagScreen screen, long[] front, int windowSize) {
    this.screen = screen;
    this.front = front;
    frontLooseness = looseness(front);
    offset = 4 * VERTICES_PER_LOOSENESS * windowSize;
  }

  /**
   * The size counts as well as the value, since a cheap separator with many vertices is hard to
   * move.
   */
  private int looseness(long[] separator) {
    int size = Bits.size(separator);
    return size + (int) Math.max(0, Math.min(size, screen.guess(separator)));
  }

  @Override
  public int rank(long[] block, long[] separator) {
    // A block apart from the front would leave a second one.
    boolean atFront = Bits.intersect(block, front);
    int looseness = looseness(separator) + (atFront ? 0 : frontLooseness);
    int size = Bits.size(block);
    int rank = offset + size - VERTICES_PER_LOOSENESS * looseness;
    boolean isTight = atFront && looseness <= frontLooseness;
    if (isTight && rank > tightRank) {
      tight = block.clone();
      tightRank = rank;
    }
    tightSize = isTight ? Math.max(tightSize, size) : tightSize;
    if (atFront && rank > bestRank) {
      best = block.clone();
      bestRank = rank;
    }
    return rank;
  }

  /** Returns a number that grows whenever the choice improves. */
  int quality() {
    return tightRank + bestRank;
  }

  /** Returns the size of the largest block so far that does not loosen the front. */
  int tightSize() {
    return tightSize;
  }

  long @Nullable [] block(boolean mayLoosen) {
    return tight != null || !mayLoosen ? tight : best;
  }
}
