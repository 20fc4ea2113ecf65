package org.hyperwidth.internal.family;

import static org.hyperwidth.internal.family.FamiliesTest.review;
import static org.hyperwidth.internal.family.FamiliesTest.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Check;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.Shapes;
import org.hyperwidth.Verdict;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.pool.Pool;
import org.hyperwidth.internal.pool.Variations;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.WidthSearch;
import org.hyperwidth.internal.solve.CheckedResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PooledFamiliesTest {
  private static WidthFamily.Members open(Hypergraph h, String measure, int delta, Solver solver) {
    Settings settings = Fixtures.settings(measure);
    settings =
        settings
            .with(settings.strategy().withSolver(solver))
            .with(
                settings
                    .question()
                    .withParameters(
                        measure.equals("fdelta") ? Map.of("delta", "" + delta) : Map.of()));
    return ((WidthFamily) Fixtures.HOST.measure(settings)).open(h, new Run(settings, h));
  }

  @ParameterizedTest
  @EnumSource(names = {"ORTOOLS", "SAT4J"})
  void aMasterBeatsAPoolJustIfSomeWeightingDoes(Solver solver) {
    for (int seed = 0; seed < 60; seed++) {
      Hypergraph h = Fixtures.degreeTwo(seed, 7);
      Random random = new Random(seed);
      int delta = 2 + seed % 3;
      for (CliqueGraph graph : FamilySearch.parts(h)) {
        Pool pool = new Pool(graph, 0);
        Variations variations = new Variations(pool);
        for (int i = 0; i < 2; i++) {
          variations.add(pool.add(Fixtures.shuffled(graph.size(), random)), 0, 1, 0);
        }
        WidthFamily.PoolMaster master =
            (WidthFamily.PoolMaster)
                open(h, "fdelta", delta, solver).master(VertexSet.of(graph.vertices));
        pool.options()
            .forEach(option -> master.offer(option.block(), option.bag(), option.children()));
        int[] most = {0};
        FamiliesTest.weightings(
            h,
            delta,
            new int[h.vertexCount()],
            0,
            weights -> {
              while (pool
                  .cheapest(
                      bag -> FamiliesTest.sum(weights, BruteForce.mask(bag)) > most[0] ? 1 : 0)
                  .stream()
                  .anyMatch(bag -> FamiliesTest.sum(weights, BruteForce.mask(bag)) > most[0])) {
                most[0]++;
              }
            });
        assertTrue(master.beat(Rational.of(most[0] - 1, delta)).member() != null, "seed " + seed);
        assertEquals(null, master.beat(Rational.of(most[0], delta)).member(), "seed " + seed);
      }
    }
  }

  /**
   * With weights of 0 and 1 the members are the independent sets, and the maximal ones are few
   * enough to try.
   */
  @Test
  void fDeltaOfALargerInputIsTheWorstOfAllIndependentSets() {
    for (int seed = 0; seed < 3; seed++) {
      Hypergraph h = Shapes.shuffled(Shapes.halin(9 + seed, seed), seed);
      CliqueGraph graph = CliqueGraph.of(h, false);
      Run run = new Run(Fixtures.settings("fdelta"), h);
      Set<Rational> widths = new HashSet<>();
      FamiliesTest.weightings(
          h,
          1,
          new int[h.vertexCount()],
          0,
          weights -> {
            if (Arrays.stream(graph.vertices)
                .allMatch(
                    v ->
                        weights[v] > 0
                            || IntStream.range(0, h.degree(v))
                                .anyMatch(
                                    i ->
                                        FamiliesTest.sum(
                                                weights,
                                                BruteForce.mask(h.edge(h.incidentEdge(v, i))))
                                            > 0))) {
              BagEvaluator member =
                  bag -> BagValue.of(Rational.of(bag.stream().map(v -> weights[v]).sum()));
              widths.add(
                  new WidthSearch(h, new MemberFunction("member", member), run).solve().upper());
            }
          });
      assertEquals(Collections.max(widths), solve(h, "fdelta", 1, Solver.AUTO).upper());
    }
  }

  @Test
  void contractionKeepsTheWidthOfWeights() {
    for (int seed = 0; seed < 15; seed++) {
      Hypergraph h =
          Shapes.shuffled(
              seed % 3 == 0
                  ? Shapes.grid(2, 110, true)
                  : seed % 3 == 1 ? Shapes.halin(25, seed) : Shapes.grid(4, 7, false),
              seed);
      Random random = new Random(seed);
      WidthFamily.Member member =
          open(h, "adw", 0, Solver.AUTO)
              .read(
                  IntStream.range(0, h.vertexCount())
                      .boxed()
                      .collect(
                          Collectors.toMap(
                              h::vertexName,
                              v ->
                                  Rational.of(
                                      random.nextInt(40) == 0 ? 2 : 5 + random.nextInt(2), 12))));
      Run run = new Run(Fixtures.settings("adw"), h);
      MemberSolver solver =
          new MemberSolver(
              h, CliqueGraph.of(h, false), member, Rational.ZERO, Rational.of(100), run);
      solver.solve();
      assertEquals(
          new WidthSearch(h, new MemberFunction("member", member.evaluator()), run).solve().upper(),
          solver.gain().orElseThrow(),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,true,3/2", "2,true,5/2", "3,true,7/2", "4,false,5/2"})
  void longInputsCloseWithAWitnessOfLinearSize(int rows, boolean ring, String width) {
    Hypergraph h = Shapes.shuffled(Shapes.grid(rows, 600 / rows, ring), rows);
    for (String measure : List.of("fdelta", "fdelta-star", "adw")) {
      CheckedResult answer = solve(h, measure, 6, Solver.AUTO);
      assertEquals(width, answer.upper().toString());
      int bags = answer.familyBound().orElseThrow().pooledBags();
      assertTrue(bags >= 600 && bags < 30 * 600, "bags " + bags);
      assertEquals(
          List.of(),
          Fixtures.LIBRARY
              .verify(
                  Hyperwidth.readWitness(Input.text(answer.toJson()), h),
                  Request.usualWidth().solver(Solver.SAT4J),
                  Check.STANDARD.strict())
              .violations());
    }
  }

  /** A ring with a square and a tail on one of its edges: a pool, a list and a fixed bag. */
  @Test
  void verifyChecksAPoolWithTheOtherSolverAndCatchesTampering() {
    List<int[]> edges = new ArrayList<>(Shapes.cycle(110));
    edges.addAll(
        List.of(
            new int[] {0, 110}, new int[] {110, 111}, new int[] {111, 1}, new int[] {111, 112}));
    Hypergraph h = Shapes.of(edges);
    String json = solve(h, "fdelta", 2, Solver.AUTO).toJson();
    Verdict verdict = review(h, json);
    assertTrue(
        verdict.valid()
            && verdict.unchecked().isEmpty()
            && verdict
                .steps()
                .toString()
                .matches(".*(checked by ortools|ortools gave no answer).*"),
        verdict.toString());
    Map.of(
            json.replace("\"3/2\"", "\"1\""), "on every decomposition",
            json.replaceFirst("\"children\": \\[\\d+", "\"children\": [9999"), "no earlier block",
            json.replaceFirst("\"children\": \\[\\d+,?", "\"children\": ["), "pool 1",
            json.replaceFirst("\"adds\": \\[", "\"adds\": [\"nobody\","), "which no edge has",
            json.replaceAll("(?s)\"parts\": .*\"warnings\"", "\"parts\": []}, \"warnings\""),
                "on every decomposition")
        .forEach(
            (forged, complaint) ->
                assertTrue(
                    review(h, forged).violations().toString().contains(complaint), complaint));
  }

  /** Such a family knows neither pools nor guesses, nor that its members are modular. */
  @Test
  void aFamilyOfTheReleasedInterfaceGetsTheSameWidthFromLists() {
    for (int seed = 0; seed < 20; seed++) {
      Hypergraph h = Fixtures.degreeTwo(seed, 14);
      WidthFamily.Members own = open(h, "adw", 0, Solver.AUTO);
      WidthFamily.Members released =
          new WidthFamily.Members() {
            @Override
            public WidthFamily.Master master(VertexSet part) {
              WidthFamily.Master master = own.master(part);
              return new WidthFamily.Master() {
                @Override
                public Rational add(List<VertexSet> bags) {
                  return master.add(bags);
                }

                @Override
                public WidthFamily.Challenge beat(Rational threshold) {
                  return master.beat(threshold);
                }
              };
            }

            @Override
            public WidthFamily.Member read(Map<String, Rational> values) {
              return own.read(values);
            }

            @Override
            public String proofMethod() {
              return own.proofMethod();
            }
          };
      FamilySearch.State state =
          new FamilySearch(h, run -> released, null, new Run(Fixtures.settings("adw"), h)).solve();
      assertEquals(solve(h, "adw", 0, Solver.AUTO).upper(), state.upper());
      assertEquals(state.upper(), state.lower());
    }
  }

  @Test
  void matchesTheKnownWidthsOfTheCorpus() throws IOException {
    for (Map<String, String> row : Fixtures.table(Fixtures.corpus("families/widths.csv"))) {
      if (!row.getOrDefault("fdelta6", "").isEmpty()) {
        Hypergraph h = Hyperwidth.read(Fixtures.corpus("families/" + row.get("file")));
        assertEquals(
            row.get("fdelta6"),
            solve(h, "fdelta", 6, Solver.AUTO).upper().toString(),
            row.get("file"));
      }
    }
  }
}
