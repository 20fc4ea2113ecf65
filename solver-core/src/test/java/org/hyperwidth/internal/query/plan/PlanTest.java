package org.hyperwidth.internal.query.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.Dialect;
import org.hyperwidth.Document;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
  private static final String SCHEMA =
      """
      CREATE TABLE r (a integer, b integer, c integer, w text);
      CREATE TABLE hw_step1 (a bigint, b integer, c numeric(6,2), w varchar(20));
      CREATE TABLE "odd ""name; --" (a integer PRIMARY KEY, b integer NOT NULL, c smallint, w text);
      CREATE TABLE nothing_here (a integer, b integer, c integer, w text);
      CREATE VIEW v AS SELECT x.a, y.b, x.c + 1 AS c, y.w FROM r x JOIN hw_step1 y ON x.b = y.a;
      """;
  private static final String ROWS =
      """
      INSERT INTO r VALUES (0, 1, 0, 'x'), (1, 1, 2, 'x'), (1, 1, 2, 'x'), (1, 2, NULL, 'y'), (2, 0, 1, NULL), (NULL, 2, 1, 'y');
      INSERT INTO hw_step1 VALUES (1, 1, 1.5, 'x'), (1, 2, 2, 'y'), (2, 1, NULL, 'x'), (2, 0, 0, NULL);
      INSERT INTO "odd ""name; --" VALUES (0, 1, 0, 'x'), (1, 2, 1, 'y');
      """;
  private static final List<String> WRITTEN =
      List.of(
          "SELECT * FROM r JOIN hw_step1 USING (b, w)",
          "SELECT * FROM r x NATURAL JOIN r y JOIN v USING (b)",
          "SELECT x.a, y.w FROM (SELECT a, coalesce(b, 1) AS d FROM r) x JOIN (SELECT w, b AS d FROM hw_step1) y USING (d)",
          "SELECT k.a, k.w, count(*) FROM \"odd \"\"name; --\" k, r WHERE k.b = r.b GROUP BY k.a, k.w",
          "SELECT r.a + 1 AS x, sum(hw_step1.c) AS total FROM r, hw_step1 WHERE r.b = hw_step1.b GROUP BY x ORDER BY total, x",
          "SELECT sum(6 / r.a) FROM r, hw_step1 WHERE r.a = hw_step1.b AND hw_step1.b > 0",
          "SELECT sum(r.b * 1000000000), 'hw_p0_ \\ '' ; -- /*' AS \"a\nb\" FROM r, hw_step1 x, hw_step1 y WHERE r.a = x.a AND x.b = y.b",
          "SELECT count(*), sum(r.a), min(r.w) FROM r, nothing_here",
          "SELECT count(*) FROM r a, r b, r c, r d, r e, r f WHERE a.b = b.a AND b.b = c.a AND c.b = d.a AND d.b = e.a AND e.b = a.a AND f.a = c.c",
          "SELECT a.c, b.c, c.c, d.c, avg(e.c) FROM r a, r b, r c, r d, r e WHERE a.b = b.a AND b.b = c.a AND c.b = d.a AND d.b = a.a AND e.a = a.a GROUP BY 1, 2, 3, 4, a.a, b.a, c.a, d.a",
          "SELECT count(*) FROM r x, r y WHERE x.a IS NOT DISTINCT FROM y.a AND x.c IS DISTINCT FROM y.c",
          "SELECT CAST(-r.b AS text) AS t, upper(r.w) FROM r, v WHERE r.a = v.a AND r.w = 'x' GROUP BY r.b, UPPER(r.w) ORDER BY r.b LIMIT 1",
          "SELECT k.w, count(*) FROM \"odd \"\"name; --\" k, r WHERE k.b = r.b GROUP BY k.w HAVING sum(r.c) > 0",
          "SELECT count(*) FROM r, hw_step1 x, hw_step1 y WHERE r.a = x.a AND x.b = y.a AND 6 / (r.a + 1) > -(-1)",
          "SELECT ALL count(DISTINCT(b)), sum((c)) FROM r NATURAL INNER JOIN (SELECT a FROM hw_step1) x",
          "WITH x AS (SELECT b FROM r), r AS (SELECT b FROM hw_step1) SELECT count(*) FROM x, r WHERE x.b = r.b");

  private static Document plan(String sql, String schema, Dialect dialect) {
    return Fixtures.LIBRARY.plan(
        schema == null ? Input.text(sql) : Input.text(sql).schema(Input.text(schema)),
        dialect,
        Request.width("ghw"));
  }

  /** Returns the plan, after checking that it is one and that it gives the rows. */
  private static String rewritten(Database database, String sql, String schema, Dialect dialect)
      throws SQLException {
    String plan = plan(sql, schema, dialect).toString();
    assertTrue(plan.startsWith("-- A plan"), plan);
    database.assertGives(database.answer(sql), plan, false, sql);
    return plan;
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void theseAreRewritten(Dialect dialect) throws SQLException {
    try (Database database = new Database(dialect)) {
      database.run(SCHEMA + ROWS);
      for (String sql : WRITTEN) {
        rewritten(database, sql, SCHEMA, dialect);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void eachCaseOfTheCorpusGivesItsRows(Dialect dialect) throws IOException, SQLException {
    List<Path> cases;
    try (Stream<Path> all = Files.list(Fixtures.corpus("plans"))) {
      cases =
          all.filter(folder -> folder.getFileName().toString().startsWith(dialect.toString()))
              .toList();
    }
    assertFalse(cases.isEmpty());
    for (Path folder : cases) {
      String schema =
          Files.exists(folder.resolve("schema.sql"))
              ? Files.readString(folder.resolve("schema.sql"))
              : null;
      String query = Files.readString(folder.resolve("query.sql"));
      Document plan = plan(query, schema, dialect);
      if (schema == null && plan.toString().startsWith("-- A plan")) {
        assertTrue(plan.warnings().toString().contains("assumed"), folder.toString());
        continue;
      }
      try (Database database = new Database(dialect)) {
        database.run((schema == null ? "" : schema) + Files.readString(folder.resolve("data.sql")));
        database.assertGives(
            database.answer(query), plan.toString(), query.contains("ORDER BY"), folder.toString());
      }
    }
  }

  private static String path(int length, String items) {
    return "SELECT "
        + items
        + " FROM r e0"
        + IntStream.range(1, length)
            .mapToObj(i -> " JOIN r e%d ON e%d.b = e%d.a".formatted(i, i - 1, i))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void aLargePlanStaysWithinTheLimitsOfItsDatabase(Dialect dialect) throws SQLException {
    try (Database database = new Database(dialect)) {
      database.run(SCHEMA + "INSERT INTO r VALUES (1, 2, 3, 'x'), (2, 1, 4, 'y'), (3, 4, 5, 'z')");
      for (int length : new int[] {6, 9, 10, 11, 12, 13, 14, 20, 24, 28, 60}) {
        for (String items :
            List.of("count(*), sum(e0.c), min(e1.w)", "e0.c, e" + (length - 1) + ".w")) {
          String plan = rewritten(database, path(length, items), SCHEMA, dialect);
          boolean isScript = plan.contains("CREATE TEMP");
          assertFalse(isScript && (dialect != Dialect.SQLITE || length <= 14), plan);
          assertTrue(
              plan.substring(plan.lastIndexOf(";\n", plan.length() - 3) + 1)
                  .contains(isScript ? "\nSELECT" : "\nWITH"),
              plan);
          database.assertGives(database.answer(path(length, items)), plan, false, "a second run");
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void rowsThatDoNotJoinCannotOverflowACount(Dialect dialect) throws SQLException {
    String star =
        IntStream.range(0, 24)
            .mapToObj(i -> " JOIN r s%d ON s%d.a = p.a".formatted(i, i))
            .collect(Collectors.joining());
    String sql =
        "SELECT count(*), sum(s0.c) FROM r x JOIN r y ON y.b = x.a JOIN r p ON p.b = y.a"
            + star
            + " WHERE x.b = -4";
    try (Database database = new Database(dialect)) {
      String hub =
          IntStream.rangeClosed(1, 300)
              .mapToObj(i -> "(0, " + i + ", 1, 'x')")
              .collect(Collectors.joining(", "));
      database.run(
          SCHEMA
              + "INSERT INTO r VALUES (1, 999, 1, 'x'), (-1, -2, 7, 'x'), (-2, -3, 1, 'x'), (-3, -4, 1, 'x'), "
              + hub);
      for (String width : List.of("ghw", "tw")) {
        String plan =
            Fixtures.LIBRARY
                .plan(Input.text(sql).schema(Input.text(SCHEMA)), dialect, Request.width(width))
                .toString();
        assertTrue(plan.startsWith("-- A plan"), plan);
        assertEquals("[1, 7]", database.run(plan).get(1), plan);
      }
    }
  }

  @Test
  void aSumInSqliteHasTheTypeAndTheDigitsOfItsQuery() throws SQLException {
    try (Database database = new Database(Dialect.SQLITE)) {
      database.run(
          SCHEMA
              + "INSERT INTO hw_step1 (b) VALUES (1), (1), (1);\nINSERT INTO r (a, b, c) VALUES (1, 1, 0.5), (1, 1, 4000000000000000001), (1, 2, -3000000000000000001), (1, 3, ''), (1, 3, 2), (1, 4, NULL)");
      rewritten(
          database,
          "SELECT r.b, sum(r.c) FROM r, hw_step1 x WHERE r.a = x.b GROUP BY r.b",
          SCHEMA,
          Dialect.SQLITE);
    }
  }

  @Test
  void postgresGetsNoJoinThatItCannotHash() throws SQLException {
    String sql =
        "SELECT x.c, z.c FROM r x JOIN r y ON x.b IS NOT DISTINCT FROM y.a JOIN r z ON y.b = z.a WHERE x.c <= z.c";
    try (Database database = new Database(Dialect.POSTGRES)) {
      database.run(SCHEMA + ROWS);
      String plan = rewritten(database, sql, SCHEMA, Dialect.POSTGRES);
      assertTrue(plan.contains("ARRAY[") && !plan.contains("DISTINCT FROM"), plan);
    }
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void withoutTypesAPlanSaysWhatItAssumes(Dialect dialect) {
    Document plan =
        plan("SELECT s.k, count(*) FROM r JOIN s ON r.k = s.k GROUP BY s.k", null, dialect);
    assertTrue(
        plan.warnings().toString().contains("assumed to hold integers")
            && plan.toString().contains("-- Note: "),
        plan.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          SELECT r.a FROM r LEFT JOIN v ON r.a = v.a | an outer join
          SELECT r.a FROM r SEMI JOIN v ON r.a = v.a | a spelling
          SELECT a FROM r WHERE a IN (SELECT a FROM v) | a subquery
          SELECT a FROM r UNION SELECT a FROM v | UNION
          SELECT a FROM r | no join
          SELECT a FROM (SELECT DISTINCT a FROM v) x | DISTINCT
          SELECT a FROM (SELECT a FROM v GROUP BY a) x | x, which groups its rows
          SELECT a FROM (SELECT a, my_rows(b) AS n FROM v) x | not on the list: my_rows(b)
          SELECT x.t FROM (SELECT '1' AS t FROM v) x | a constant among the results
          SELECT sum(a) OVER () FROM v | not on the list
          SELECT count(*) FILTER (WHERE a > 1) FROM v | not on the list
          SELECT max(a, 2) FROM v | not on the list
          SELECT a FROM v WHERE random() < 0.5 | not on the list
          SELECT min(w COLLATE NOCASE) FROM v | not on the list
          SELECT a FROM v WHERE b = ? | a parameter
          SELECT a FROM v WHERE b = %s | a parameter
          SELECT a, count(*) FROM v GROUP BY ALL | GROUP BY ALL
          SELECT b, count(*) FROM v GROUP BY a | neither grouped nor aggregated
          SELECT a AS b FROM v ORDER BY b + 1 | a column or the alias
          SELECT DISTINCT ON (a) b FROM v | a clause other than
          SELECT a FROM v FOR UPDATE | a clause other than
          SELECT a FROM v TABLESAMPLE SYSTEM (10) | sample
          SELECT * EXCLUDE (a) FROM v | a star with exceptions
          SELECT * FROM r, unknown_table | give --schema
          SELECT nothing FROM v | no table has the column
          SELECT a // 2 FROM v | a spelling
          SELECT a, c AS a FROM v ORDER BY a | several things
          SELECT a FROM (SELECT 1 AS one, a FROM v) x ORDER BY 1 + 1 | ORDER BY a constant
          SELECT count(*) FROM v WHERE 6 / a > 1 AND a * 2 <> 0 | several conditions that may fail
          SELECT a AS "Q", b AS q FROM v WHERE q > 1 | the alias of several things
          SELECT * FROM (SELECT a, b + 1 FROM r) x NATURAL JOIN v | names by rules of its own
          WITH RECURSIVE x AS (SELECT a FROM r) SELECT 1 FROM x, v | recursive
          SELECT a + INTERVAL '1 day' due FROM v | not on the list
          SELECT 1 FROM v WHERE a = 'one' | may not fit
          SELECT count(*) FROM v WHERE a = 0 OR 6 / a > 1 | with parts of which one may guard
          SELECT sum(a > 1) FROM v | not known to be a number
          SELECT 1 FROM r, elsewhere.v | no SELECT
          """)
  void whatIsNotSafeComesBackAsWritten(String sql, String cause) {
    Document plan =
        plan(
            "/* first */ " + sql + " -- last",
            SCHEMA + "CREATE VIEW elsewhere.v AS VALUES (1)",
            Dialect.DUCKDB);
    assertTrue(plan.warnings().toString().contains(cause), plan.warnings().toString());
    assertEquals(List.of(sql + ";"), plan.toString().lines().skip(1).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DELETE FROM r | anything but a SELECT
          SELECT a FROM r; SELECT a FROM r | a second query
          SELECT a FROM r WHERE | bad SQL
          CREATE TABLE t (a int) | no query
          """)
  void whatIsNoQueryIsRefused(String sql, String cause) {
    String message =
        assertThrows(InputException.class, () -> plan(sql, SCHEMA, Dialect.DUCKDB)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aNameCannotEndTheCommentThatGivesTheReason() {
    String sql = "SELECT \"x\nDROP TABLE r;\n\" FROM v";
    assertEquals(sql + ";\n", plan(sql, SCHEMA, Dialect.POSTGRES).toString().split("\n", 2)[1]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CREATE TABLE t (k int); ALTER TABLE t ADD COLUMN partition int | SELECT * FROM t, r
          CREATE TABLE t (k int, key int); ALTER TABLE t DROP key CASCADE | SELECT * FROM t, r
          CREATE TABLE t (k int); CREATE TABLE pg_temp.t (j int) | SELECT * FROM t, r
          CREATE TABLE t (k int); DO $$ BEGIN ALTER TABLE t ADD x int; END $$ | SELECT * FROM t, r
          CREATE TYPE e AS ENUM ('a'); CREATE TABLE t (k int, x e); DROP TYPE e CASCADE | SELECT * FROM t, r
          CREATE SCHEMA s; SET search_path = s; CREATE TABLE t (k int); CREATE VIEW w AS SELECT k FROM t; RESET search_path | SELECT count(*) FROM s.w, r
          CREATE DOMAIN tinyint AS bigint; CREATE TABLE t (k tinyint) | SELECT sum(k) FROM t, r
          CREATE TABLE t (k int PRIMARY KEY, j json) | SELECT t.*, count(*) FROM t, r GROUP BY k
          CREATE TABLE t ("user" int) | SELECT user FROM t, r
          """)
  void postgresGetsItsRowsAfterAnyOfTheseDefinitions(String definitions, String sql)
      throws SQLException {
    try (Database database = new Database(Dialect.POSTGRES)) {
      database.run(SCHEMA + ROWS + definitions);
      database.assertGives(
          database.run(sql),
          plan(sql, SCHEMA + definitions, Dialect.POSTGRES).toString(),
          false,
          sql);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"count(*)", "e0.a, e3.b"})
  void conditionsOnSeveralTablesAddNoJoin(String items) {
    String plan =
        plan(
                path(4, items) + " WHERE e0.a <> e3.b AND e0.c < e1.c AND e1.c < e2.c",
                SCHEMA,
                Dialect.POSTGRES)
            .toString();
    assertTrue(
        plan.startsWith("-- A plan") && !plan.contains("CROSS JOIN") && !plan.contains("ARRAY"),
        plan);
  }

  @Test
  void aLongCycleNeedsNoCartesianProduct() {
    assertFalse(plan(WRITTEN.get(8), SCHEMA, Dialect.DUCKDB).toString().contains("CROSS JOIN"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q() :- r(a,b), t(c,d), s(b,c), u(d,a).
          q() :- r(a,b), s(c,d), t(b,c,x), u(d,a), v(x,e), w(e,y), p(y,b).
          q() :- r(a,x), s(b,x), t(c,x), u(a,y), v(b,y), w(c,y), p(y,k,l), o(l,m), n(m,j), i(j,k).
          """)
  void aWitnessHasConnectedCoversWhereOneAsNarrowDoes(String rule) {
    Hypergraph query = Hyperwidth.parse(rule);
    Result result = Fixtures.LIBRARY.solve(query, Request.width("ghw"));
    assertEquals("2", result.upper().toString());
    for (Decomposition.Bag bag : result.decomposition().bags()) {
      Cover cover = bag.cover();
      assertFalse(
          query
              .edge(cover.edge(0))
              .intersection(query.edge(cover.edge(cover.size() - 1)))
              .isEmpty(),
          result.toJson());
    }
  }
}
