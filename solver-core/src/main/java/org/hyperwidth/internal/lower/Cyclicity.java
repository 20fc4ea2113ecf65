package org.hyperwidth.internal.lower;

import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.problem.Evidence;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;

/**
 * A lower bound for functions with covers. If the GYO reduction leaves a core, every decomposition
 * has a bag that lies in no edge. Take a minimal subset S of it, within the core, that lies in
 * none. Each edge holds at most |S| - 1 of its vertices, so a cover has weight at least |S| / (|S|
 * - 1), and with whole edges at least 2. And |S| - 1 is at most the rank of the core.
 */
public final class Cyclicity {
  private Cyclicity() {}

  /** The core must not be empty, and its cliques must be traces of edges. */
  public static void raise(Problem problem, CliqueGraph core, Goal goal) {
    CoverKind covers = problem.function().coverKind();
    if (covers == CoverKind.NONE) {
      return;
    }
    Rational cheapest = problem.cheapestEdge();
    if (cheapest.signum() > 0) {
      int rank = covers == CoverKind.INTEGRAL ? 1 : core.largestClique().length;
      Rational bound = cheapest.times(Rational.of(rank + 1L, rank));
      goal.raise(
          problem.has(Laws.Trait.INTEGRAL) ? bound.ceiling() : bound,
          Evidence.inInput("the hypergraph is cyclic", core.vertices));
    }
  }
}
