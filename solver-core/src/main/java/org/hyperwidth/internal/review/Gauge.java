package org.hyperwidth.internal.review;

import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.solve.Audit;
import org.hyperwidth.internal.verify.Witness;
import org.jspecify.annotations.Nullable;

/** Measures the bags of a valid witness with a width function. */
record Gauge(WidthFunction function, Hypergraph hypergraph, Witness witness) {
  /** Returns the width of the covers as they are written, or without covers that of the bags. */
  Rational stated(Run run) {
    if (witness.covers() == CoverKind.NONE) {
      return best(run);
    }
    BagEvaluator evaluator = function.open(hypergraph, run);
    Rational width = Rational.ZERO;
    for (Witness.Node node : witness.nodes()) {
      width = node.cover() == null ? width : width.max(Audit.cost(evaluator, node.cover()));
    }
    return width;
  }

  /** Returns the largest exact value of a bag. */
  Rational best(Run run) {
    return bestBelow(null, run);
  }

  /** As {@link #best}, but it stops on reaching the ceiling. */
  Rational bestBelow(@Nullable Rational ceiling, Run run) {
    BagEvaluator evaluator = function.open(hypergraph, run);
    Rational width = evaluator.evaluate(VertexSet.EMPTY).value();
    for (Witness.Node node : witness.nodes()) {
      run.checkpoint();
      VertexSet bag = measurable(node.vertices());
      if (width.isLessThan(evaluator.estimate(bag).value())) {
        width = width.max(evaluator.evaluate(bag).value());
      }
      if (ceiling != null && !width.isLessThan(ceiling)) {
        break;
      }
    }
    return width;
  }

  VertexSet measurable(VertexSet bag) {
    return function.coverKind() == CoverKind.NONE ? bag : bag.filter(v -> hypergraph.degree(v) > 0);
  }
}
