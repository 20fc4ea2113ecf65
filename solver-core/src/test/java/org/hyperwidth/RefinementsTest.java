package org.hyperwidth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefinementsTest {
  private static final Hyperwidth LIBRARY = Fixtures.LIBRARY;

  /** A query made of bit masks. Table i has column x<v> for each vertex v of edge i. */
  private record Sample(int size, int[] edges, int[] keys, int[] filters, int free) {
    static Sample random(Random random) {
      int size = 4 + random.nextInt(6);
      boolean isTree = random.nextBoolean();
      int[] edges =
          IntStream.range(0, size + (isTree ? 0 : random.nextInt(3)))
              .map(
                  e ->
                      1 << e % size
                          | (isTree
                              ? some(1, Math.max(1, e), random)
                              : some(1 + random.nextInt(2), size, random)))
              .toArray();
      int[] keys = Arrays.stream(edges).map(edge -> edge & some(3, size, random)).toArray();
      int[] filters =
          IntStream.range(0, random.nextInt(3))
              .map(f -> some(2 + random.nextInt(2), size, random))
              .toArray();
      return new Sample(size, edges, keys, filters, some(random.nextInt(6), size, random));
    }

    static int some(int count, int size, Random random) {
      return random.ints(count, 0, size).map(v -> 1 << v).reduce(0, (a, b) -> a | b);
    }

    String list(int set, IntFunction<String> item, String separator) {
      return FeasibleBlocks.set(set).stream().mapToObj(item).collect(Collectors.joining(separator));
    }

    /** Table v holds vertex v. */
    String sql() {
      StringBuilder sql = new StringBuilder();
      List<String> conditions = new ArrayList<>();
      for (int e = 0; e < edges.length; e++) {
        String table = "r" + e;
        sql.append("CREATE TABLE " + table + " (" + list(edges[e], v -> "x" + v + " int", ", "));
        sql.append(
            keys[e] == 0 ? ");" : ", PRIMARY KEY (" + list(keys[e], v -> "x" + v, ", ") + "));");
        conditions.add(list(edges[e], v -> table + ".x" + v + " = r" + v + ".x" + v, " AND "));
      }
      Arrays.stream(filters)
          .forEach(filter -> conditions.add(list(filter, v -> "r" + v + ".x" + v, " + ") + " < 9"));
      String outputs = list(free, v -> "r" + v + ".x" + v, ", ");
      return sql
          + "SELECT "
          + (free == 0 ? "" : outputs + ", ")
          + "sum(r0.x0) FROM "
          + list((1 << edges.length) - 1, e -> "r" + e, ", ")
          + " WHERE "
          + String.join(" AND ", conditions)
          + (free == 0 ? "" : " GROUP BY " + outputs);
    }

    int closure(int set) {
      int more = set;
      for (int e = 0; e < edges.length; e++) {
        more |= keys[e] != 0 && (keys[e] & ~set) == 0 ? edges[e] : 0;
      }
      return more == set ? set : closure(more);
    }

    /** The best elimination order, among those that take the outputs last if they are to. */
    Rational width(String measure, boolean isFreeConnex, boolean usesKeys, boolean keepsFilters) {
      List<VertexSet> covering =
          Arrays.stream(edges)
              .mapToObj(edge -> FeasibleBlocks.set(usesKeys ? closure(edge) : edge))
              .toList();
      BruteForce values = new BruteForce(Hypergraph.numbered(size, covering));
      int[] cliques =
          IntStream.concat(
                  Arrays.stream(edges), keepsFilters ? Arrays.stream(filters) : IntStream.empty())
              .toArray();
      Rational[] best = new Rational[1 << size];
      best[0] = Rational.ZERO;
      for (int done = 0; done < best.length; done++) {
        for (int v = 0; v < size && best[done] != null; v++) {
          boolean mustWait =
              isFreeConnex && (free >> v & 1) != 0 && (done | free) != best.length - 1;
          if ((done >> v & 1) == 0 && !mustWait) {
            int bag = 1 << v;
            for (int i = 0; i < size * cliques.length; i++) {
              bag |=
                  (cliques[i % cliques.length] & bag & (done | 1 << v)) != 0
                      ? cliques[i % cliques.length]
                      : 0;
            }
            bag &= ~done;
            Rational width =
                best[done].max(
                    measure.equals("modular")
                        ? Rational.of(3L * Integer.bitCount(bag), 2)
                        : values.value(measure, bag));
            best[done | 1 << v] =
                best[done | 1 << v] == null ? width : width.min(best[done | 1 << v]);
          }
        }
      }
      return best[best.length - 1];
    }
  }

  private static Verdict verify(String saved, Hypergraph query, Request request) {
    return LIBRARY.verify(
        Hyperwidth.readWitness(Input.text(saved), query), request, Check.STANDARD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ghw", "fhw", "tw", "modular"})
  void eachCombinationMatchesItsDefinitionAndIsProved(String measure) {
    int[] changed = new int[8];
    for (int seed = 0; seed < 60; seed++) {
      Sample sample = Sample.random(new Random(seed * 7919L));
      Hypergraph query = Hyperwidth.parse(sample.sql());
      Rational plain = sample.width(measure, false, false, false);
      for (int options = 1; options < 8; options++) {
        Request request = Request.width(measure).prove().threads(1);
        request = measure.equals("modular") ? request.parameter("default", "3/2") : request;
        request = (options & 1) != 0 ? request.freeConnex() : request;
        request = (options & 2) != 0 ? request.keys() : request;
        request = (options & 4) != 0 ? request.filters() : request;
        Rational expected =
            sample.width(measure, (options & 1) != 0, (options & 2) != 0, (options & 4) != 0);
        Result result = LIBRARY.solve(query, request);
        String where = "options " + options + ": " + sample.sql();
        assertEquals(List.of(expected, expected), List.of(result.lower(), result.upper()), where);
        Verdict verdict = verify(result.toJson(), query, Request.usualWidth());
        assertTrue(verdict.valid() && verdict.lowerProved(), verdict.violations() + where);
        changed[options] += expected.equals(plain) ? 0 : 1;
      }
    }
    assertTrue(
        changed[1] > 2 && changed[4] > 2 && (changed[2] > 2) == measure.endsWith("hw"),
        Arrays.toString(changed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SELECT r.a, s.c FROM r, s WHERE r.b = s.b | 2
          SELECT * FROM r, s WHERE r.b = s.b AND r.a < 1 AND s.c < 1 | 1
          SELECT r.a, sum(s.c) FROM r, s WHERE r.b = s.b GROUP BY 1 | 1
          SELECT r.a + 1 AS x, count(*) FROM r, s WHERE r.b = s.b GROUP BY x, s.c | 2
          SELECT * FROM (SELECT r.a, s.c FROM r, s WHERE r.b = s.b) p | 2
          SELECT r.a, s.c FROM r, s WHERE r.b = s.b AND r.a = 1 | 1
          SELECT r.a FROM r WHERE EXISTS (SELECT s.a, t.c FROM s, t WHERE s.b = t.b AND s.b = r.a) | 1
          q(a, c) :- r(a, b), s(b, c). | 2
          q(a, b) :- r(a, b), s(b, c). | 1
          """)
  void theOutputsAreThoseOfTheQuery(String text, String width) {
    assertEquals(
        width,
        LIBRARY
            .solve(Hyperwidth.parse(text), Request.width("ghw").freeConnex())
            .upper()
            .toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b int PRIMARY KEY | r.b = s.b | 1
          b int UNIQUE | r.b = s.b | 1
          b int UNIQUE | r.b IS NOT DISTINCT FROM s.b | 2
          b int NOT NULL UNIQUE | r.b IS NOT DISTINCT FROM s.b | 1
          b int PRIMARY KEY | r.b = CAST(s.b AS bigint) | 1
          b timestamp PRIMARY KEY | r.b = CAST(s.b AS date) | 2
          b int, x int, PRIMARY KEY (b, x) | r.b = s.b | 2
          b int, x int, PRIMARY KEY (b, x) | r.b = s.b AND s.x = 1 | 1
          """)
  void aKeyCountsOnlyWhereItHolds(String columns, String join, String width) {
    String sql =
        "CREATE TABLE s (c int, "
            + columns
            + "); SELECT 1 FROM r, s, t WHERE s.c = t.c AND t.a = r.a AND "
            + join;
    assertEquals(
        width,
        LIBRARY.solve(Hyperwidth.parse(sql), Request.width("ghw").keys()).upper().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CREATE TABLE y.s (b int PRIMARY KEY, c int); | 1
          CREATE TABLE x.s (b int PRIMARY KEY, c int); | 2
          CREATE TABLE y.s (b int, c int); CREATE TABLE IF NOT EXISTS y.s (b int PRIMARY KEY, c int); | 2
          CREATE TABLE y.s (b int PRIMARY KEY, c int); CREATE TABLE child () INHERITS (y.s); | 2
          CREATE TABLE y.s (b text PRIMARY KEY, c int); CREATE TABLE r (a int, b int); | 2
          CREATE TABLE y.s (b int CONSTRAINT k UNIQUE, c int); ALTER TABLE y.s DROP CONSTRAINT k; | 2
          """)
  void aKeyCountsOnlyForItsOwnTable(String schema, String width) {
    String sql = schema + "SELECT 1 FROM r, y.s, t WHERE s.c = t.c AND t.a = r.a AND r.b = s.b";
    assertEquals(
        width,
        LIBRARY.solve(Hyperwidth.parse(sql), Request.width("ghw").keys()).upper().toString());
  }

  @Test
  void aWitnessIsHeldToWhatItOrTheUserAsksFor() {
    Hypergraph query =
        Hyperwidth.parse(
            "CREATE TABLE s (b int PRIMARY KEY, c int); SELECT r.a, s.c FROM r, s WHERE r.b = s.b AND r.a < s.c");
    String plain = LIBRARY.solve(query, Request.width("ghw")).toJson();
    assertTrue(verify(plain, query, Request.usualWidth()).valid());
    assertFalse(verify(plain, query, Request.usualWidth().freeConnex()).valid());
    assertFalse(verify(plain, query, Request.usualWidth().filters()).valid());
    Result keyed = LIBRARY.solve(query, Request.width("ghw").filters().keys());
    assertEquals(
        List.of(Rational.ONE, List.of(), List.of()),
        List.of(keyed.upper(), keyed.omitted(), keyed.warnings()));
    assertTrue(verify(keyed.toJson(), query, Request.usualWidth()).valid());
    assertFalse(
        verify(
                keyed.toJson().replace("\"keys\": true", "\"keys\": false"),
                query,
                Request.usualWidth())
            .valid());
    String proved = LIBRARY.solve(query, Request.width("ghw").filters().prove()).toJson();
    assertFalse(
        verify(
                proved.replace("\"filters\": true", "\"filters\": false"),
                query,
                Request.usualWidth())
            .lowerProved());
  }

  @Test
  void anyHypergraphTakesNamedOutputs() {
    Hypergraph path = Hyperwidth.parse("R(a,b), S(b,c).");
    assertEquals(
        Rational.of(2), LIBRARY.solve(path, Request.width("tw").free(List.of("a", "c"))).upper());
    for (Request wrong :
        List.of(
            Request.width("ghw").freeConnex(),
            Request.width("ghw").free(List.of("x")),
            Request.width("hw").filters())) {
      assertThrows(InputException.class, () -> LIBRARY.solve(path, wrong));
    }
  }
}
