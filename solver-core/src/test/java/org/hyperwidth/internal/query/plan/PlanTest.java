package org.hyperwidth.internal.query.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hyperwidth.Dialect;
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

/** Runs queries as written and as planned in real databases. */
class PlanTest {
  private static final Input SCHEMA =
      Input.text(
          String.join(";\n", RandomQuery.SCHEMA) + "; CREATE TABLE loose (w text COLLATE NOCASE)");
  private static final int QUERIES = Integer.getInteger("plans", 400);
  private static final List<String> WRITTEN =
      List.of(
          "SELECT * FROM r JOIN hw_step1 USING (b, w)",
          "SELECT * FROM r x NATURAL JOIN r y JOIN v USING (b)",
          "SELECT x.a, y.w FROM (SELECT a, b + 1 AS d FROM r) x JOIN (SELECT w, b AS d FROM hw_step1) y USING (d)",
          "SELECT k.a, k.w, count(*) FROM \"odd \"\"name; --\" k, r WHERE k.b = r.b GROUP BY k.a, k.w",
          "SELECT r.a + 1 AS x, sum(hw_step1.c) AS total FROM r, hw_step1 WHERE r.b = hw_step1.b GROUP BY x ORDER BY total, x",
          "SELECT sum(6 / r.a) FROM r, hw_step1 WHERE r.a = hw_step1.b AND hw_step1.b > 0",
          "SELECT sum(r.b * 1000000000), 'hw_p0_ \\ '' ; -- /*' AS \"a\nb\" FROM r, hw_step1 x, hw_step1 y WHERE r.a = x.a AND x.b = y.b",
          "SELECT count(*), sum(r.a), min(r.w) FROM r, nothing_here",
          "SELECT count(*) FROM r a, r b, r c, r d, r e, r f WHERE a.b = b.a AND b.b = c.a AND c.b = d.a AND d.b = e.a AND e.b = a.a AND f.a = c.c",
          "SELECT a.c, b.c, c.c, d.c, avg(e.c) FROM r a, r b, r c, r d, r e WHERE a.b = b.a AND b.b = c.a AND c.b = d.a AND d.b = a.a AND e.a = a.a GROUP BY 1, 2, 3, 4, a.a, b.a, c.a, d.a",
          "SELECT count(*) FROM r x, r y WHERE (x.a, x.b) = (y.a, y.c)",
          "SELECT CAST(-b AS text), upper(w) FROM r WHERE b IS NOT NULL AND w = 'x' GROUP BY b, UPPER(w) ORDER BY b LIMIT 1",
          "WITH x AS (SELECT b FROM r), r AS (SELECT b FROM hw_step1) SELECT count(*) FROM x, r WHERE x.b = r.b");

  private static String plan(String sql, Dialect dialect, String measure) {
    return Fixtures.LIBRARY
        .plan(Input.text(sql).schema(SCHEMA), dialect, Request.width(measure))
        .toString();
  }

  private static Connection connect(Dialect dialect) throws SQLException {
    String postgres = System.getenv("HYPERWIDTH_TEST_POSTGRES");
    assumeTrue(dialect != Dialect.POSTGRES || postgres != null, "no PostgreSQL given");
    Connection connection =
        DriverManager.getConnection(
            dialect == Dialect.POSTGRES
                ? postgres
                : dialect == Dialect.DUCKDB ? "jdbc:duckdb:" : "jdbc:sqlite::memory:");
    // The tables go when the connection closes.
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      for (String sql :
          Stream.concat(RandomQuery.SCHEMA.stream(), RandomQuery.rows().stream()).toList()) {
        statement.execute(sql);
      }
      if (dialect == Dialect.POSTGRES) {
        statement.execute("ANALYZE; SET jit = off");
      }
    }
    return connection;
  }

  private static List<String> rows(Connection connection, String sql, boolean isSorted) {
    List<String> rows = new ArrayList<>();
    try {
      for (String part : sql.split(";\n", -1)) {
        try (Statement statement = connection.createStatement()) {
          if (!part.isEmpty() && statement.execute(part)) {
            collect(statement.getResultSet(), rows);
          }
        }
      }
    } catch (SQLException e) {
      throw new AssertionError(e.getMessage() + " in:\n" + sql, e);
    }
    if (!isSorted) {
      Collections.sort(rows);
    }
    return rows;
  }

  private static void collect(ResultSet result, List<String> rows) throws SQLException {
    while (result.next()) {
      List<Object> cells = new ArrayList<>();
      for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
        Object cell = result.getObject(i);
        cells.add(
            cell instanceof Number number
                ? new BigDecimal(number.toString()).round(new MathContext(13)).stripTrailingZeros()
                : cell);
      }
      rows.add(cells.toString());
    }
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void aPlanReturnsTheRowsOfItsQuery(Dialect dialect) throws SQLException {
    int withRows = 0;
    int withTables = 0;
    try (Connection connection = connect(dialect)) {
      for (int seed = -WRITTEN.size(); seed < QUERIES; seed++) {
        RandomQuery query = new RandomQuery(seed);
        String sql = seed < 0 ? WRITTEN.get(~seed) : query.sql();
        String plan = plan(sql, dialect, List.of("ghw", "fhw", "tw").get(Math.floorMod(seed, 3)));
        List<String> expected = rows(connection, sql, query.isSorted);
        assertEquals(expected, rows(connection, plan, query.isSorted), sql + "\n" + plan);
        withTables += plan.contains("CREATE TEMP") ? 1 : 0;
        withRows += expected.size() > 1 ? 1 : 0;
      }
    }
    assertTrue(dialect != Dialect.SQLITE || (withTables > 0 && withTables < QUERIES / 2));
    assertTrue(withRows > QUERIES / 3, withRows + " queries have several rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SELECT r.a FROM r LEFT JOIN hw_step1 ON r.a = hw_step1.a | an outer join
          SELECT r.a FROM r SEMI JOIN hw_step1 ON r.a = hw_step1.a | join
          SELECT a FROM r WHERE a IN (SELECT a FROM hw_step1) | a subquery
          SELECT a FROM r UNION SELECT a FROM hw_step1 | UNION
          SELECT a FROM (SELECT DISTINCT a FROM r) x | DISTINCT
          SELECT a FROM (SELECT a FROM r GROUP BY a) x | x, which groups its rows
          SELECT sum(a) OVER () FROM r | a window
          SELECT count(*) FILTER (WHERE a > 1) FROM r | a clause of its own
          SELECT stddev(a) FROM r | an aggregate other than
          SELECT my_function(a) FROM r | not known to give one fixed value
          SELECT a FROM r WHERE random() < 0.5 | not known to give one fixed value
          SELECT a FROM r WHERE b = ? | a parameter
          SELECT a, count(*) FROM r GROUP BY ROLLUP (a) | ROLLUP
          SELECT b, count(*) FROM r GROUP BY a | neither grouped nor aggregated
          SELECT a AS b FROM r ORDER BY b + 1 | both a column and the alias
          SELECT DISTINCT ON (a) b FROM r | DISTINCT ON
          SELECT a INTO copy FROM r | a clause other than
          SELECT a FROM r FOR UPDATE | a clause other than
          SELECT a FROM r TABLESAMPLE SYSTEM (10) | sample
          SELECT * FROM unknown_table | give --schema
          SELECT w, count(*) FROM loose GROUP BY w | collate nocase
          SELECT a // 2 FROM r | the operator //
          SELECT a, c AS a FROM r ORDER BY a | two results
          SELECT a FROM (SELECT 1 AS one, a FROM r) x ORDER BY one | on a constant
          DELETE FROM r | a plain SELECT
          SELECT a FROM r; SELECT a FROM r | a second query
          """)
  void whatCannotBePlannedFaithfullyIsRefused(String sql, String cause) {
    String message =
        assertThrows(InputException.class, () -> plan(sql, Dialect.DUCKDB, "ghw")).getMessage();
    assertTrue(message.contains("cannot plan") && message.contains(cause), message);
  }

  @Test
  void aLongCycleNeedsNoCartesianProduct() {
    assertFalse(plan(WRITTEN.get(8), Dialect.DUCKDB, "ghw").contains("CROSS JOIN"));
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
