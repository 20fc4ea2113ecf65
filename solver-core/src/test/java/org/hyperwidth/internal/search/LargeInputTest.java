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
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.Engine;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.Shapes;
import org.hyperwidth.Status;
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
  @CsvSource({"cylinder,4,6", "halin,4,3", "sierpinski,5,4", "k4,5,7"})
  void longInputsAreClosedWhateverTheirShape(String name, int cover, int tw) {
    List<int[]> edges =
        switch (name) {
          case "cylinder" -> Shapes.grid(3, 1500, true);
          case "halin" -> Shapes.halin(2500, 1);
          case "sierpinski" -> Shapes.sierpinski(6);
          default -> Shapes.thickK4(400);
        };
    for (String measure : List.of("ghw", "fhw", "tw")) {
      Result result =
          Fixtures.LIBRARY.solve(
              Shapes.shuffled(edges, 7),
              Request.width(measure).threads(1).timeout(Duration.ofMinutes(1)));
      Rational width = Rational.of(measure.equals("tw") ? tw : cover);
      assertEquals(List.of(width, width), List.of(result.lower(), result.upper()), measure);
    }
  }

  @Test
  void anAtomThatStaysOpenDoesNotHideTheBoundOfAnother() {

    // The first has the larger bags to begin with. The second has treewidth 40, which settles both.
    List<int[]> edges = new ArrayList<>(Shapes.grid(24, 200, false));
    IntStream.range(0, 42)
        .forEach(
            v ->
                IntStream.range(0, v)
                    .filter(u -> u != (v ^ 1))
                    .forEach(u -> edges.add(new int[] {4800 + u, 4800 + v})));
    Result result =
        Fixtures.LIBRARY.solve(
            Shapes.shuffled(edges, 1), Request.width("tw").timeout(Duration.ofMinutes(2)));
    assertEquals(
        List.of(Rational.of(40), Rational.of(40)), List.of(result.lower(), result.upper()));
  }

  @Test
  void theForestsEngineAndBudgetsTakeLongInputs() {
    Hypergraph ladder = Shapes.shuffled(Shapes.grid(2, 20_000, false), 1);
    Request request = Request.width("ghw").timeout(Duration.ofMinutes(1));
    Result budgeted = Fixtures.LIBRARY.solve(ladder, request.maxSplit(2).maxIrregularity(1));
    assertEquals(
        List.of(Status.OPTIMAL, BudgetStatus.KEPT), List.of(budgeted.status(), budgeted.budget()));
    Result strip =
        Fixtures.LIBRARY.solve(
            Shapes.of(Shapes.grid(3, 2_000, false)), request.engine(Engine.FORESTS));
    assertEquals(List.of(Rational.of(2), Rational.of(2)), List.of(strip.lower(), strip.upper()));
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
        Sweep sweep = new Sweep(problem, graph, Limit.atMost(width), 14 + seed % 6, 10_000);
        Optional<int[]> order = seed % 3 == 0 ? sweep.runThinnestFirst() : sweep.run(seed % 3 == 1);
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
