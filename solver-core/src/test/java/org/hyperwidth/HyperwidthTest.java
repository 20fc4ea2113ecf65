package org.hyperwidth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HyperwidthTest {
  private static final Hyperwidth LIBRARY = Fixtures.LIBRARY;

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void everyEngineAgreesWithBruteForce(String measure) {
    for (int seed = 0; seed < 400; seed++) {
      Hypergraph h = seed % 4 == 0 ? Fixtures.degreeTwo(seed, 11) : Fixtures.random(seed, 11);
      Rational expected = new BruteForce(h).width(measure);
      for (Engine engine : Engine.values()) {
        Result result = LIBRARY.solve(h, Request.width(measure).engine(engine));
        String label = "seed " + seed + " with " + engine;
        assertEquals(Status.OPTIMAL, result.status(), label);
        assertEquals(expected, result.upper(), label);
        assertNoRedundantBag(result.decomposition());
      }
    }
  }

  private static void assertNoRedundantBag(Decomposition decomposition) {
    for (Decomposition.Bag bag : decomposition.bags()) {
      assertEquals(
          1,
          decomposition.bags().stream()
              .filter(other -> other.vertices().containsAll(bag.vertices()))
              .count());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void decidesOnBothSidesOfTheWidth(String measure) {
    for (int seed = 0; seed < 120; seed++) {
      Hypergraph h = Fixtures.random(seed, 10);
      Rational width = new BruteForce(h).width(measure);
      Request request =
          Request.width(measure)
              .engine(List.of(Engine.values()).get(seed % Engine.values().length));
      assertEquals(Status.AT_MOST, LIBRARY.solve(h, request.atMost(width)).status());
      Result no = LIBRARY.solve(h, request.atMost(width.minus(Rational.of(1, 1000))));
      assertEquals(Status.EXCEEDS, no.status());
      assertFalse(width.isLessThan(no.lower()) || no.upper().isLessThan(width));
    }
  }

  @ParameterizedTest
  @CsvSource({"ghw,BUILTIN", "ghw,SAT4J", "ghw,ORTOOLS", "fhw,BUILTIN", "fhw,ORTOOLS"})
  void eachSolverWorksOnItsOwn(String measure, Solver solver) {
    for (int seed = 0; seed < 40; seed++) {
      Hypergraph h = Fixtures.random(seed, 9);
      Result result = LIBRARY.solve(h, Request.width(measure).solver(solver));
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(new BruteForce(h).width(measure), result.upper(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ". | -1 | 0 | 0",
        "R(a). | 0 | 1 | 1",
        "R(). | -1 | 0 | 0",
        "R(a,b), R(a,b), S(a). | 1 | 1 | 1",
        "R(a,b), S(b,c), T(c,a), U(x), V(y,z). | 2 | 2 | 3/2"
      })
  void cornerCases(String text, String tw, String ghw, String fhw) {
    Hypergraph h = Hyperwidth.parse(text);
    Map.of("tw", tw, "ghw", ghw, "fhw", fhw)
        .forEach(
            (measure, expected) -> {
              Result result = LIBRARY.solve(h, Request.width(measure));
              assertEquals(
                  List.of(expected, expected), List.of("" + result.lower(), "" + result.upper()));
            });
  }

  @Test
  void isolatedVerticesGetABagForTreewidthAndAWarningForCovers() {
    Hypergraph h = Hypergraph.numbered(3, List.of(VertexSet.of(0, 1)));
    assertEquals(2, LIBRARY.solve(h, Request.width("tw")).decomposition().bags().size());
    Result covered = LIBRARY.solve(h, Request.width("ghw"));
    assertEquals(1, covered.decomposition().bags().size());
    assertTrue(covered.warnings().get(0).contains("isolated"));
  }

  @Test
  void aTimeoutGivesBoundsAndAWitness() {
    Random random = new Random(1);
    List<VertexSet> edges =
        Stream.generate(() -> VertexSet.of(random.ints(3, 0, 200).toArray())).limit(500).toList();
    for (Engine engine : Engine.values()) {
      Request request = Request.width("fhw").engine(engine).timeout(Duration.ofMillis(300));
      Result result = LIBRARY.solve(Hypergraph.numbered(200, edges), request);
      assertEquals(Status.BOUNDS, result.status());
      assertTrue(result.lower().isLessThan(result.upper()));
    }
  }

  @Test
  void refusesUnknownNamesWithASuggestion() {
    Hypergraph h = Hyperwidth.parse("R(a).");
    assertTrue(
        assertThrows(InputException.class, () -> LIBRARY.solve(h, Request.width("fwh")))
            .getMessage()
            .contains("did you mean 'fhw'"));
    assertThrows(
        InputException.class, () -> LIBRARY.solve(h, Request.width("fhw").solver(Solver.SAT4J)));
    assertThrows(
        InputException.class, () -> LIBRARY.solve(h, Request.width("tw").parameter("a", "b")));
  }

  @Test
  void theReadersWarningsReachTheResult() {
    Result result =
        LIBRARY.solve(Hyperwidth.parse("q(X) :- r(X,Y), s(Y,Z), X < Z."), Request.width("ghw"));
    assertEquals(List.of("<text>:1: left out, since it is a comparison: X < Z"), result.warnings());
    assertTrue(
        result
            .toJson()
            .contains("\"warnings\": [\"<text>:1: left out, since it is a comparison: X < Z\"]"));
  }
}
