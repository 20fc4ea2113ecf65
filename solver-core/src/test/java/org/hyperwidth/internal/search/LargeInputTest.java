package org.hyperwidth.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.lower.LocalBound;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.upper.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LargeInputTest {
  private static List<int[]> family(String name, int n) {
    IntFunction<Stream<int[]>> at =
        switch (name) {
          case "cycle" -> v -> Stream.of(new int[] {v, (v + 1) % n});
          case "triples" -> v -> Stream.of(new int[] {v, (v + 1) % n, (v + 2) % n});
          case "wheel" -> v -> Stream.of(new int[] {v, (v + 1) % n}, new int[] {v, n});
          case "twoHubs" -> v -> Stream.of(new int[] {v, n}, new int[] {v, n + 1});
          case "ladder" -> v -> grid(2, n, v);
          case "grid3" -> v -> grid(3, n, v);
          default -> v -> grid(4, n, v);
        };
    return IntStream.range(0, n).boxed().flatMap(at::apply).toList();
  }

  private static Stream<int[]> grid(int rows, int n, int v) {
    return Stream.of(
        new int[] {v, v + rows < n ? v + rows : v}, new int[] {v, (v + 1) % rows > 0 ? v + 1 : v});
  }

  @ParameterizedTest
  @CsvSource({
    "cycle,2,2",
    "triples,2,4",
    "ladder,2,2",
    "grid3,2,3",
    "grid4,3,4",
    "wheel,2,3",
    "twoHubs,2,2"
  })
  void longThinInputsAreProvedOptimal(String name, String cover, String tw) {
    Random random = new Random(5);
    List<int[]> edges = new ArrayList<>(family(name, 6000));
    Collections.shuffle(edges, random);
    Hypergraph.Builder builder = Hypergraph.builder();
    edges.forEach(
        edge ->
            builder.edge("e", Arrays.stream(edge).mapToObj(v -> "v" + v).toArray(String[]::new)));
    for (String measure : List.of("ghw", "fhw", "tw")) {
      Settings settings = Fixtures.settings(measure);
      settings = settings.with(settings.patience().withTimeout(Duration.ofSeconds(30)));
      settings = measure.equals("tw") ? settings.with(settings.question().explained()) : settings;
      CheckedResult answer = Fixtures.solve(builder.build(), settings);
      String expected = measure.equals("tw") ? tw : cover;
      assertEquals(
          List.of(expected, expected), List.of("" + answer.lower(), "" + answer.upper()), measure);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void windowsNeverOvershootAndSweepsKeepTheirLimit(String measure) {
    int swept = 0;
    for (int seed = 0; seed < 200; seed++) {
      Hypergraph h = seed % 2 == 0 ? Fixtures.degreeTwo(seed, 12) : Fixtures.random(seed, 12);
      Rational width = new BruteForce(h).width(measure);
      Problem problem = Fixtures.problem(h, measure);
      for (CliqueGraph graph : Atoms.of(problem.primalGraph())) {
        Goal goal = new Goal(null, Rational.ZERO);
        Atom atom = new Atom(graph, Solution.of(problem, graph, Ints.range(graph.size()), null));
        new LocalBound(problem, atom, goal).around(0, 3 + seed % 7, 1_000_000);
        assertFalse(width.isLessThan(goal.lower()), "seed " + seed);
        Optional<int[]> order =
            new Sweep(problem, graph, Limit.atMost(width), 14 + seed % 6, 10_000).run();
        if (order.isPresent()) {
          assertNotNull(
              Solution.ifWithin(problem, graph, order.get(), Limit.atMost(width)), "seed " + seed);
          swept++;
        }
      }
    }
    assertTrue(swept > 200);
  }

  @Test
  void minimumDegreeIsExactOnPartialTwoTreesWithHubs() {
    Random random = new Random(3);
    List<VertexSet> edges = new ArrayList<>(List.of(VertexSet.of(0, 1)));
    int size = 20_000;
    for (int v = 2; v < size; v++) {
      VertexSet base =
          edges.get(
              random.nextInt(random.nextBoolean() ? Math.min(30, edges.size()) : edges.size()));
      edges.add(VertexSet.of(base.get(0), v));
      edges.add(VertexSet.of(base.get(1), v));
    }
    CliqueGraph graph = CliqueGraph.of(Hypergraph.numbered(size, edges), true);
    int[] order = MinimumDegree.order(graph);
    assertEquals(size, VertexSet.of(order).size());
    assertEquals(
        3,
        Arrays.stream(new CliqueTree(graph, order).bags)
            .mapToInt(bag -> bag.length)
            .max()
            .orElseThrow());
  }
}
