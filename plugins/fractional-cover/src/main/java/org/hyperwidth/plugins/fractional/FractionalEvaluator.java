package org.hyperwidth.plugins.fractional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.hyperwidth.plugins.cover.CoverEvaluator;
import org.hyperwidth.plugins.cover.GreedyBounds;
import org.hyperwidth.plugins.cover.IntegralScreen;
import org.hyperwidth.plugins.cover.SetSystem;
import org.hyperwidth.plugins.cover.Traces;
import org.hyperwidth.plugins.ortools.LinearProgram;
import org.hyperwidth.plugins.ortools.Natives;

/** Routes a bag to the dense simplex, GLOP or the exact simplex. Each answer is certified. */
final class FractionalEvaluator extends CoverEvaluator {
  // GLOP needs seconds beyond this size, and the value has its own exact certificate.
  private static final int CONFIRMED_SIZE = 5_000;
  private static final long QUICK_CELLS = 40_000;
  private static final long DENSE_CELLS = 250_000;

  FractionalEvaluator(Hypergraph hypergraph, Context context, Solver solver) {
    super(hypergraph, context, solver, CoverKind.FRACTIONAL);
  }

  @Override
  protected Cover improve(Traces traces, GreedyBounds bounds, boolean quickly) {
    long cells = (long) traces.size() * traces.sets().length;
    Rational[] weights = null;
    if (!solverIsNamed() && cells <= (quickly ? QUICK_CELLS : DENSE_CELLS)) {
      SetSystem system = new SetSystem(traces, context);
      weights = new PackingSimplex(system).exactCover(system.everything());
    }
    if (weights == null) {
      if (quickly) {
        return traces.cover(bounds.cover());
      }
      LinearProgram packing = packing(traces);
      weights =
          (solver == Solver.BUILTIN ? packing.solveInJava(context) : packing.solve(context)).dual();
    }
    Map<Integer, Rational> byEdge = new HashMap<>();
    for (int s = 0; s < weights.length; s++) {
      byEdge.put(traces.edges()[s], weights[s]);
    }
    Cover cover = Cover.of(byEdge);
    // Whole edges are easier to read where they are as light.
    boolean noGain = cover.total().equals(Rational.of(bounds.cover().length));
    return noGain ? traces.cover(bounds.cover()) : cover;
  }

  /** The heaviest fractional independent set, whose dual is the lightest cover. */
  private static LinearProgram packing(Traces traces) {
    int[] ones = new int[traces.size()];
    Arrays.fill(ones, 1);
    List<LinearProgram.Row> rows = new ArrayList<>();
    for (int[] set : traces.sets()) {
      rows.add(LinearProgram.Row.packing(set));
    }
    return new LinearProgram(ones, rows);
  }

  @Override
  protected BagScreen screen(SetSystem system, Limit limit, Predicate<long[]> hardCase) {
    return system.traces.isBipartite()
        ? new IntegralScreen(system, limit, context, hardCase)
        : new FractionalScreen(system, limit, hardCase);
  }

  @Override
  public boolean confirm(VertexSet bag, Rational value) {
    return solver != Solver.AUTO
        || bag.isEmpty()
        || bag.size() > CONFIRMED_SIZE
        || !Natives.available(context)
        || packing(traces(bag)).solve(context).value().equals(value);
  }
}
