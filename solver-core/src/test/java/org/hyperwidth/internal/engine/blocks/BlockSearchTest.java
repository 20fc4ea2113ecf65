package org.hyperwidth.internal.engine.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockSearchTest {
  /** No reduction and no heuristic stands between the engine and the brute force here. */
  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void decidesExactlyOnConnectedGraphs(String measure) {
    int checked = 0;
    for (int seed = 0; seed < 500; seed++) {
      Hypergraph h = seed % 3 == 0 ? Fixtures.degreeTwo(seed, 12) : Fixtures.random(seed, 12);
      Problem problem = Fixtures.problem(h, measure);
      CliqueGraph graph = problem.primalGraph();
      BitGraph bits = new BitGraph(graph);
      if (bits.components(bits.all()).size() == 1) {
        Rational width = new BruteForce(h).width(measure);
        BlockSearch yes = problem.blocks(bits, Limit.atMost(width));
        assertEquals(OrderSearch.Outcome.FOUND, yes.advance(Long.MAX_VALUE), "seed " + seed);
        assertEquals(width, Solution.of(problem, graph, yes.order(), Limit.atMost(width)).width());
        BlockSearch no = problem.blocks(bits, Limit.below(width));
        if (seed % 2 == 0) {
          no.inherit(yes);
        }
        assertEquals(OrderSearch.Outcome.REFUTED, no.advance(Long.MAX_VALUE), "seed " + seed);
        checked++;
      }
    }
    assertTrue(checked > 300);
  }

  @Test
  void needsNothingButMonotonicity() {
    for (int seed = 0; seed < 1500; seed++) {
      Hypergraph h = Fixtures.random(seed, 11);
      Random random = new Random(seed);
      int[][] weights = new int[3][];
      Arrays.setAll(weights, unused -> random.ints(h.vertexCount(), 0, 6).toArray());
      IntFunction<Rational> cost =
          bag ->
              Rational.of(
                  Arrays.stream(weights)
                      .mapToInt(
                          w -> IntStream.range(0, w.length).map(v -> w[v] * (bag >> v & 1)).sum())
                      .min()
                      .orElseThrow());
      BagEvaluator evaluator = bag -> BagValue.of(cost.apply(BruteForce.mask(bag)));
      BitGraph bits = new BitGraph(CliqueGraph.of(h, true));
      if (bits.components(bits.all()).size() == 1) {
        Rational width = new BruteForce(h).width(cost);
        for (Limit limit : List.of(Limit.atMost(width), Limit.below(width))) {
          BlockSearch search =
              new BlockSearch(
                  bits,
                  evaluator.screen(bits.vertices, limit),
                  BlockSearch.ANY_SIZE,
                  new Run(Settings.defaults()));
          assertEquals(
              limit.strict(),
              search.advance(Long.MAX_VALUE) == OrderSearch.Outcome.REFUTED,
              "seed " + seed);
        }
      }
    }
  }
}
