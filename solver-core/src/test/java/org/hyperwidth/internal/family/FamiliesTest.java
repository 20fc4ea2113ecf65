package org.hyperwidth.internal.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Check;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.Verdict;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.io.NumberTable;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.CheckedResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FamiliesTest {
  static CheckedResult solve(Hypergraph h, String measure, int delta, Solver solver) {
    Settings settings = Fixtures.settings(measure);
    settings = settings.with(settings.strategy().withSolver(solver));
    if (measure.startsWith("fdelta")) {
      settings = settings.with(settings.question().withParameters(Map.of("delta", "" + delta)));
    }
    CheckedResult answer = Fixtures.solve(h, settings);
    assertEquals(Status.OPTIMAL, answer.status());
    return answer;
  }

  private static Rational width(Hypergraph h, String measure, int delta) {
    return solve(h, measure, delta, Solver.AUTO).upper();
  }

  static Verdict review(Hypergraph h, String json) {
    return Fixtures.LIBRARY.verify(
        Hyperwidth.readWitness(Input.text(json), h),
        Request.usualWidth(),
        Check.STANDARD.strict().tolerance(Rational.ZERO));
  }

  private static Hypergraph cycles(int count, int length) {
    return Hypergraph.numbered(
        count * length,
        IntStream.range(0, count * length)
            .mapToObj(v -> VertexSet.of(v, v - v % length + (v + 1) % length))
            .toList());
  }

  /** Visits every weighting with at most delta on each edge. */
  static void weightings(Hypergraph h, int delta, int[] weights, int next, Consumer<int[]> visit) {
    if (next == weights.length) {
      visit.accept(weights);
      return;
    }
    for (;
        IntStream.range(0, h.edgeCount())
            .allMatch(e -> sum(weights, BruteForce.mask(h.edge(e))) <= delta);
        weights[next]++) {
      weightings(h, delta, weights, next + 1, visit);
    }
    weights[next] = 0;
  }

  static int sum(int[] weights, int bag) {
    return IntStream.range(0, weights.length).map(v -> weights[v] * (bag >> v & 1)).sum();
  }

  @ParameterizedTest
  @EnumSource(names = {"ORTOOLS", "SAT4J"})
  void fDeltaIsTheWorstOfAllWeightingsAndItsDecompositionsBoundEach(Solver solver) {
    for (int seed = 0; seed < 100; seed++) {
      Hypergraph h = seed % 3 == 0 ? Fixtures.degreeTwo(seed, 6) : Fixtures.random(seed, 7);
      int delta = 1 + seed % 4;
      CheckedResult answer = solve(h, "fdelta", delta, solver);
      BruteForce brute = new BruteForce(h);
      Set<Rational> widths = new HashSet<>();
      weightings(
          h,
          delta,
          new int[h.vertexCount()],
          0,
          weights -> {
            IntFunction<Rational> value = bag -> Rational.of(sum(weights, bag), delta);
            widths.add(brute.width(value));
            assertTrue(
                answer.decompositions().stream()
                    .anyMatch(
                        d ->
                            d.bags().stream()
                                .noneMatch(
                                    bag ->
                                        answer
                                            .upper()
                                            .isLessThan(
                                                value.apply(BruteForce.mask(bag.vertices()))))));
          });
      assertEquals(Collections.max(widths), answer.upper(), "seed " + seed);
      assertEquals(delta < h.rank(), answer.warnings().toString().contains("guarantee"));
    }
  }

  @Test
  void theWidthsFormAChainAndEachSavedResultVerifies() {
    Set<String> strictSteps = new HashSet<>();
    for (int seed = 0; seed < 120; seed++) {
      Hypergraph h = seed % 3 == 0 ? Fixtures.degreeTwo(seed, 6) : Fixtures.random(seed, 6);
      int delta = 2 + seed % 3;
      Rational below = Rational.ZERO;
      for (String measure : List.of("fdelta", "fdelta-star", "adw", "subw", "fhw", "ghw")) {
        CheckedResult answer =
            solve(
                h,
                measure,
                delta,
                seed % 4 == 0 && measure.matches("fdelta.*|adw") ? Solver.SAT4J : Solver.AUTO);
        assertFalse(answer.upper().isLessThan(below), measure + " at seed " + seed);
        assertEquals(List.of(), review(h, answer.toJson()).violations());
        if (measure.equals("fdelta-star")) {
          assertFalse(below.plus(below).isLessThan(answer.upper()));
        }
        if (below.isLessThan(answer.upper())) {
          strictSteps.add(measure);
        }
        below = answer.upper();
      }
    }
    assertTrue(
        strictSteps.containsAll(Set.of("fdelta-star", "adw", "fhw", "ghw")),
        strictSteps.toString());
  }

  /** The two masters share nothing, and a fine enough grid holds the worst continuous member. */
  @Test
  void adaptiveWidthIsFDeltaOnAFineGrid() {
    for (int seed = 0; seed < 60; seed++) {
      Hypergraph h = Fixtures.random(seed, 10);
      CheckedResult adw = solve(h, "adw", 0, Solver.AUTO);
      int delta = 60;
      for (Rational weight : adw.member().values()) {
        delta *= weight.times(Rational.of(delta)).denominator().intValueExact();
      }
      assertEquals(adw.upper(), width(h, "fdelta", delta), "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "4,adw,3/2",
    "4,subw,3/2",
    "4,fhw,2",
    "5,subw,5/3",
    "6,subw,5/3",
    "7,subw,7/4",
    "9,subw,9/5",
    "12,subw,11/6"
  })
  void cycles(int length, String measure, String expected) {
    assertEquals(expected, width(cycles(1, length), measure, 0).toString());
  }

  @Test
  void eachAtomHasItsOwnChoice() {
    for (int count : new int[] {5, 40}) {
      CheckedResult answer = solve(cycles(count, 4), "subw", 0, Solver.AUTO);
      assertEquals("3/2", answer.upper().toString());
      assertEquals(count == 5 ? 32 : 2, answer.decompositions().size());
      assertTrue(review(cycles(count, 4), answer.toJson()).valid());
    }
  }

  @Test
  void verifyCatchesEachKindOfTampering() {
    Hypergraph h = cycles(2, 4);
    String json = solve(h, "fdelta", 4, Solver.AUTO).toJson();
    Map.of(
            json.replace("\"1/2\"", "\"3/4\""),
            "not legal",
            json.replace("\"1/2\"", "\"1/3\""),
            "not legal",
            json.replace("\"1/2\"", "\"1/4\""),
            "below the lower bound",
            json.replace("\"3/2\"", "\"5/4\""),
            "on every decomposition",
            json.replaceFirst("\"vertices\": \\[\"\\d\",", "\"vertices\": ["),
            "decomposition 1",
            json.substring(0, json.lastIndexOf(",\n  {\"bags\"")) + "]}",
            "on every decomposition")
        .forEach(
            (forged, complaint) ->
                assertTrue(review(h, forged).violations().toString().contains(complaint), forged));
  }

  @Test
  void decidesAndTimesOut() {
    Request request = Request.width("fdelta").parameter("delta", "4");
    assertEquals(
        Status.AT_MOST,
        Hyperwidth.load().solve(cycles(1, 4), request.atMost(Rational.parse("1.6"))).status());
    assertEquals(
        Status.EXCEEDS,
        Hyperwidth.load().solve(cycles(1, 4), request.atMost(Rational.parse("1.4"))).status());
    Random random = new Random(1);
    Hypergraph hard =
        Hypergraph.numbered(
            150,
            Stream.generate(() -> VertexSet.of(random.ints(3, 0, 150).toArray()))
                .limit(400)
                .toList());
    Result result = Hyperwidth.load().solve(hard, request.timeout(Duration.ofMillis(500)));
    assertEquals(Status.BOUNDS, result.status());
    assertTrue(review(hard, result.toJson()).valid());
  }

  @Test
  void aModularFunctionIsAnOrdinaryWidth(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      Hypergraph h = Fixtures.random(seed, 10);
      int[] weights = new Random(seed).ints(h.vertexCount(), 0, 9).toArray();
      Path file =
          Files.write(
              folder.resolve("w.csv"),
              IntStream.range(0, weights.length)
                  .mapToObj(v -> h.vertexName(v) + "," + weights[v] / 4.0)
                  .toList());
      Settings settings = Fixtures.settings("modular");
      settings =
          settings.with(settings.question().withParameters(Map.of("weights", file.toString())));
      assertEquals(
          new BruteForce(h).width(bag -> Rational.of(sum(weights, bag), 4)),
          Fixtures.solve(h, settings).upper());
    }
    Fixtures.assertSurvivesMutations(
        "name,weight\n\"a b\",1.5\nc = 3/2\nd 7\n",
        source -> NumberTable.read(source, "d"::equals));
  }

  @Test
  void matchesTheCorpus() throws IOException {
    for (Map<String, String> row : Fixtures.table(Fixtures.corpus("small/widths.csv"))) {
      Hypergraph h = Hyperwidth.read(Fixtures.corpus("small/" + row.get("file")));
      for (int delta : new int[] {3, 4, 6}) {
        for (Solver solver : List.of(Solver.ORTOOLS, Solver.SAT4J)) {
          assertEquals(
              row.get("fdelta" + delta),
              solve(h, "fdelta", delta, solver).upper().toString(),
              row.get("file"));
        }
      }
    }
  }
}
