package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.Dialect;

/** Seeded tables and views with awkward types and values. Each has the columns a, b, w, c and d. */
final class RandomSchema {
  /**
   * In a loose type, equal values may differ. The expression, with # for the column, tells them
   * apart.
   */
  record Kind(String declared, String family, List<String> values, String exposed) {
    static Kind of(String line) {
      String[] parts = line.split(" *\\| *", -1);
      return new Kind(
          parts[0], parts[1], List.of(parts[2].split(", ")), parts.length > 3 ? parts[3] : "#");
    }

    boolean isPlain() {
      return declared.matches("\\w*int(eger)?|text|varchar.*") && !declared.equals("hugeint");
    }
  }

  record Table(String name, List<Kind> columns) {}

  static final List<String> COLUMNS = List.of("a", "b", "w", "c", "d");

  private static final String COMMON =
      """
      smallint | integer | 0, 1, 2, 1, 2, 32767
      integer | integer | 0, 1, 2, 1, 2, 7, 2147483647
      bigint | integer | 0, 1, 2, 1, 2, 5000000000, 4000000000000000001
      text | text | 'a', 'A', 'a ', '007', '7', 'it''s'
      varchar(5) | text | 'a', 'A', 'a ', '007', '1'
      char(3) | text | 'a', 'A', '7'
      decimal(6,2) | number | 0, 1, 1.5, 2
      double precision | number | 0, -0.0, 1, 1.5, 2 | CAST(# AS text)
      real | number | 0, 1, 0.5, 2
      date | time | '2024-01-01', '2024-01-31'
      timestamp | time | '2024-01-01 00:00:00', '2024-01-31 12:00:00'
      boolean | truth | true, false
      """;

  private static final Map<Dialect, String> OWN =
      Map.of(
          Dialect.POSTGRES,
          """
          numeric | number | 0, 1, 1.0, 1.00, 1.5 | CAST(# AS text)
          interval | span | '1 month', '30 days', '1 day' | CAST(# AS text)
          text COLLATE blind | text | 'a', 'A', '7' | ascii(#)
          text COLLATE "C" | text | 'a', 'A', '7'
          money | money | '1', '90071992547409.93'
          """,
          Dialect.DUCKDB,
          """
          hugeint | integer | 0, 1, 2, 100000000000000000000000000000000000000
          utinyint | integer | 0, 1, 2, 255
          decimal(38,2) | number | 0, 1, 900000000000000000000000000000000000
          interval | span | '1 month', '30 days', '1 day' | CAST(# AS text)
          text COLLATE NOCASE | text | 'a', 'A', '7' | ascii(#)
          """,
          Dialect.SQLITE,
          """
          int | integer | 0, 1, 1.0, '1', '', '3x', '007'
          numeric | number | 0, 1, 1.0, '1.50', 'a'
          blob | number | 1, 1.0, '1', 2, 0 | hex(#)
          text COLLATE NOCASE | text | 'a', 'A', '7' | hex(#)
          text COLLATE RTRIM | text | 'a', 'a ', '7' | hex(#)
          """);

  final List<Table> tables = new ArrayList<>();
  private final List<String> definitions = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();
  private final List<Kind> kinds;
  private final Random random;

  RandomSchema(Dialect dialect, long seed) {
    random = new Random(seed * 104729 + 7);
    kinds = (COMMON + OWN.get(dialect)).lines().map(Kind::of).toList();
    if (dialect == Dialect.POSTGRES) {
      definitions.add(
          "CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false)");
    }
    definitions.add(
        dialect == Dialect.SQLITE ? "ATTACH ':memory:' AS other" : "CREATE SCHEMA other");
    for (String name : List.of("r", "hw_step1", "\"odd \"\"name; --\"", "other.r", "other.s")) {
      table(name);
    }
    Table r = tables.get(0);
    Table step = tables.get(1);
    view(
        "v",
        "SELECT x.a, y.b, y.w, x.c, y.d FROM r x JOIN hw_step1 y ON x.b = y.a",
        List.of(r, step, step, r, step));
    view(
        "other.v",
        "SELECT * FROM other.s WHERE a > 0",
        Collections.nCopies(COLUMNS.size(), tables.get(4)));
    view("u", "SELECT * FROM v WHERE b < 9", Collections.nCopies(COLUMNS.size(), tables.get(5)));
  }

  String definitions() {
    return String.join(";\n", definitions) + ";\n";
  }

  String rows() {
    return String.join(";\n", rows) + ";\n";
  }

  private Kind kind(Predicate<Kind> test) {
    List<Kind> fitting = kinds.stream().filter(test).toList();
    return fitting.get(random.nextInt(fitting.size()));
  }

  private void table(String name) {
    Predicate<Kind> whole = kind -> kind.isPlain() && kind.family.equals("integer");
    List<Kind> columns =
        List.of(
            kind(whole),
            kind(whole),
            kind(kind -> kind.isPlain() && kind.family.equals("text")),
            kind(kind -> true),
            kind(kind -> kind.family.matches("number|text")));
    boolean isKeyed = random.nextInt(4) == 0;
    tables.add(new Table(name, columns));
    definitions.add(
        IntStream.range(0, columns.size())
            .mapToObj(
                i ->
                    COLUMNS.get(i)
                        + " "
                        + columns.get(i).declared
                        + (i == 0 && isKeyed ? " PRIMARY KEY" : ""))
            .collect(Collectors.joining(", ", "CREATE TABLE " + name + " (", ")")));
    int count = random.nextInt(25) == 0 ? 0 : isKeyed ? 4 : 8;
    for (int row = 0; row < count; row++) {
      List<String> values =
          columns.stream()
              .map(
                  kind ->
                      random.nextInt(9) == 0
                          ? "NULL"
                          : kind.values.get(random.nextInt(kind.values.size())))
              .collect(Collectors.toCollection(ArrayList::new));
      values.set(0, isKeyed ? Integer.toString(row) : values.get(0));
      rows.addAll(
          Collections.nCopies(
              isKeyed ? 1 : 1 + random.nextInt(4) / 3,
              "INSERT INTO " + name + " VALUES (" + String.join(", ", values) + ")"));
    }
  }

  private void view(String name, String query, List<Table> origins) {
    definitions.add("CREATE VIEW " + name + " AS " + query);
    tables.add(
        new Table(
            name,
            IntStream.range(0, origins.size())
                .mapToObj(i -> origins.get(i).columns.get(i))
                .toList()));
  }
}
