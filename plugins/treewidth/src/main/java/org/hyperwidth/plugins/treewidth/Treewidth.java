package org.hyperwidth.plugins.treewidth;

import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.pf4j.Extension;

/** The size of a bag, less one. */
@Extension
public final class Treewidth implements WidthFunction {
  @Override
  public String name() {
    return "tw";
  }

  @Override
  public String description() {
    return "treewidth: bag size less one";
  }

  @Override
  public Laws laws() {
    return Laws.monotone()
        .withCombiner((a, b) -> a.plus(b).plus(Rational.ONE))
        .withSizeBound((value, rank) -> value.plus(Rational.ONE))
        .with(Laws.Trait.INTEGRAL, Laws.Trait.INVARIANT, Laws.Trait.CONTRACTION);
  }

  @Override
  public BagEvaluator open(Hypergraph hypergraph, Context context) {
    return new BagEvaluator() {
      @Override
      public BagValue evaluate(VertexSet bag) {
        return BagValue.of(Rational.of(bag.size() - 1L));
      }

      @Override
      public BagScreen screen(int[] vertices, Limit limit) {
        long largest = limit.largestInteger() + 1;
        return bag -> {
          int size = 0;
          for (long word : bag) {
            size += Long.bitCount(word);
          }
          return size <= largest;
        };
      }
    };
  }
}
