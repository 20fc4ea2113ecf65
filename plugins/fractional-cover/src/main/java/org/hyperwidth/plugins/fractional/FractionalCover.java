package org.hyperwidth.plugins.fractional;

import java.util.List;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.plugins.cover.CoverEvaluator;
import org.hyperwidth.plugins.ortools.Natives;
import org.pf4j.Extension;

/** The fractional edge cover number ρ*: the least weight on edges that gives each vertex 1. */
@Extension
public final class FractionalCover implements WidthFunction {
  @Override
  public String name() {
    return "fhw";
  }

  @Override
  public String description() {
    return "fractional hypertree width: lightest fractional edge cover of a bag";
  }

  @Override
  public Laws laws() {
    return CoverEvaluator.laws();
  }

  @Override
  public List<Solver> solvers() {
    return List.of(Solver.BUILTIN, Solver.ORTOOLS);
  }

  @Override
  public CoverKind coverKind() {
    return CoverKind.FRACTIONAL;
  }

  @Override
  public BagEvaluator open(Hypergraph hypergraph, Context context) {
    if (context.solver() != Solver.BUILTIN) {
      Natives.preload();
    }
    return new FractionalEvaluator(hypergraph, context, context.solver());
  }

  /** Returns an evaluator for other plugins, which stays in the JVM whatever solver was named. */
  public static BagEvaluator inJava(Hypergraph hypergraph, Context context) {
    return new FractionalEvaluator(hypergraph, context, Solver.BUILTIN);
  }
}
