package org.hyperwidth.plugins.cover;

import java.util.function.Predicate;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.plugins.ortools.Natives;

/** Routes a bag to branch and bound, Sat4j or CP-SAT. */
final class EdgeCoverEvaluator extends CoverEvaluator {
  private static final long NODE_CAP = 1_000_000;
  private static final long QUICK_NODE_CAP = 3_000;
  private static final int QUICK_SIZE = 400;
  private static final int QUICK_COVER = 16;
  private static final int CONFIRMATION_CONFLICTS = 300;

  EdgeCoverEvaluator(Hypergraph hypergraph, Context context) {
    super(hypergraph, context, context.solver(), CoverKind.INTEGRAL);
  }

  static long nodeCap(Context context) {
    return context.solver() == Solver.BUILTIN ? Long.MAX_VALUE : NODE_CAP;
  }

  @Override
  protected Cover improve(Traces traces, GreedyBounds bounds, boolean quickly) {
    int[] best = bounds.cover();
    if (quickly && (traces.size() > QUICK_SIZE || best.length > QUICK_COVER)) {
      return traces.cover(best);
    }
    CoverSearch.Answer answer = CoverSearch.Answer.GAVE_UP;
    if (!solverIsNamed()) {
      SetSystem system = new SetSystem(traces, context);
      CoverSearch search = new CoverSearch(system, context);
      long cap = quickly ? QUICK_NODE_CAP : nodeCap(context);
      do {
        answer = search.cover(system.everything(), best.length - 1, cap);
        best = answer == CoverSearch.Answer.YES ? search.chosen() : best;
      } while (answer == CoverSearch.Answer.YES && best.length > bounds.independent());
    }
    if (answer == CoverSearch.Answer.GAVE_UP && !quickly) {
      best =
          context.solver() != Solver.SAT4J && Natives.available(context)
              ? CpSatCover.minimum(traces, context)
              : new SatCover(traces, context).minimum(best);
    }
    return traces.cover(best);
  }

  @Override
  public boolean fits(VertexSet bag, Limit limit) {
    long k = limit.largestInteger();
    if (context.solver() == Solver.SAT4J && k >= 0 && !bag.isEmpty()) {
      return new SatCover(traces(bag), context).covers((int) Math.min(k, bag.size()));
    }
    return super.fits(bag, limit);
  }

  @Override
  protected BagScreen screen(SetSystem system, Limit limit, Predicate<long[]> hardCase) {
    return new IntegralScreen(system, limit, context, hardCase);
  }

  /** Sat4j looks for a smaller cover. Refuting one can take it for ever, hence the cap. */
  @Override
  public boolean confirm(VertexSet bag, Rational value) {
    return context.solver() != Solver.AUTO
        || bag.isEmpty()
        || new SatCover(traces(bag), context)
                .cover(value.numerator().intValue() - 1, CONFIRMATION_CONFLICTS)
            != CoverSearch.Answer.YES;
  }
}
