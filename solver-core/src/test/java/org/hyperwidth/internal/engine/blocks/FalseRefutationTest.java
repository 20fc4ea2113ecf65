package org.hyperwidth.internal.engine.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperwidth.FeasibleBlocks;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.graph.Triangulation;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** End to end, a heuristic that finds the decomposition would hide an engine that misses it. */
class FalseRefutationTest {
  /**
   * Each bag is the union of k edges, or for treewidth has k + 1 vertices. Further edges lie inside
   * bags.
   */
  private static Hypergraph planted(int size, int k, boolean covers, Random random) {
    int[] names = Fixtures.shuffled(size, random);
    int bagSize = covers ? 2 * k + random.nextInt(k) : k + 1;
    List<int[]> bags = new ArrayList<>();
    List<VertexSet> edges = new ArrayList<>();
    for (int next = 0; next < size; ) {
      int[] parent =
          bags.isEmpty()
              ? new int[0]
              : bags.get(bags.size() - 1 - random.nextInt(Math.min(3, bags.size())));
      int shared = Math.max(0, parent.length - 1 - random.nextInt(2));
      int fresh = Math.min(size - next, bagSize - shared);
      int[] members =
          IntStream.concat(
                  Arrays.stream(Fixtures.shuffled(parent.length, random))
                      .limit(shared)
                      .map(i -> parent[i]),
                  Arrays.stream(names, next, next + fresh))
              .toArray();
      int[] bag = Ints.map(Fixtures.shuffled(members.length, random), members);
      next += fresh;
      bags.add(bag);
      for (int e = 0; covers && e < k; e++) {
        edges.add(
            VertexSet.of(Arrays.copyOfRange(bag, e * bag.length / k, (e + 1) * bag.length / k)));
      }
      for (int i = 1; i < bag.length; i++) {
        edges.add(VertexSet.of(bag[i], bag[random.nextInt(i)]));
      }
    }
    return Hypergraph.numbered(size, edges);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void theEngineAloneFindsAPlantedDecomposition(String measure) {
    int tight = 0;
    for (int seed = 0; seed < 120; seed++) {
      int k = (measure.equals("tw") ? 3 : 2) + seed % 2;
      Problem problem =
          Fixtures.problem(
              planted(15 + seed * 185 / 119, k, !measure.equals("tw"), new Random(seed)), measure);
      CliqueGraph graph = problem.primalGraph();
      Limit limit = Limit.atMost(Rational.of(k));
      BlockSearch search = problem.blocks(new BitGraph(graph), limit);
      assertEquals(OrderSearch.Outcome.FOUND, search.advance(Long.MAX_VALUE), "seed " + seed);
      tight +=
          Solution.of(problem, graph, search.order(), limit).width().equals(limit.bound()) ? 1 : 0;
    }
    assertTrue(tight > 100, tight + " decompositions reach the limit");
  }

  /** Mixes good and senseless bags into a search that has begun. */
  private static void suggestSome(BlockSearch search, BitGraph graph, Random random) {
    for (int round = 0; round < 3; round++) {
      List<long[]> bags =
          new ArrayList<>(Triangulation.minimalBags(graph, Fixtures.shuffled(graph.size, random)));
      for (int i = 0; i < 30; i++) {
        bags.add(graph.setOf(random.ints(1 + random.nextInt(6), 0, graph.size).toArray()));
      }
      search.suggest(bags);
      search.advance(random.nextInt(60));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void suggestionsLoseNoDecomposition(String measure) {
    for (int seed = 0; seed < 200; seed++) {
      Hypergraph h = Fixtures.degreeTwo(seed, 9 + seed % 16);
      Problem problem = Fixtures.problem(h, measure);
      BitGraph graph = new BitGraph(problem.primalGraph());
      if (graph.components(graph.all()).size() == 1) {
        Limit limit = Limit.atMost(Fixtures.solve(h, Fixtures.settings(measure)).upper());
        BlockSearch search = problem.blocks(graph, limit);
        suggestSome(search, graph, new Random(seed));
        assertEquals(OrderSearch.Outcome.FOUND, search.advance(Long.MAX_VALUE), "seed " + seed);
        assertEquals(
            limit.bound(),
            Solution.of(problem, problem.primalGraph(), search.order(), limit).width());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"tw,false", "ghw,false", "fhw,false", "tw,true", "ghw,true", "fhw,true"})
  void aRefutationHasSeenEverySmallFeasibleBlock(String measure, boolean withSuggestions) {
    int blocks = 0;
    for (int seed = 0; seed < 250; seed++) {
      Hypergraph h =
          seed % 2 == 0 ? Fixtures.degreeTwo(seed, 9 + seed % 9) : Fixtures.random(seed, 17);
      Problem problem = Fixtures.problem(h, measure);
      Limit limit = Limit.below(Fixtures.solve(h, Fixtures.settings(measure)).upper());
      FeasibleBlocks expected =
          new FeasibleBlocks(
              h,
              bag -> limit.admits(problem.evaluator().evaluate(FeasibleBlocks.set(bag)).value()));
      if (h.vertexCount() >= 9 && expected.isConnected()) {
        BitGraph graph = new BitGraph(problem.primalGraph());
        Set<VertexSet> seen = new HashSet<>();
        BlockSearch.Ranking noting =
            (block, separator) -> {
              seen.add(VertexSet.of(Ints.map(Bits.members(block), graph.vertices)));
              return Bits.size(block);
            };
        BlockSearch search =
            new BlockSearch(
                graph,
                problem.screen(graph, limit),
                problem.largestBag(limit),
                graph.none(),
                noting,
                problem.run());
        if (withSuggestions) {
          suggestSome(search, graph, new Random(seed));
        }
        assertEquals(OrderSearch.Outcome.REFUTED, search.advance(Long.MAX_VALUE));
        List<VertexSet> small = expected.small();
        assertEquals(
            List.of(),
            small.stream().filter(block -> !seen.contains(block)).toList(),
            "seed " + seed);
        blocks += small.size();
      }
    }
    assertTrue(blocks > 500, blocks + " blocks");
  }
}
