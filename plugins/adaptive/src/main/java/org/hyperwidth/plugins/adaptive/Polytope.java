package org.hyperwidth.plugins.adaptive;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.jspecify.annotations.Nullable;

/**
 * The members of a family on one part, as points that keep linear constraints. No variable is
 * negative.
 */
interface Polytope {
  /** A member, or else the places of some picks that no member was found to make heavy. */
  record Outcome(WidthFamily.@Nullable Member member, int[] picks) {}

  Rows rows();

  /** Returns the variables whose sum is the value of a bag. */
  int[] variablesOf(VertexSet bag);

  /**
   * Returns a value that no member exceeds on a set. No member gives a union more than its two
   * parts.
   */
  Rational cap(VertexSet bag);

  /** Returns a number that makes each variable of each member whole, or 0. */
  default int grid() {
    return 0;
  }

  /**
   * Returns sets whose value should be decided before any of these bags, with the values to cut at.
   */
  Map<VertexSet, List<Rational>> cases(Collection<VertexSet> bags, Rational threshold);

  /** Adds rows that a point breaks, and tells whether there were any. */
  default boolean tighten(IntToDoubleFunction point, List<VertexSet> picks) {
    return false;
  }

  /** Returns the two sides of the gap, if no member gives a variable this value. */
  default Optional<Inequality.Split> gap(int variable, Rational value) {
    return Optional.empty();
  }

  /**
   * Takes a point that keeps the rows, lies in no gap, and puts more than the threshold on each
   * pick.
   */
  Outcome realise(Map<Integer, Rational> point, List<VertexSet> picks, Rational threshold);
}
