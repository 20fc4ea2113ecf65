package org.hyperwidth.plugins.cover;

import java.util.List;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.WidthFunction;
import org.pf4j.Extension;

/** The edge cover number ρ: the fewest edges that cover a bag. */
@Extension
public class EdgeCover implements WidthFunction {
  @Override
  public String name() {
    return "ghw";
  }

  @Override
  public String description() {
    return "generalised hypertree width: fewest edges that cover a bag";
  }

  @Override
  public Laws laws() {
    return CoverEvaluator.laws().with(Laws.Trait.INTEGRAL);
  }

  @Override
  public List<Solver> solvers() {
    return List.of(Solver.BUILTIN, Solver.SAT4J, Solver.ORTOOLS);
  }

  @Override
  public CoverKind coverKind() {
    return CoverKind.INTEGRAL;
  }

  @Override
  public BagEvaluator open(Hypergraph hypergraph, Context context) {
    return new EdgeCoverEvaluator(hypergraph, context);
  }
}
