package org.hyperwidth.internal.engine.forests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.Engine;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Status;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.BudgetSearch;
import org.hyperwidth.internal.solve.CheckedResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForestSpaceTest {
  private static ForestSource space(Hypergraph h, Settings settings, Rational atMost) {
    Problem problem = Problem.open(h, Fixtures.HOST.function(settings), new Run(settings));
    return BudgetSearch.space(problem, problem.primalGraph(), Limit.atMost(atMost));
  }

  /** Every reduced forest comes from some order. */
  private static Set<List<Integer>> allForests(
      CliqueGraph graph, List<Integer> prefix, Set<List<Integer>> found) {
    if (prefix.size() == graph.size()) {
      found.add(boxed(EliminationForest.of(graph, prefix.stream().mapToInt(v -> v).toArray())));
    }
    for (int v = 0; v < graph.size(); v++) {
      if (!prefix.contains(v)) {
        allForests(graph, Stream.concat(prefix.stream(), Stream.of(v)).toList(), found);
      }
    }
    return found;
  }

  private static List<Integer> boxed(EliminationForest forest) {
    return Arrays.stream(forest.parent).boxed().toList();
  }

  @Test
  void isCompleteForEveryBudget() {
    for (int seed = 0; seed < 120; seed++) {
      Hypergraph h = Fixtures.random(seed, 7);
      Random random = new Random(seed);
      CliqueGraph graph = CliqueGraph.of(h, true);
      Decomposition reference = Backbone.induced(graph, Fixtures.shuffled(graph.size(), random));
      Backbone backbone = new Backbone(reference, graph);
      Rational width = new BruteForce(h).width("tw");
      Map<List<Integer>, Alignment> all = new HashMap<>();
      Map<List<Integer>, Integer> widths = new HashMap<>();
      for (List<Integer> parents : allForests(graph, List.of(), new HashSet<>())) {
        EliminationForest forest =
            new EliminationForest(parents.stream().mapToInt(v -> v).toArray());
        all.put(parents, Alignment.of(backbone, forest));
        widths.put(
            parents,
            Arrays.stream(forest.bags(graph)).mapToInt(VertexSet::size).max().orElseThrow() - 1);
      }
      for (int budget = 0; budget < 12; budget++) {
        Settings settings =
            Fixtures.settings("tw").with(new Budget(reference, budget / 3, budget % 3));
        Rational atMost = width.plus(Rational.of(random.nextInt(2)));
        List<List<Integer>> kept =
            all.keySet().stream()
                .filter(
                    f ->
                        all.get(f)
                            .isWithin(
                                new Alignment(
                                    settings.budget().maxSplit(),
                                    settings.budget().maxIrregularity())))
                .toList();
        Set<List<Integer>> expected =
            kept.stream()
                .filter(f -> !atMost.isLessThan(Rational.of(widths.get(f))))
                .collect(Collectors.toSet());
        List<List<Integer>> streamed = new ArrayList<>();
        space(h, settings, atMost).stream(forest -> streamed.add(boxed(forest)));
        assertEquals(expected, Set.copyOf(streamed), "seed " + seed);
        assertEquals(expected.size(), streamed.size());
        assertEquals(expected.size(), space(h, settings, atMost).count().intValueExact());

        CheckedResult answer = Fixtures.solve(h, settings);
        assertFalse(width.isLessThan(answer.lower()));
        assertEquals(kept.isEmpty(), answer.budget() == BudgetStatus.EMPTY);
        if (!kept.isEmpty()) {
          assertEquals(
              Rational.of(kept.stream().mapToInt(widths::get).min().orElseThrow()), answer.upper());
          assertEquals(answer.upper().equals(width), answer.status() == Status.OPTIMAL);
        }
      }
    }
  }

  /** Sparse graphs have the many-sided separators that the orientation of blocks must get right. */
  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void agreesWithBlocksBeyondBruteForce(String measure) {
    for (int seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
      Random random = new Random(seed);
      int hubs = 4 + random.nextInt(6);
      List<VertexSet> edges = new ArrayList<>();
      int size = hubs;
      for (; size < 17; size++) {
        for (int i = 2 + random.nextInt(2); i > 0; i--) {
          int other = random.nextInt(random.nextBoolean() ? hubs : size);
          edges.add(
              VertexSet.of(size, other, random.nextInt(5) == 0 ? random.nextInt(size) : other));
        }
      }
      Problem problem = Fixtures.problem(Hypergraph.numbered(size, edges), measure);
      Settings settings = Fixtures.settings(measure);
      settings = settings.with(settings.strategy().withEngine(Engine.FORESTS));
      Rational width = Fixtures.solve(problem.hypergraph(), settings).upper();
      boolean needed = false;
      for (CliqueGraph atom : Atoms.of(problem.primalGraph())) {
        BitGraph bits = new BitGraph(atom);
        assertEquals(
            OrderSearch.Outcome.FOUND,
            problem.blocks(bits, Limit.atMost(width)).advance(Long.MAX_VALUE),
            "seed " + seed);
        needed |=
            problem.blocks(bits, Limit.below(width)).advance(Long.MAX_VALUE)
                == OrderSearch.Outcome.REFUTED;
      }
      assertTrue(needed, "seed " + seed);
    }
  }
}
