package org.hyperwidth.internal.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;

/** Says which bags of an obstruction are too wide. Only a "yes" has to be right. */
final class BagJudge {
  private static final int MOST_REMEMBERED = 1_000_000;

  private final BagEvaluator evaluator;
  private final IntUnaryOperator valuedAs;
  private final Limit limit;
  private final Set<Rational> edgeCosts = new TreeSet<>();
  private final Predicate<BitSet> plainly;
  private final Map<BitSet, Boolean> remembered = new HashMap<>();

  /** The function sees the hypergraph "valued", and each vertex of the shape as one of that. */
  BagJudge(
      Hypergraph shape,
      WidthFunction function,
      Hypergraph valued,
      IntUnaryOperator valuedAs,
      Limit limit,
      Context context) {
    evaluator = function.open(valued, context);
    this.valuedAs = valuedAs;
    this.limit = limit;
    for (int e = 0; function.coverKind() != CoverKind.NONE && e < valued.edgeCount(); e++) {
      edgeCosts.add(evaluator.edgeCost(e));
    }
    plainly =
        edgeCosts.equals(Set.of(Rational.ONE)) && shape.vertexCount() <= Proof.MOST_PAIRED
            ? new CoverBound(shape, function.coverKind() == CoverKind.INTEGRAL, limit, context)
                ::exceeds
            : this::hasTooLargeAValue;
  }

  Rational cheapestEdge() {
    return edgeCosts.stream().findFirst().orElse(Rational.ZERO);
  }

  /** May miss a bag whose value is larger than the weight of its lightest cover. */
  boolean isPlainlyTooWide(BitSet bag) {
    if (remembered.size() == MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(bag, plainly::test);
  }

  boolean isTooWide(BitSet bag) {
    return isPlainlyTooWide(bag) || hasTooLargeAValue(bag);
  }

  private boolean hasTooLargeAValue(BitSet bag) {
    return !limit.admits(
        evaluator.evaluate(VertexSet.of(bag.stream().map(valuedAs).toArray())).value());
  }
}
