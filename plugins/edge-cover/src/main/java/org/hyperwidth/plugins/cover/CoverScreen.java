package org.hyperwidth.plugins.cover;

import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Limit;

/**
 * The cheap tests that settle most bags for both cover numbers: an independent set, the memory of
 * recent answers and covers, and a greedy cover. A subclass decides the rest.
 */
public abstract class CoverScreen implements BagScreen {
  private static final int RECENT_COVERS = 16;

  protected final SetSystem system;
  protected final int wholeSets;

  private final int words;
  private final AnswerCache cache;
  private final long[] recent;
  private final long[] covered;
  private final long[] unusedObstruction;
  private int recentCount;

  protected CoverScreen(SetSystem system, Limit limit) {
    this.system = system;
    wholeSets = (int) Math.max(-1, Math.min(limit.largestInteger(), system.traces.size()));
    words = system.words;
    cache = new AnswerCache(words);
    recent = new long[RECENT_COVERS * words];
    covered = new long[words];
    unusedObstruction = new long[words];
  }

  /**
   * Decides a bag exactly. Both outputs start as the bag. On success "covered" may grow to any set
   * that fits; on failure "obstruction" may shrink to any subset that fails.
   */
  protected abstract boolean decide(long[] bag, long[] covered, long[] obstruction);

  /** Hears of a set that the next bags are likely to hold. */
  protected void expect(long[] base) {}

  @Override
  public final boolean fits(long[] bag) {
    return test(bag, bag, unusedObstruction);
  }

  @Override
  public final boolean fits(long[] bag, long[] base, long[] obstruction) {
    expect(base);
    return test(bag, base, obstruction);
  }

  private boolean test(long[] bag, long[] base, long[] obstruction) {
    if (system.findIndependent(bag, base, wholeSets, obstruction) || wholeSets < 0) {
      return false;
    }
    if (isRecentlyCovered(bag)) {
      return true;
    }
    System.arraycopy(bag, 0, obstruction, 0, words);
    byte known = cache.get(bag);
    if (known != AnswerCache.UNKNOWN) {
      return known == AnswerCache.YES;
    }
    boolean fits = system.coverGreedily(bag, covered) <= wholeSets;
    if (!fits) {
      System.arraycopy(bag, 0, covered, 0, words);
      fits = decide(bag, covered, obstruction);
      cache.put(bag, fits);
    }
    if (fits) {
      recentCount = (recentCount + 1) % RECENT_COVERS;
      System.arraycopy(covered, 0, recent, recentCount * words, words);
    }
    return fits;
  }

  private boolean isRecentlyCovered(long[] bag) {
    for (int at = 0; at < recent.length; at += words) {
      long missed = bag[0] & ~recent[at];
      for (int w = 1; missed == 0 && w < words; w++) {
        missed = bag[w] & ~recent[at + w];
      }
      if (missed == 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public final double guess(long[] bag) {
    return system.coverGreedily(bag, covered);
  }
}
