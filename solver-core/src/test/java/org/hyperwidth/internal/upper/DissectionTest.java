package org.hyperwidth.internal.upper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.DisjointPaths;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.graph.MinimumFill;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DissectionTest {
  private static int largestBag(List<int[]> edges, long ceiling) {
    CliqueGraph graph = CliqueGraph.of(Shapes.shuffled(edges, 1), true);
    int[] order = Dissection.order(graph, MinimumDegree.order(graph), ceiling).orElseThrow();
    assertEquals(VertexSet.of(Ints.range(graph.size())), VertexSet.of(order));
    assertEquals(graph.size(), order.length);
    return CliqueTree.largestBag(graph, order);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cycle", "cactus", "halin", "fan", "cylinder"})
  void staysWithinItsGuaranteeAndDoesNotGrowWithTheInput(String shape) {
    int[] largest =
        IntStream.of(2_000, 16_000)
            .map(
                size ->
                    largestBag(
                        switch (shape) {
                          case "cycle" -> Shapes.cycle(size);
                          case "cactus" -> Shapes.cactus(size / 2);
                          case "halin" -> Shapes.halin(size / 2, 1);
                          case "fan" ->
                              IntStream.range(1, size)
                                  .boxed()
                                  .flatMap(v -> Stream.of(new int[] {0, v}, new int[] {v, v + 1}))
                                  .toList();
                          default -> Shapes.grid(3, size / 3, true);
                        },
                        Long.MAX_VALUE))
            .toArray();

    assertTrue(
        largest[1] <= 2 * largest[0] && largest[1] < Dissection.guarantee(2),
        Arrays.toString(largest));
  }

  @Test
  void beatsMinimumDegreeWhereThatStrays() {
    CliqueGraph graph = CliqueGraph.of(Shapes.shuffled(Shapes.sierpinski(8), 1), true);
    int[] heuristic = MinimumDegree.order(graph);
    assertTrue(
        CliqueTree.largestBag(graph, Dissection.below(graph, heuristic).orElseThrow())
            < CliqueTree.largestBag(graph, heuristic));
    assertEquals(Optional.empty(), Dissection.below(graph, MinimumFill.order(graph).orElseThrow()));
  }

  @Test
  void disjointPathsAreAsManyAsTheSmallestCut() {
    for (int seed = 0; seed < 400; seed++) {
      CliqueGraph graph = CliqueGraph.of(Fixtures.random(seed, 11), true);
      int[][] neighbours = graph.neighbours();
      Random random = new Random(seed);
      DisjointPaths paths = new DisjointPaths(neighbours);
      for (int round = 0; round < 3; round++) {
        int sources = random.nextInt(1 << graph.size());
        int sinks = random.nextInt(1 << graph.size()) & ~(round == 0 ? 0 : sources);
        IntPredicate separates =
            cut -> {
              int reached = sources & ~cut;
              for (int step = 0; step < graph.size() * graph.size(); step++) {
                int v = step % graph.size();
                reached |=
                    (reached >> v & 1) == 0
                        ? 0
                        : BruteForce.mask(VertexSet.of(neighbours[v])) & ~cut;
              }
              return (reached & sinks) == 0;
            };
        int count =
            paths.count(
                IntStream.range(0, graph.size()).filter(v -> (sources >> v & 1) == 1).toArray(),
                v -> (sinks >> v & 1) == 1,
                v -> true,
                99);
        assertEquals(count, paths.cut().length);
        assertTrue(separates.test(BruteForce.mask(VertexSet.of(paths.cut()))), "seed " + seed);
        assertTrue(
            IntStream.range(0, 1 << graph.size())
                .filter(cut -> Integer.bitCount(cut) == count - 1)
                .noneMatch(separates),
            "seed " + seed);
      }
    }
  }
}
