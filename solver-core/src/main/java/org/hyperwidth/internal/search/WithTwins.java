package org.hyperwidth.internal.search;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.problem.Lineage;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.reduce.Twins;

/**
 * A width function as a search on merged twins sees it: on the one hypergraph, each vertex stands
 * for its class. Smaller hypergraphs, made for lower bounds, get the function as it is.
 *
 * @param blind whether twins add nothing to a value, so that screens can do without them
 */
record WithTwins(WidthFunction function, Hypergraph hypergraph, Twins twins, boolean blind)
    implements Problem.Shrinking {
  @Override
  public WidthFunction after(Supplier<Lineage.Stage> steps) {
    return function instanceof Problem.Shrinking own ? own.after(steps) : this;
  }

  @Override
  public String name() {
    return function.name();
  }

  @Override
  public Laws laws() {
    if (blind) {
      return function.laws();
    }
    // Classes differ in size, so values depend on names, and that is the one law that is lost.
    Laws laws = function.laws();
    Laws kept = Laws.monotone();
    kept = laws.combiner().map(kept::withCombiner).orElse(kept);
    kept = laws.sizeBound().map(kept::withSizeBound).orElse(kept);
    return kept.with(
        Arrays.stream(Laws.Trait.values())
            .filter(trait -> trait != Laws.Trait.INVARIANT && laws.has(trait))
            .toArray(Laws.Trait[]::new));
  }

  @Override
  public CoverKind coverKind() {
    return function.coverKind();
  }

  @Override
  public BagEvaluator open(Hypergraph other, Context context) {
    BagEvaluator plain = function.open(other, context);
    return other.equals(hypergraph) ? expanding(plain) : plain;
  }

  BagEvaluator expanding(BagEvaluator plain) {
    return new BagEvaluator() {
      @Override
      public BagValue evaluate(VertexSet bag) {
        return plain.evaluate(twins.expand(bag));
      }

      @Override
      public BagValue estimate(VertexSet bag) {
        return plain.estimate(twins.expand(bag));
      }

      @Override
      public boolean fits(VertexSet bag, Limit limit) {
        return plain.fits(blind ? bag : twins.expand(bag), limit);
      }

      @Override
      public BagScreen screen(int[] vertices, Limit limit) {
        return blind ? plain.screen(vertices, limit) : BagEvaluator.super.screen(vertices, limit);
      }

      @Override
      public Rational lowerBound(VertexSet part, Rational known) {
        return plain.lowerBound(twins.expand(part), known);
      }

      @Override
      public Rational edgeCost(int edge) {
        return plain.edgeCost(edge);
      }
    };
  }
}
