package org.hyperwidth.internal.lower;

import java.util.SplittableRandom;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.jspecify.annotations.Nullable;

/** Raises the lower bound to the width of one connected hypergraph that is known to be no wider. */
public final class Probe {
  // What valuing a solution costs for each vertex, in tests of a bag.
  private static final long VALUING_WORK = 10;
  // Fractional widths cluster at halves, so a smaller step would mostly repeat a search.
  private static final Rational FRACTIONAL_STEP = Rational.of(1, 2);
  private final Problem problem;
  private final CliqueGraph graph;
  private final BitGraph bits;
  private final Goal goal;
  private final String description;
  private @Nullable Solution solution;
  private @Nullable BlockSearch search;
  private Limit limit;
  private long spent;
  private long setUpWork;

  public Probe(Problem problem, CliqueGraph graph, Goal goal, String description) {
    this.problem = problem;
    this.graph = graph;
    this.goal = goal;
    this.description = description + " of " + graph.size() + " vertices";
    bits = new BitGraph(graph);
    if (bits.components(bits.all()).size() != 1) {
      throw new IllegalStateException("the blocks engine needs a connected graph");
    }
    limit = Limit.below(goal.lower());
  }

  /** Returns a probe of a shrunken copy of an atom. The function must allow contraction. */
  public static Probe ofContraction(
      Problem problem,
      Atom atom,
      Goal goal,
      int size,
      double mergeChance,
      SplittableRandom random) {
    Shrinker shrinker = new Shrinker(problem, atom.graph.vertices, random);
    Problem smaller = shrinker.shrink(size, mergeChance);
    Probe probe = new Probe(smaller, smaller.primalGraph(), goal, "blocks engine: a contraction");
    probe.setUpWork = shrinker.spent();
    return probe;
  }

  long setUpWork() {
    return setUpWork;
  }

  /** Returns the narrowest solution that the probe came across. */
  public @Nullable Solution solution() {
    return solution;
  }

  public long spent() {
    return spent;
  }

  /** Works towards the ceiling, and returns true when there is nothing more to gain. */
  public boolean advance(long work, Rational ceiling) {
    for (long end = spent + work; spent < end; ) {
      Rational top = solution == null ? ceiling : ceiling.min(solution.width());
      if (!goal.lower().isLessThan(top) || goal.isExceeded()) {
        return true;
      }
      if (search == null
          || !goal.lower().isLessThan(limit.bound())
          || top.isLessThan(limit.bound())) {
        limit = Limit.below(top.min(nextStep()));
        search = problem.blocks(bits, limit);
      }
      long before = search.spent();
      OrderSearch.Outcome outcome = search.advance(end - spent);
      spent += search.spent() - before;
      if (outcome == OrderSearch.Outcome.REFUTED) {
        goal.refuted(problem, graph, limit, description);
        search = null;
      } else if (outcome == OrderSearch.Outcome.FOUND) {
        solution = Solution.of(problem, graph, search.order(), limit);
        spent += VALUING_WORK * graph.size();
        search = null;
      }
    }
    return false;
  }

  private Rational nextStep() {
    Rational step = problem.has(Laws.Trait.INTEGRAL) ? Rational.ONE : FRACTIONAL_STEP;
    return goal.lower().dividedBy(step).floor().plus(Rational.ONE).times(step);
  }
}
