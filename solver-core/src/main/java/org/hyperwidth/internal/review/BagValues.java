package org.hyperwidth.internal.review;

import java.util.List;
import java.util.Objects;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.solve.SelfCheck;
import org.hyperwidth.internal.verify.BagGraph;
import org.jspecify.annotations.Nullable;

/** Measures the bags of a valid witness with a width function. */
public record BagValues(WidthFunction function, Hypergraph hypergraph, BagGraph witness) {

  /** Returns the cost of each bag's cover as it is written, or without covers its exact value. */
  public List<Rational> values(Run run) {
    BagEvaluator evaluator = function.open(hypergraph, run);
    return witness.nodes().stream()
        .map(
            node ->
                witness.covers() == CoverKind.NONE
                    ? evaluator.evaluate(measurable(node.vertices())).value()
                    : SelfCheck.cost(
                        evaluator, Objects.requireNonNullElseGet(node.cover(), Cover::of)))
        .toList();
  }

  /** Returns the largest exact value of a bag. */
  Rational best(Run run) {
    return bestBelow(null, run);
  }

  /** As {@link #best}, but it stops on reaching the ceiling. */
  Rational bestBelow(@Nullable Rational ceiling, Run run) {
    BagEvaluator evaluator = function.open(hypergraph, run);
    Rational width = evaluator.evaluate(VertexSet.EMPTY).value();
    for (BagGraph.Node node : witness.nodes()) {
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
