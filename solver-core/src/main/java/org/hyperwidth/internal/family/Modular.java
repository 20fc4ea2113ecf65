package org.hyperwidth.internal.family;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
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
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.problem.Lineage;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Step;

/**
 * A member that sums weights of vertices. Fused vertices count as the lightest of them, so that
 * contraction makes no bag heavier.
 *
 * @param standsFor the vertex of the input whose weight each vertex has
 */
record Modular(String name, BagEvaluator member, IntUnaryOperator standsFor)
    implements Problem.Shrinking {
  /** The size of a bag: what equal weights come to, with all the laws of treewidth. */
  record Size(String name) implements WidthFunction {
    @Override
    public Laws laws() {
      return Laws.monotone()
          .withCombiner(Rational::plus)
          .withSizeBound((value, rank) -> value)
          .with(Laws.Trait.INTEGRAL, Laws.Trait.INVARIANT, Laws.Trait.CONTRACTION);
    }

    @Override
    public BagEvaluator open(Hypergraph any, Context context) {
      return new BagEvaluator() {
        @Override
        public BagValue evaluate(VertexSet bag) {
          return BagValue.of(Rational.of(bag.size()));
        }

        @Override
        public BagScreen screen(int[] vertices, Limit limit) {
          long largest = limit.largestInteger();
          return bag -> Bits.size(bag) <= largest;
        }
      };
    }
  }

  @Override
  public Laws laws() {
    return Laws.monotone().withCombiner(Rational::plus).with(Laws.Trait.CONTRACTION);
  }

  @Override
  public BagEvaluator open(Hypergraph hypergraph, Context context) {
    return new BagEvaluator() {
      @Override
      public BagValue evaluate(VertexSet bag) {
        return member.evaluate(VertexSet.of(inInput(bag.toArray())));
      }

      @Override
      public BagScreen screen(int[] vertices, Limit limit) {
        return member.screen(inInput(vertices), limit);
      }
    };
  }

  private int[] inInput(int[] vertices) {
    int[] mapped = new int[vertices.length];
    Arrays.setAll(mapped, i -> standsFor.applyAsInt(vertices[i]));
    return mapped;
  }

  @Override
  public WidthFunction after(Supplier<Lineage.Stage> steps) {
    Lineage.Stage stage = steps.get();
    VertexSet kept = stage.kept();
    int[] lightest = inInput(kept.toArray());
    for (Step step : stage.steps()) {
      if (step instanceof Step.Fuse fuse) {
        int into = kept.indexOf(fuse.into());
        for (int v : fuse.others().toArray()) {
          int other = lightest[kept.indexOf(v)];
          lightest[into] =
              weight(other).isLessThan(weight(lightest[into])) ? other : lightest[into];
        }
      }
    }
    int[] survivors =
        Arrays.stream(stage.survivors()).map(v -> lightest[kept.indexOf(v)]).toArray();
    return new Modular(name, member, v -> survivors[v]);
  }

  private Rational weight(int vertex) {
    return member.evaluate(VertexSet.of(vertex)).value();
  }
}
