import io.trino.tpch.TpchColumn;
import io.trino.tpch.TpchEntity;
import io.trino.tpch.TpchTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.hyperwidth.Dialect;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.api.InputException;

/**
 * Seconds in DuckDB for queries as written and as planned, which must return the same rows.
 *
 * <p>{@code java -cp 'DIST/lib/*:JARS/*' bench/Plans.java DIST/plugins [SCALE QUERY.sql...]}
 *
 * <p>JARS holds org.duckdb:duckdb_jdbc, and io.trino.tpch:tpch with its dependencies. Without a
 * scale it runs patterns on a skewed graph. With one it runs the given TPC-H queries.
 */
final class Plans {
  private static final int NODES = 20_000;
  private static final int EDGES = 100_000;
  private static final int RUNS = 3;
  // A query that takes longer is run once.
  private static final double LONG_SECONDS = 3;
  private static final Map<String, String> KEYS =
      Map.of(
          "region",
          "r_regionkey",
          "nation",
          "n_nationkey",
          "supplier",
          "s_suppkey",
          "customer",
          "c_custkey",
          "part",
          "p_partkey",
          "orders",
          "o_orderkey",
          "partsupp",
          "ps_partkey, ps_suppkey",
          "lineitem",
          "l_orderkey, l_linenumber");

  private record Timing(double seconds, List<String> rows) {}

  public static void main(String[] arguments) throws IOException, SQLException {
    Hyperwidth library = Hyperwidth.load(Path.of(arguments[0]));
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:")) {
      if (arguments.length == 1) {
        String schema = graph(database);
        for (int[] shape :
            new int[][] {{0, 3}, {0, 4}, {0, 5}, {3, 0}, {3, 2}, {3, 3}, {3, 4}, {4, 2}, {4, 3}}) {
          compare(
              "cycle " + shape[0] + ", path " + shape[1],
              pattern(shape[0], shape[1]),
              schema,
              library,
              database);
        }
        return;
      }
      String schema = tpch(database, Double.parseDouble(arguments[1]));
      for (String file : List.of(arguments).subList(2, arguments.length)) {
        compare(
            Path.of(file).getFileName().toString(),
            Files.readString(Path.of(file)),
            schema,
            library,
            database);
      }
    }
  }

  /** Counts cycles of some length with a path that starts on them. Either may be left out. */
  private static String pattern(int cycle, int path) {
    List<String> joins = new ArrayList<>();
    IntStream.range(1, cycle + path).forEach(i -> joins.add("e" + (i - 1) + ".t = e" + i + ".s"));
    if (cycle > 0) {
      joins.add("e" + (cycle - 1) + ".t = e0.s");
    }
    return "SELECT count(*) FROM "
        + IntStream.range(0, cycle + path)
            .mapToObj(i -> "edge e" + i)
            .collect(Collectors.joining(", "))
        + " WHERE "
        + String.join(" AND ", joins);
  }

  /** Each end of an edge is the square of a uniform number, so the first nodes are hubs. */
  private static String graph(Connection database) throws IOException, SQLException {
    Random random = new Random(1);
    Set<String> edges = new HashSet<>();
    while (edges.size() < EDGES) {
      edges.add(
          (int) (NODES * Math.pow(random.nextDouble(), 2))
              + "|"
              + (int) (NODES * Math.pow(random.nextDouble(), 2)));
    }
    load(database, "edge", "s integer, t integer", edges);
    return "CREATE TABLE edge (s integer, t integer);";
  }

  /** The keys are only in the schema that the planner sees, so DuckDB builds no index. */
  private static String tpch(Connection database, double scale) throws IOException, SQLException {
    StringBuilder schema = new StringBuilder();
    for (TpchTable<?> table : TpchTable.getTables()) {
      String columns =
          table.getColumns().stream().map(Plans::column).collect(Collectors.joining(", "));
      Iterable<? extends TpchEntity> rows = table.createGenerator(scale, 1, 1);
      Iterable<String> lines =
          () ->
              StreamSupport.stream(rows.spliterator(), false)
                  .map(row -> row.toLine().replaceFirst("\\|$", ""))
                  .iterator();
      load(database, table.getTableName(), columns, lines);
      schema.append(
          "CREATE TABLE %s (%s, PRIMARY KEY (%s));"
              .formatted(table.getTableName(), columns, KEYS.get(table.getTableName())));
    }
    return schema.toString();
  }

  private static String column(TpchColumn<?> column) {
    return column.getColumnName()
        + switch (column.getType().getBase()) {
          case IDENTIFIER -> " bigint";
          case INTEGER -> " integer";
          case DATE -> " date";
          case DOUBLE -> " decimal(15,2)";
          case VARCHAR -> " text";
        }
        + " NOT NULL";
  }

  private static void load(
      Connection database, String table, String columns, Iterable<String> lines)
      throws IOException, SQLException {
    Path file = Files.createTempFile("plans", ".csv");
    try (Statement statement = database.createStatement()) {
      Files.write(file, lines);
      statement.execute("CREATE TABLE " + table + " (" + columns + ")");
      statement.execute(
          "COPY "
              + table
              + " FROM '"
              + file.toString().replace("'", "''")
              + "' (DELIMITER '|', HEADER false)");
    } finally {
      Files.delete(file);
    }
  }

  private static void compare(
      String name, String sql, String schema, Hyperwidth library, Connection database)
      throws SQLException {
    String plan;
    try {
      plan =
          library
              .plan(
                  Input.text(sql).schema(Input.text(schema)), Dialect.DUCKDB, Request.width("fhw"))
              .toString();
    } catch (InputException refused) {
      System.out.println(name + ": " + refused.getMessage().lines().findFirst().orElse(""));
      return;
    }
    Timing planned = best(database, plan);
    Timing written = best(database, sql);
    if (!planned.rows.equals(written.rows)) {
      throw new IllegalStateException(name + ": the rows differ");
    }
    System.out.printf(
        "%s: %.3f s as written, %.3f s as planned, %.2f times faster; first row %s%n",
        name,
        written.seconds,
        planned.seconds,
        written.seconds / planned.seconds,
        written.rows.stream().findFirst().orElse("none"));
  }

  private static Timing best(Connection database, String sql) throws SQLException {
    Timing best = run(database, sql);
    for (int i = 1; i < RUNS && best.seconds < LONG_SECONDS; i++) {
      Timing next = run(database, sql);
      best = next.seconds < best.seconds ? next : best;
    }
    return best;
  }

  private static Timing run(Connection database, String sql) throws SQLException {
    long started = System.nanoTime();
    List<String> rows = new ArrayList<>();
    try (Statement statement = database.createStatement();
        ResultSet result = statement.executeQuery(sql)) {
      while (result.next()) {
        List<Object> cells = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          Object cell = result.getObject(i);
          cells.add(
              cell instanceof Double real
                  ? BigDecimal.valueOf(real).round(new MathContext(12))
                  : cell);
        }
        rows.add(cells.toString());
      }
    }
    Collections.sort(rows);
    return new Timing((System.nanoTime() - started) / 1e9, rows);
  }
}
