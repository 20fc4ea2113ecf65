package org.hyperwidth.internal.review;

import java.util.List;
import java.util.Objects;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.solve.SelfCheck;
import org.hyperwidth.internal.verify.BagGraph;
import org.jspecify.annotations.Nullable;

/** Measures the bags of a valid witness with a width function. */
public record BagValues(WidthFunction function, Hypergraph hypergraph, BagGraph witness) {
  public static BagValues of(WidthFunction function, Posed posed, BagGraph witness) {
    return new BagValues(function, posed.seenBy(function).covering(), witness);
  }

  /**
   * Returns the cost of each bag's cover as it is written. A bag gets its exact value instead if it
   * has no cover, or if that is larger and no law rules it out.
   */
  public List<Rational> values(Run run) {
    BagEvaluator evaluator = function.open(hypergraph, run);
    return witness.nodes().stream().map(node -> value(evaluator, node)).toList();
  }

  private Rational value(BagEvaluator evaluator, BagGraph.Node node) {
    if (witness.covers() == CoverKind.NONE) {
      return evaluator.evaluate(measurable(node.vertices())).value();
    }
    Rational cost =
        SelfCheck.cost(evaluator, Objects.requireNonNullElseGet(node.cover(), Cover::of));
    return function.laws().has(Laws.Trait.LIGHTEST_COVER)
        ? cost
        : cost.max(evaluator.evaluate(measurable(node.vertices())).value());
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
