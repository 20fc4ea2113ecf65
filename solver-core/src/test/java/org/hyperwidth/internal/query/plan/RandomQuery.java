package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.plan.RandomSchema.Kind;

/** A seeded query on a {@link RandomSchema}. The database may refuse it. */
final class RandomQuery {
  private record Column(String sql, Kind kind) {
    String exposed() {
      return kind.exposed().replace("#", sql);
    }
  }

  /** Whether it has only joins, comparisons and aggregates of integers and text. */
  final boolean isPlain;

  /** Whether the rows have a fixed order. */
  final boolean isSorted;

  final String sql;
  private final Random random;
  private final List<List<Column>> tables = new ArrayList<>();
  private final List<Column> merged = new ArrayList<>();

  RandomQuery(RandomSchema schema, long seed) {
    random = new Random(seed * 7919 + 1);
    isPlain = random.nextInt(4) == 0;
    String from = from(schema);
    List<String> conditions = Stream.generate(this::condition).limit(random.nextInt(3)).toList();
    int shape = random.nextInt(5);
    boolean isGrouped = shape >= 2;
    List<String> keys =
        Stream.generate(() -> random.nextBoolean() ? any().exposed() : value())
            .limit(random.nextInt(4))
            .toList();
    List<String> items = new ArrayList<>(keys);
    Stream.generate(this::aggregate)
        .limit(isGrouped ? 1 + random.nextInt(3) : 0)
        .forEach(items::add);
    isSorted = !keys.isEmpty() && random.nextInt(3) == 0;
    boolean isDistinct = !items.isEmpty() && (shape == 1 || random.nextInt(15) == 0);
    sql =
        "WITH p(a, b, w, c, d) AS (SELECT b, a, w, c, d FROM r WHERE a IS NULL OR a < 9) SELECT "
            + (isDistinct ? "DISTINCT " : "")
            + (items.isEmpty()
                ? oneOf("*", "x0.*", "1")
                : IntStream.range(0, items.size())
                    .mapToObj(i -> items.get(i) + " AS \"o " + i + "\"")
                    .collect(Collectors.joining(", ")))
            + " FROM "
            + from
            + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions))
            + (!isGrouped || keys.isEmpty()
                ? ""
                : " GROUP BY "
                    + (random.nextInt(4) == 0 ? positions(keys.size()) : String.join(", ", keys)))
            + (!isGrouped || random.nextInt(4) > 0
                ? ""
                : " HAVING "
                    + oneOf("count(*)", "sum(" + whole() + ")")
                    + " > "
                    + random.nextInt(4))
            + (isSorted
                ? " ORDER BY \"o 0\" DESC NULLS LAST, "
                    + positions(keys.size())
                    + oneOf("", " LIMIT 3", " LIMIT 4 OFFSET 1")
                : "");
  }

  private String from(RandomSchema schema) {
    StringBuilder from = new StringBuilder();
    int count = 2 + random.nextInt(random.nextInt(8) == 0 ? 6 : 3);
    for (int i = 0; i < count; i++) {
      int choice = random.nextInt(random.nextInt(4) == 0 ? schema.tables.size() + 1 : 5);
      boolean isCommon = choice == schema.tables.size();
      RandomSchema.Table table = schema.tables.get(isCommon ? 0 : choice);
      String alias = "x" + i;
      tables.add(
          IntStream.range(0, 5)
              .mapToObj(
                  c ->
                      new Column(
                          alias + "." + RandomSchema.COLUMNS.get(c),
                          table.columns().get(isCommon && c < 2 ? 1 - c : c)))
              .toList());
      String item = (isCommon ? "p" : table.name()) + " " + alias;
      if (i == 0 || (i < 3 && random.nextInt(14) == 0)) {
        from.append(i == 0 ? "" : " CROSS JOIN ").append(item);
      } else if (count == 2 && random.nextInt(3) == 0) {
        int shared = random.nextInt(isPlain ? 3 : 5);
        String name = RandomSchema.COLUMNS.get(shared);
        merged.addAll(
            shared < 3
                ? Collections.nCopies(3, new Column(name, table.columns().get(shared)))
                : List.of());
        from.append(" JOIN ").append(item).append(" USING (").append(name).append(")");
      } else {
        List<Column> earlier = tables.get(Math.max(0, i - 1 - random.nextInt(2)));
        Column own =
            tables
                .get(i)
                .get(random.nextInt(6) > 0 ? random.nextInt(2) : random.nextInt(isPlain ? 3 : 5));
        from.append(" JOIN ")
            .append(item)
            .append(" ON ")
            .append(own.sql)
            .append(" = ")
            .append(like(own, earlier).sql);
      }
    }
    return from.toString();
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Column among(Stream<Column> columns, Predicate<Kind> test, Column otherwise) {
    List<Column> fitting =
        columns
            .filter(column -> test.test(column.kind) && (!isPlain || column.kind.isPlain()))
            .toList();
    return fitting.isEmpty() ? otherwise : fitting.get(random.nextInt(fitting.size()));
  }

  private Column of(String families) {
    return among(
        Stream.concat(tables.stream().flatMap(List::stream), merged.stream()),
        kind -> kind.family().matches(families),
        tables.get(0).get(0));
  }

  private Column any() {
    return of(".*");
  }

  private String whole() {
    return of("integer").sql;
  }

  /** Now and then it is of another family, which only some databases compare. */
  private Column like(Column column, List<Column> others) {
    String family =
        column.kind.family().matches("integer|number") && !isPlain
            ? "integer|number"
            : column.kind.family();
    boolean isOdd = !isPlain && random.nextInt(12) == 0;
    return among(others.stream(), kind -> isOdd || kind.family().matches(family), others.get(0));
  }

  private String value() {
    return switch (isPlain ? 9 : random.nextInt(12)) {
      case 0 -> whole() + oneOf(" + ", " * ", " - ") + whole();
      case 1 -> "coalesce(" + whole() + ", 5)" + oneOf("", " * 2");
      case 2 -> "CASE WHEN " + of("text").sql + " = 'a' THEN " + whole() + " ELSE 1 END";
      case 3 -> "abs(" + whole() + " - 1)";
      case 4 -> "6 " + oneOf("/ ", "% ") + whole();
      case 5 ->
          "CAST(" + of("integer|text").sql + " AS " + oneOf("integer", "bigint", "smallint") + ")";
      case 6 -> "length(" + of("text").sql + " || 'x')";
      default -> whole();
    };
  }

  private String condition() {
    Column first = any();
    String second = like(first, tables.get(random.nextInt(tables.size()))).sql;
    String constant = first.kind.values().get(random.nextInt(first.kind.values().size()));
    return switch (random.nextInt(isPlain ? 6 : 11)) {
      case 0 -> first.sql + oneOf(" <= ", " <> ", " = ") + second;
      case 1 -> "(" + first.sql + " IS NULL OR " + whole() + " > 0)";
      case 2 -> first.sql + " IS NOT DISTINCT FROM " + second;
      case 3 -> first.sql + oneOf(" <> ", " >= ", " = ") + constant;
      case 4 -> whole() + oneOf(" IN (0, 2)", " BETWEEN 0 AND 1", " IS NOT NULL");
      case 5 -> of("text").sql + oneOf(" LIKE 'a%'", " NOT IN ('7', 'A')");
      case 6 ->
          "(("
              + first.sql
              + " = "
              + constant
              + " AND "
              + second
              + " = "
              + constant
              + ") OR ("
              + first.sql
              + " = '7' AND "
              + second
              + " = '7'))";
      case 7 -> "CAST(" + whole() + " AS bigint) = " + whole();
      case 8 -> whole() + " / " + whole() + " >= 1";
      default -> value() + oneOf(" < 3", " > 0");
    };
  }

  private String aggregate() {
    return switch (random.nextInt(isPlain ? 8 : 12)) {
      case 0, 1 -> "count(*)";
      case 2 -> oneOf("count", "sum", "avg") + "(DISTINCT " + value() + ")";
      case 3 -> oneOf("min", "max", "count") + "(" + any().exposed() + ")";
      case 8 -> "sum(" + value() + ") / nullif(count(" + value() + "), 0)";
      case 9, 10 ->
          oneOf("sum", "avg") + "(" + of("number|span|money").sql + oneOf("", "", " * 2") + ")";
      case 11 -> "count(" + oneOf("", "DISTINCT ") + any().sql + ")";
      default -> oneOf("sum", "avg", "min", "max", "count") + "(" + value() + ")";
    };
  }

  private static String positions(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", "));
  }
}
