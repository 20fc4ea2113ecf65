package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded queries over small tables with nulls and duplicates, in SQL that all dialects share. */
final class RandomQuery {
  static final List<String> SCHEMA =
      List.of(
          "CREATE TABLE r (a integer, b integer, c integer, w text)",
          "CREATE TABLE hw_step1 (a bigint, b integer, c numeric(6,2), w varchar(20))",
          "CREATE TABLE \"odd \"\"name; --\" (a integer PRIMARY KEY, b integer NOT NULL, c smallint, w text)",
          "CREATE TABLE nothing_here (a integer, b integer, c integer, w text)",
          "CREATE VIEW v AS SELECT x.a, y.b, x.c + 1 AS c, y.w FROM r x JOIN hw_step1 y ON x.b = y.a");
  private static final List<String> TABLES = List.of("r", "hw_step1", "\"odd \"\"name; --\"");

  /** Whether the rows have a fixed order. */
  boolean isSorted;

  private final Random random;
  private final int tables;

  RandomQuery(long seed) {
    random = new Random(seed * 7919 + 1);
    tables = 1 + random.nextInt(6);
  }

  static List<String> rows() {
    Random random = new Random(3);
    List<String> inserts = new ArrayList<>();
    for (String table : TABLES) {
      boolean isKeyed = table.startsWith("\"");
      for (int i = 0; i < (isKeyed ? 4 : 8); i++) {
        String row =
            "INSERT INTO %s VALUES (%s, %s, %s, %s)"
                .formatted(
                    table,
                    isKeyed ? i : number(random),
                    isKeyed ? i % 3 : number(random),
                    number(random),
                    List.of("NULL", "'x'", "'it''s'", "'y'").get(random.nextInt(4)));
        IntStream.range(0, isKeyed ? 1 : 1 + random.nextInt(4) / 3)
            .forEach(copy -> inserts.add(row));
      }
    }
    return inserts;
  }

  private static String number(Random random) {
    return random.nextInt(7) == 0 ? "NULL" : Integer.toString(random.nextInt(3));
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String column(int table) {
    return "x" + table + "." + oneOf("a", "b", "a", "b", "c");
  }

  private String column() {
    return column(random.nextInt(tables));
  }

  private String word() {
    return "x" + random.nextInt(tables) + ".w";
  }

  private String value() {
    return switch (random.nextInt(9)) {
      case 0 -> column() + " + " + column();
      case 1 -> "coalesce(" + column() + ", 5) * 2";
      case 2 -> "CASE WHEN " + word() + " = 'it''s' THEN " + column() + " ELSE 1 END";
      case 3 -> "abs(" + column() + " - 1)";
      default -> column();
    };
  }

  private String condition() {
    String join = column() + " = " + column();
    return switch (random.nextInt(12)) {
      case 0 -> column() + " <= " + column();
      case 1 -> "(" + column() + " IS NULL OR " + column() + " > 0)";
      case 2 -> column() + " IS NOT DISTINCT FROM " + column();
      case 3 ->
          "((" + join + " AND " + column() + " < 2) OR (" + word() + " <> 'x' AND " + join + "))";
      case 4 -> "CAST(" + column() + " AS bigint) = " + column();
      case 5 -> column() + oneOf(" = 1", " IN (0, 2)", " BETWEEN 0 AND 1", " IS NOT NULL");
      case 6 -> word() + " = " + word();
      default -> join;
    };
  }

  private String aggregate() {
    return switch (random.nextInt(9)) {
      case 0, 1 -> "count(*)";
      case 2 -> oneOf("count", "sum", "avg") + "(DISTINCT " + value() + ")";
      case 3 -> oneOf("min", "max", "count") + "(" + word() + ")";
      case 4 -> "sum(" + value() + ") / nullif(count(" + value() + "), 0)";
      default -> oneOf("sum", "avg", "min", "max", "count") + "(" + value() + ")";
    };
  }

  String sql() {
    StringBuilder from = new StringBuilder();
    List<String> conditions = new ArrayList<>();
    for (int i = 0; i < tables; i++) {
      String table =
          random.nextInt(60) == 0
              ? "nothing_here"
              : random.nextInt(12) == 0 ? oneOf("v", "p") : TABLES.get(random.nextInt(3));
      String join =
          i == 0 || random.nextInt(12) == 0
              ? null
              : column(i) + " = " + column(Math.max(0, i - 1 - random.nextInt(2)));
      from.append(i == 0 ? "" : join == null ? " CROSS JOIN " : " JOIN ")
          .append(table)
          .append(" x")
          .append(i)
          .append(join == null ? "" : " ON " + join);
    }
    IntStream.range(0, random.nextInt(4)).forEach(i -> conditions.add(condition()));
    List<String> keys =
        IntStream.range(0, random.nextInt(4))
            .mapToObj(i -> random.nextInt(5) == 0 ? word() : value())
            .toList();
    int kind = random.nextInt(5);
    List<String> items = new ArrayList<>(keys);
    IntStream.range(0, kind < 2 ? 0 : 1 + random.nextInt(3)).forEach(i -> items.add(aggregate()));
    String sql =
        "WITH p(a, b, c, w) AS (SELECT b, a, c, w FROM r WHERE c IS NULL OR c < 2) SELECT "
            + (kind == 1 || random.nextInt(15) == 0 ? "DISTINCT " : "")
            + (items.isEmpty()
                ? oneOf("*", "x0.*", "1")
                : IntStream.range(0, items.size())
                    .mapToObj(i -> items.get(i) + " AS \"o " + i + "\"")
                    .collect(Collectors.joining(", ")))
            + " FROM "
            + from
            + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions))
            + (kind < 2 || keys.isEmpty()
                ? ""
                : " GROUP BY "
                    + (random.nextInt(4) == 0 ? positions(keys.size()) : String.join(", ", keys)))
            + (kind < 2 || random.nextInt(4) > 0
                ? ""
                : " HAVING "
                    + oneOf("count(*)", "sum(" + value() + ")")
                    + " > "
                    + random.nextInt(4));
    isSorted = !keys.isEmpty() && random.nextInt(3) == 0;
    return !isSorted
        ? sql
        : sql
            + " ORDER BY \"o 0\" DESC NULLS LAST, "
            + positions(keys.size())
            + oneOf("", " LIMIT 3", " LIMIT 4 OFFSET 1");
  }

  private static String positions(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", "));
  }
}
