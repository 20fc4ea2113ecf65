package org.hyperwidth.internal.family;

import static org.hyperwidth.internal.family.FamiliesTest.review;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.Shapes;
import org.hyperwidth.Status;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.run.Refinement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmodularTest {
  /** An edge is its letters, and then its keys after colons. */
  private static Hypergraph query(String edges) {
    List<String> tables = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String edge : edges.split(" ", -1)) {
      List<String> sets =
          Stream.of(edge.split(":", -1)).map(set -> String.join(",", set.split("", 0))).toList();
      names.add("t" + names.size());
      tables.add(
          "CREATE TABLE t"
              + tables.size()
              + " ("
              + sets.get(0).replace(",", " int NOT NULL,")
              + " int NOT NULL"
              + sets.stream()
                  .skip(1)
                  .map(key -> ", UNIQUE (" + key + ")")
                  .collect(Collectors.joining())
              + ");");
    }
    return Hyperwidth.read(
        Input.text("SELECT * FROM " + String.join(" NATURAL JOIN ", names))
            .schema(Input.text(String.join("\n", tables))));
  }

  /** The values are those of Abo Khamis' program for submodular width. */
  @ParameterizedTest
  @CsvSource({
    "ab:a bc:c cd da, 3/2, 1",
    "ab bc cd de ea:a:e, 5/3, 3/2",
    "ab bc:b cd de:d ef fa:f, 5/3, 3/2",
    "xwz:xz:zw:wx xuy:xy:yu:ux yvz:zy:yv:vz uvw, 7/4, 3/2",
    "ab bc cd de ef fa ac bd ce df ea fb, 5/2, 5/2"
  })
  void keysAreDependencies(String edges, String plain, String withKeys) {
    Hypergraph h = query(edges);
    Result without = Fixtures.LIBRARY.solve(h, Request.width("subw"));
    Result with = Fixtures.LIBRARY.solve(h, Request.width("subw").keys().prove());
    assertEquals(
        List.of(plain, plain, withKeys, withKeys),
        Stream.of(without.lower(), without.upper(), with.lower(), with.upper())
            .map(Rational::toString)
            .toList());
    assertEquals(List.of(), review(h, with.toJson()).violations());
    String borrowed = without.toJson().replace("\"member\"", "\"keys\": true, \"member\"");
    assertEquals(plain.equals(withKeys), review(h, borrowed).valid());
  }

  /** The key lies outside the cycle, and fixes a vertex of it. */
  @Test
  void aMemberKeepsTheKeysOfEarsToo() {
    Hypergraph h = query("ab bc cd de ea ka:k lmb:lm");
    Result result = Fixtures.LIBRARY.solve(h, Request.width("subw").keys());
    assertEquals("5/3", result.lower().toString());
    assertEquals(List.of(), review(h, result.toJson()).violations());
  }

  @Test
  void outputsGiveTheWidthOfTheWorstWeightingOnTheWiderShape() {
    for (int seed = 0; seed < 60; seed++) {
      Hypergraph h = Fixtures.degreeTwo(seed, 6);
      List<String> free =
          new Random(seed).ints(3, 0, h.vertexCount()).distinct().mapToObj(h::vertexName).toList();
      BruteForce brute =
          new BruteForce(Posed.of(h, new Refinement(true, free, false, false)).shape());
      Set<Rational> widths = new HashSet<>();
      FamiliesTest.weightings(
          h,
          2,
          new int[h.vertexCount()],
          0,
          weights ->
              widths.add(brute.width(bag -> Rational.of(FamiliesTest.sum(weights, bag), 2))));
      Rational below = Collections.max(widths);
      assertEquals(
          below,
          Fixtures.LIBRARY
              .solve(h, Request.width("fdelta").parameter("delta", "2").free(free))
              .upper());
      for (String measure : List.of("adw", "subw", "fhw")) {
        Result result = Fixtures.LIBRARY.solve(h, Request.width(measure).free(free));
        assertFalse(result.upper().isLessThan(below), measure + " at seed " + seed);
        assertEquals(List.of(), review(h, result.toJson()).violations());
        below = result.upper();
      }
    }
  }

  @Test
  void aLongCycleGetsBoundsAndACoverageFunctionIsChecked() {
    Hypergraph ring = Shapes.of(Shapes.cycle(80));
    Result bounds = Fixtures.LIBRARY.solve(ring, Request.width("subw"));
    assertEquals(
        List.of(Status.BOUNDS, Rational.of(3, 2), Rational.of(2)),
        List.of(bounds.status(), bounds.lower(), bounds.upper()));
    assertTrue(review(ring, bounds.toJson()).valid());
    Hypergraph ten = Shapes.of(Shapes.cycle(10));
    String json = Fixtures.LIBRARY.solve(ten, Request.width("subw")).toJson();
    assertTrue(json.contains("any of ") && review(ten, json).valid());
    assertTrue(
        review(ten, json.replace("\"1/5\"", "\"1/4\""))
            .violations()
            .toString()
            .contains("not legal"));
    assertTrue(
        review(ten, json.replace("\"1/5\"", "\"1/6\""))
            .violations()
            .toString()
            .contains("below the lower"));
  }

  @ParameterizedTest
  @CsvSource({"wheel8, 2", "prism5, 5/2", "pattern11, 35/16"})
  void bothSolversSettleThePatternsOfTheCorpus(String name, String width) {
    Hypergraph h = Hyperwidth.read(Fixtures.corpus("families/" + name + ".hg"));
    for (Solver solver : List.of(Solver.AUTO, Solver.ORTOOLS)) {
      assertEquals(width, FamiliesTest.solve(h, "subw", 0, solver).upper().toString());
    }
  }
}
