package org.hyperwidth.internal.engine.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiblingsTest {
  private record Answer(OrderSearch.Outcome outcome, Set<BitSet> smallBlocks) {}

  /** Each vertex lies in two or, now and then, three of the edges. */
  private static Hypergraph lowDegree(int edgeCount, int vertices, Random random) {
    List<List<Integer>> edges = new ArrayList<>();
    IntStream.range(0, edgeCount).forEach(e -> edges.add(new ArrayList<>()));
    for (int v = 0; v < vertices; v++) {
      edges.get(v % edgeCount).add(v);
      for (int i = random.nextInt(8) == 0 ? 2 : 1; i > 0; i--) {
        edges.get(v < edgeCount ? (v + 1) % edgeCount : random.nextInt(edgeCount)).add(v);
      }
    }
    return Shapes.of(edges.stream().map(e -> e.stream().mapToInt(v -> v).toArray()).toList());
  }

  private static Answer search(Problem problem, BitGraph graph, BagScreen screen) {
    Set<BitSet> small = new HashSet<>();
    BlockSearch.Ranking collecting =
        (block, separator) -> {
          if (2 * Bits.size(block) + Bits.size(separator) <= graph.size
              && graph.components(block).size() == 1) {
            small.add(BitSet.valueOf(block));
          }
          return Bits.size(block);
        };
    OrderSearch.Outcome outcome =
        new BlockSearch(
                graph, screen, BlockSearch.ANY_SIZE, graph.none(), collecting, problem.run())
            .advance(Long.MAX_VALUE);
    return new Answer(outcome, outcome == OrderSearch.Outcome.REFUTED ? small : Set.of());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void leavingOutTailsLosesNoSmallBlock(boolean isGraph) {
    int withRooms = 0;
    for (int seed = 0; seed < 60; seed += 2) {
      Random random = new Random(seed);
      int size = 14 + seed / 3;
      List<int[]> edges = new ArrayList<>(Shapes.cycle(size + 20));
      IntStream.range(0, size + 20).forEach(i -> edges.add(random.ints(2, 0, size + 20).toArray()));
      Hypergraph h = isGraph ? Shapes.of(edges) : lowDegree(size, 7 * size / 4, random);
      Problem problem = Fixtures.problem(h, "ghw");
      BitGraph graph = new BitGraph(problem.primalGraph());
      Rational width = Fixtures.solve(h, Fixtures.settings("ghw")).upper();
      for (Limit limit : List.of(Limit.below(width), Limit.atMost(width))) {
        BagScreen screen = problem.screen(graph, limit);
        Answer withAllTails = search(problem, graph, bag -> screen.fits(bag, bag, graph.none()));
        assertEquals(limit.strict(), withAllTails.outcome == OrderSearch.Outcome.REFUTED);
        assertEquals(withAllTails, search(problem, graph, screen), "seed " + seed);
        withRooms += withAllTails.smallBlocks.size() > 12 * graph.size ? 1 : 0;
      }
    }
    assertTrue(withRooms >= 3, withRooms + " searches were long enough to use rooms");
  }

  @Test
  void coversWithoutSomeEdgesMatchBruteForce() {
    int refused = 0;
    int forced = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Hypergraph h = lowDegree(8, 16, random);
      Problem problem = Fixtures.problem(h, "ghw");
      BitGraph graph = new BitGraph(problem.primalGraph());
      long[] bag = graph.setOf(random.ints(5, 0, graph.size).toArray());
      List<long[]> sets = List.of(graph.setOf(new int[] {random.nextInt(graph.size)}));
      long[] edges =
          IntStream.range(0, h.edgeCount())
              .mapToLong(
                  e ->
                      graph
                          .setOf(
                              Ints.map(h.edge(e).stream().toArray(), Ints.inverse(graph.vertices)))[
                          0])
              .toArray();
      long[] allowed =
          Arrays.stream(edges)
              .filter(e -> Arrays.stream(edges).noneMatch(f -> f != e && (e & ~f) == 0))
              .filter(e -> (sets.get(0)[0] & ~e) != 0)
              .toArray();
      long common = -1L;
      for (long a : allowed) {
        for (long b : allowed) {
          for (long c : allowed) {
            common &= (bag[0] & ~(a | b | c)) == 0 ? a | b | c : -1L;
          }
        }
      }
      long[] covered = graph.none();
      BagScreen screen = problem.screen(graph, Limit.atMost(Rational.of(3)));
      assertEquals(common != -1L, screen.fitsWithout(bag, sets, covered), "seed " + seed);
      assertEquals(0, covered[0] & ~common, "seed " + seed);
      refused += common == -1L ? 1 : 0;
      forced += common != -1L && (covered[0] & ~bag[0]) != 0 ? 1 : 0;
    }
    assertTrue(refused > 50 && forced > 50, refused + " refused, " + forced + " forced");
  }
}
