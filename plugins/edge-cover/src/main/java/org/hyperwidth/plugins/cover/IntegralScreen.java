package org.hyperwidth.plugins.cover;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Limit;

/** Screens by branch and bound, and hands the bags that exceed a work cap to a slower test. */
public final class IntegralScreen extends CoverScreen {
  private final CoverSearch search;
  private final long nodeCap;
  private final Predicate<long[]> hardCase;

  public IntegralScreen(
      SetSystem system, Limit limit, Context context, Predicate<long[]> hardCase) {
    super(system, limit);
    this.search = new CoverSearch(system, context);
    this.nodeCap = EdgeCoverEvaluator.nodeCap(context);
    this.hardCase = hardCase;
  }

  @Override
  protected boolean decide(long[] bag, long[] covered, long[] obstruction) {
    CoverSearch.Answer answer = search.cover(bag, wholeSets, nodeCap);
    if (answer == CoverSearch.Answer.YES) {
      for (int set : search.chosen()) {
        for (int w = 0; w < covered.length; w++) {
          covered[w] |= system.sets[set * system.words + w];
        }
      }
    }
    return answer == CoverSearch.Answer.GAVE_UP
        ? hardCase.test(bag)
        : answer == CoverSearch.Answer.YES;
  }

  @Override
  public boolean fitsWithout(long[] bag, List<long[]> sets, long[] covered) {
    BitSet banned = system.holders(sets);
    if (banned.isEmpty()) {
      return true;
    }
    system.addForced(bag, banned, covered);
    return search.coverWithout(banned.stream().toArray(), bag, wholeSets, nodeCap)
        != CoverSearch.Answer.NO;
  }

  @Override
  public long extraWork() {
    return search.nodes();
  }
}
