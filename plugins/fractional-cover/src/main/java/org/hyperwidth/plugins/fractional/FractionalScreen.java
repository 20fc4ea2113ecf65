package org.hyperwidth.plugins.fractional;

import java.util.function.Predicate;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.plugins.cover.CoverScreen;
import org.hyperwidth.plugins.cover.SetSystem;

/** Screens with the independent sets that refuted recent bags, and then with the simplex. */
final class FractionalScreen extends CoverScreen {
  private static final int RECENT_PACKINGS = 64;
  private static final int CELLS_PER_TEST = 150;

  /** Integer vertex weights; a bag that holds "tooHeavy" of them is beyond the limit. */
  private record Packing(long[] support, long[] weights, long tooHeavy) {}

  private final Limit limit;
  private final double bound;
  private final Predicate<long[]> hardCase;
  private final PackingSimplex simplex;
  private final Packing[] recent = new Packing[RECENT_PACKINGS];
  private int recentCount;

  FractionalScreen(SetSystem system, Limit limit, Predicate<long[]> hardCase) {
    super(system, limit);
    this.limit = limit;
    this.bound = limit.bound().doubleValue();
    this.hardCase = hardCase;
    this.simplex = new PackingSimplex(system);
  }

  @Override
  protected boolean decide(long[] bag, long[] covered, long[] obstruction) {
    for (int i = 0; i < recentCount; i++) {
      if (refutes(recent[i], bag)) {
        return refuted(i, recent[i], obstruction);
      }
    }
    double value = simplex.solve(bag, bound + 1e-6);
    if (value > bound - 1e-6) {
      simplex.roundPacking();
      if (!limit.admits(Rational.of(simplex.packed, simplex.capacity))) {
        recentCount = Math.min(recentCount + 1, RECENT_PACKINGS);
        return refuted(recentCount - 1, lastPacking(), obstruction);
      }
    }
    simplex.roundCover();
    if (simplex.demand > 0 && limit.admits(Rational.of(simplex.coverWeight, simplex.demand))) {
      simplex.addCovered(covered);
      return true;
    }
    return hardCase.test(bag);
  }

  private Packing lastPacking() {
    simplex.liftPacking();
    long[] support = new long[system.words];
    for (int v = 0; v < simplex.packing.length; v++) {
      if (simplex.packing[v] > 0) {
        support[v >> 6] |= 1L << v;
      }
    }
    Limit scaled = new Limit(limit.bound().times(Rational.of(simplex.capacity)), limit.strict());
    return new Packing(support, simplex.packing.clone(), scaled.largestInteger() + 1);
  }

  private static boolean refutes(Packing packing, long[] bag) {
    long weight = 0;
    for (int w = 0; w < bag.length; w++) {
      for (long rest = bag[w] & packing.support[w]; rest != 0; rest &= rest - 1) {
        weight += packing.weights[64 * w + Long.numberOfTrailingZeros(rest)];
      }
    }
    return weight >= packing.tooHeavy;
  }

  private boolean refuted(int position, Packing packing, long[] obstruction) {
    System.arraycopy(recent, 0, recent, 1, position);
    recent[0] = packing;
    for (int w = 0; w < obstruction.length; w++) {
      obstruction[w] &= packing.support[w];
    }
    return false;
  }

  @Override
  public long extraWork() {
    return simplex.cellUpdates / CELLS_PER_TEST;
  }
}
