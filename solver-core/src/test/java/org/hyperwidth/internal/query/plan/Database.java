package org.hyperwidth.internal.query.plan;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.Dialect;

/** A real database, empty when it opens. Nothing stays in it once it is closed. */
final class Database implements AutoCloseable {
  private final Dialect dialect;
  private final Connection connection;

  Database(Dialect dialect) throws SQLException {
    this.dialect = dialect;
    String postgres = System.getenv("HYPERWIDTH_TEST_POSTGRES");
    assumeTrue(dialect != Dialect.POSTGRES || postgres != null, "no PostgreSQL given");
    connection =
        DriverManager.getConnection(
            dialect == Dialect.POSTGRES
                ? postgres
                : dialect == Dialect.DUCKDB ? "jdbc:duckdb:" : "jdbc:sqlite::memory:");
    connection.setAutoCommit(dialect != Dialect.POSTGRES);
    if (dialect != Dialect.SQLITE) {
      run(dialect == Dialect.POSTGRES ? "SET jit = off" : "SET threads = 1");
    }
  }

  /**
   * Runs statements that each end a line, and returns the rows of the last, in their order, after
   * one with its types.
   */
  List<String> run(String script) throws SQLException {
    Savepoint before = dialect == Dialect.POSTGRES ? connection.setSavepoint() : null;
    List<String> rows = List.of();
    try {
      for (String sql : script.strip().split(";\n", -1)) {
        try (Statement statement = connection.createStatement()) {
          rows = statement.execute(sql) ? rows(statement.getResultSet()) : List.of();
        }
      }
    } catch (SQLException e) {
      if (before != null) {
        connection.rollback(before);
      }
      throw e;
    } finally {
      if (before != null) {
        connection.releaseSavepoint(before);
      }
    }
    return rows;
  }

  private List<String> rows(ResultSet result) throws SQLException {
    int count = result.getMetaData().getColumnCount();
    List<String> types = new ArrayList<>();
    // In SQLite a value has a type, and a column has none.
    for (int i = 1; i <= count && dialect != Dialect.SQLITE; i++) {
      types.add(result.getMetaData().getColumnTypeName(i));
    }
    List<String> rows = new ArrayList<>(List.of(types.toString()));
    while (result.next()) {
      List<String> cells = new ArrayList<>();
      for (int i = 1; i <= count; i++) {
        Object cell =
            result.getMetaData().getColumnTypeName(i).equals("money") ? null : result.getObject(i);
        cells.add(
            cell instanceof Double real && Double.isFinite(real)
                ? BigDecimal.valueOf(real).round(new MathContext(12)).stripTrailingZeros()
                    + " as a float"
                : (cell instanceof String ? "text " : "") + result.getString(i));
      }
      rows.add(cells.toString());
    }
    return rows;
  }

  /**
   * Runs a query as written. DuckDB 2.0.0 gives wrong rows for some long self-joins if it merges
   * their common parts.
   */
  List<String> answer(String query) throws SQLException {
    if (dialect != Dialect.DUCKDB) {
      return run(query);
    }
    run("SET disabled_optimizers = 'common_subplan'");
    try {
      return run(query);
    } finally {
      run("RESET disabled_optimizers");
    }
  }

  /** Fails unless a plan gives these rows. */
  void assertGives(List<String> expected, String plan, boolean isSorted, String context) {
    List<String> actual = assertDoesNotThrow(() -> run(plan), context + "\n" + plan);
    assertEquals(
        isSorted ? expected : expected.stream().sorted().toList(),
        isSorted ? actual : actual.stream().sorted().toList(),
        context + "\n" + plan);
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
