package org.hyperwidth.internal.family;

import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.WidthFunction;

/** A member of a family as a width function. It promises monotonicity, and nothing more. */
public record MemberFunction(String name, BagEvaluator evaluator) implements WidthFunction {
  @Override
  public Laws laws() {
    return Laws.monotone();
  }

  @Override
  public BagEvaluator open(Hypergraph same, Context context) {
    return evaluator;
  }
}
