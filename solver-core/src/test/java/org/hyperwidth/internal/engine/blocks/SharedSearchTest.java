package org.hyperwidth.internal.engine.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Eight threads on one search, with slices so short that they meet all the time. */
class SharedSearchTest {
  private static final int THREADS = 8;

  private record Answer(OrderSearch.Outcome outcome, Set<BitSet> smallBlocks) {}

  private static Answer search(
      Problem problem, CliqueGraph atom, Limit limit, int threads, ExecutorService pool) {
    BitGraph graph = new BitGraph(atom);
    Set<BitSet> small = new HashSet<>();
    BlockSearch.Ranking collecting =
        (block, separator) -> {
          if (2 * Bits.size(block) + Bits.size(separator) <= graph.size
              && graph.components(block).size() == 1) {
            assertTrue(small.add(BitSet.valueOf(block)));
          }
          return Bits.size(block);
        };
    BlockSearch first =
        new BlockSearch(
            graph,
            problem.screen(graph, limit),
            problem.largestBag(limit),
            graph.none(),
            collecting,
            problem.run());
    List<OrderSearch.Outcome> outcomes =
        IntStream.range(0, threads)
            .mapToObj(
                number ->
                    CompletableFuture.supplyAsync(
                        () -> finish(problem.reopened(problem.run()), atom, graph, limit, first),
                        pool))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .distinct()
            .toList();
    assertEquals(1, outcomes.size());
    return new Answer(
        outcomes.get(0), outcomes.get(0) == OrderSearch.Outcome.REFUTED ? small : Set.of());
  }

  private static OrderSearch.Outcome finish(
      Problem own, CliqueGraph atom, BitGraph graph, Limit limit, BlockSearch first) {
    BlockSearch search = first.shared(own.screen(graph, limit), own.run());
    OrderSearch.Outcome outcome = search.advance(20);
    for (; outcome == OrderSearch.Outcome.UNFINISHED; outcome = search.advance(20)) {
      LockSupport.parkNanos(1_000);
    }
    assertTrue(
        outcome == OrderSearch.Outcome.REFUTED
            || limit.admits(Solution.of(own, atom, search.order(), limit).width()));
    return outcome;
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void manyThreadsFindTheSameBlocksAsOne(String measure) {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    int blocks = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int size = 20 + seed / 2;
      List<int[]> edges = new ArrayList<>(Shapes.cycle(size));
      IntStream.range(0, size / 2)
          .forEach(i -> edges.add(random.ints(2 + random.nextInt(2), 0, size).toArray()));
      Hypergraph h = Shapes.of(edges);
      Problem problem = Fixtures.problem(h, measure);
      Settings one = Fixtures.settings(measure);
      Rational width = Fixtures.solve(h, one.with(one.strategy().withThreads(1))).upper();
      for (Limit limit : List.of(Limit.below(width), Limit.atMost(width))) {
        Answer alone = search(problem, problem.primalGraph(), limit, 1, pool);
        assertEquals(limit.strict(), alone.outcome == OrderSearch.Outcome.REFUTED);
        assertEquals(
            alone, search(problem, problem.primalGraph(), limit, THREADS, pool), "seed " + seed);
        blocks += alone.smallBlocks.size();
      }
    }
    pool.shutdown();
    assertTrue(blocks > 2000, blocks + " blocks");
  }

  @Test
  void aWholeRunOnEightThreadsGivesTheKnownWidth() {
    Result result =
        Fixtures.LIBRARY.solve(
            Shapes.shuffled(Shapes.grid(8, 8, false), 1), Request.width("tw").threads(THREADS));
    assertEquals(List.of(Rational.of(8), Rational.of(8)), List.of(result.lower(), result.upper()));
  }
}
