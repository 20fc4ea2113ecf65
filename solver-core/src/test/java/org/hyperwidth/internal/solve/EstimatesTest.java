package org.hyperwidth.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Engine;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.Stop;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.LawCheck;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Question;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An estimate may exceed the exact value by any amount, so it must never raise a lower bound. */
class EstimatesTest {
  /** The size of a bag, with estimates that are lawful and useless. */
  private record Overestimated(int kind) implements WidthFunction {
    @Override
    public String name() {
      return "size";
    }

    @Override
    public Laws laws() {
      return kind % 2 == 0
          ? Laws.monotone()
          : Laws.monotone().with(Laws.Trait.INTEGRAL, Laws.Trait.CONTRACTION);
    }

    @Override
    public BagEvaluator open(Hypergraph hypergraph, Context context) {
      return new BagEvaluator() {
        @Override
        public BagValue evaluate(VertexSet bag) {
          context.checkpoint();
          return BagValue.of(Rational.of(bag.size()));
        }

        @Override
        public BagValue estimate(VertexSet bag) {
          int excess = Math.floorMod((bag.hashCode() * 0x9E3779B9) >> 8, 7);
          return BagValue.of(
              Rational.of(kind % 4 < 2 ? Math.max(5, bag.size()) : bag.size() + excess));
        }
      };
    }
  }

  private static Result solve(Hypergraph h, int kind, Settings settings) {
    return Pipeline.solve(new Overestimated(kind), h, new Run(settings));
  }

  private static Rational width(Hypergraph h) {
    return new BruteForce(h).width(bag -> Rational.of(Integer.bitCount(bag)));
  }

  @Test
  void thePluginIsLawful() {
    IntStream.range(0, 4)
        .forEach(
            kind -> assertEquals(Optional.empty(), LawCheck.findBreach(new Overestimated(kind))));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyEngineFindsTheExactWidth(Engine engine) {
    Settings plain = Settings.defaults().with(Settings.defaults().strategy().withEngine(engine));
    for (int seed = 0; seed < 120; seed++) {
      Hypergraph h = seed < 4 ? Hyperwidth.parse(".") : Fixtures.random(seed, 10);
      Rational width = width(h);
      Result exact = solve(h, seed, plain.with(Question.USUAL.explained()));
      assertEquals(
          List.of(Status.OPTIMAL, width, width),
          List.of(exact.status(), exact.lower(), exact.upper()),
          "seed " + seed);
      Result decided =
          solve(h, seed, plain.with(Question.USUAL.withAtMost(width.plus(Rational.of(9)))));
      int largest =
          decided.decomposition().bags().stream()
              .mapToInt(bag -> bag.vertices().size())
              .max()
              .orElseThrow();
      assertEquals(Rational.of(largest), decided.upper(), "seed " + seed);
    }
  }

  @Test
  void noBudgetOrEarlyStopRaisesTheLowerBound() {
    for (int seed = 0; seed < 100; seed++) {
      Hypergraph h = Fixtures.random(seed, 9);
      Settings budget = Settings.defaults().with(Budget.NONE.withMaxSplit(seed % 3));
      assertFalse(width(h).isLessThan(solve(h, seed, budget).lower()), "seed " + seed);
      Run stopped = new Run(seed % 3 == 0 ? budget : Settings.defaults());
      stopped.stop(Stop.TIMEOUT);
      assertFalse(
          width(h).isLessThan(Pipeline.solve(new Overestimated(seed), h, stopped).lower()),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void windowsOnALongCycleFindTheExactWidth(int kind) {
    Hypergraph cycle =
        Hypergraph.numbered(
            500, IntStream.range(0, 500).mapToObj(v -> VertexSet.of(v, (v + 1) % 500)).toList());
    Result result = solve(cycle, kind, Settings.defaults());
    assertEquals(List.of(Rational.of(3), Rational.of(3)), List.of(result.lower(), result.upper()));
  }
}
