package org.hyperwidth.internal.posed;

import java.util.List;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;

/**
 * Values bags in one hypergraph, while the search works on another. It promises nothing about
 * edges, not even covers, so no rule that reasons about them applies. The values still carry their
 * covers.
 */
record ValuesOnly(WidthFunction function, Hypergraph valued) implements WidthFunction {
  @Override
  public String name() {
    return function.name();
  }

  @Override
  public List<Solver> solvers() {
    return function.solvers();
  }

  @Override
  public Laws laws() {
    Laws own = function.laws();
    Laws laws =
        own.has(Laws.Trait.INTEGRAL) ? Laws.monotone().with(Laws.Trait.INTEGRAL) : Laws.monotone();
    return own.sizeBound()
        .filter(unused -> function.coverKind() == CoverKind.NONE)
        .map(sizes -> laws.withSizeBound((value, rank) -> sizes.largestBag(value, valued.rank())))
        .orElse(laws);
  }

  @Override
  public BagEvaluator open(Hypergraph searched, Context context) {
    BagEvaluator evaluator = function.open(valued, context);
    return new BagEvaluator() {
      @Override
      public BagValue evaluate(VertexSet bag) {
        return evaluator.evaluate(bag);
      }

      @Override
      public boolean fits(VertexSet bag, Limit limit) {
        return evaluator.fits(bag, limit);
      }

      @Override
      public BagValue estimate(VertexSet bag) {
        return evaluator.estimate(bag);
      }

      @Override
      public BagScreen screen(int[] vertices, Limit limit) {
        return new Screen(evaluator.screen(vertices, limit));
      }
    };
  }

  /** Passes on all but {@link BagScreen#fitsWithout}, which needs each edge to be a clique. */
  private record Screen(BagScreen screen) implements BagScreen {
    @Override
    public boolean fits(long[] bag) {
      return screen.fits(bag);
    }

    @Override
    public boolean fits(long[] bag, long[] base, long[] obstruction) {
      return screen.fits(bag, base, obstruction);
    }

    @Override
    public long extraWork() {
      return screen.extraWork();
    }

    @Override
    public double guess(long[] bag) {
      return screen.guess(bag);
    }
  }
}
