package org.hyperwidth.plugins.fractional;

import java.util.function.Predicate;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.plugins.cover.CoverScreen;
import org.hyperwidth.plugins.cover.SetSystem;

/** Screens with the independent sets that refuted recent bags, and then with the simplex. */
final class FractionalScreen extends CoverScreen {
  private static final int CELLS_PER_TEST = 150;

  private final Limit limit;
  private final double bound;
  private final Predicate<long[]> hardCase;
  private final PackingSimplex simplex;
  private final RecentPackings recent;

  FractionalScreen(SetSystem system, Limit limit, Predicate<long[]> hardCase) {
    super(system, limit);
    this.limit = limit;
    this.bound = limit.bound().doubleValue();
    this.hardCase = hardCase;
    this.simplex = new PackingSimplex(system);
    recent = new RecentPackings(system.traces.size(), system.words);
  }

  @Override
  protected void expect(long[] base) {
    simplex.expect(base);
    recent.expect(base);
  }

  @Override
  protected boolean decide(long[] bag, long[] covered, long[] obstruction) {
    if (recent.anyRefutes(obstruction)) {
      return false;
    }
    double value = simplex.solve(bag, bound + 1e-6);
    if (value > bound - 1e-6) {
      simplex.roundPacking();
      long tooHeavy = tooHeavy(simplex.capacity);
      if (simplex.packed >= tooHeavy) {
        simplex.liftPacking();
        recent.add(simplex.packing, tooHeavy, obstruction);
        return false;
      }
    }
    simplex.roundCover();
    if (simplex.demand > 0 && limit.admits(Rational.of(simplex.coverWeight, simplex.demand))) {
      simplex.addCovered(covered);
      return true;
    }
    return hardCase.test(bag);
  }

  /** Returns the least weight that is beyond the limit, where a set may hold the capacity. */
  private long tooHeavy(long capacity) {
    return new Limit(limit.bound().times(Rational.of(capacity)), limit.strict()).largestInteger()
        + 1;
  }

  @Override
  public long extraWork() {
    return simplex.cellUpdates() / CELLS_PER_TEST;
  }
}
