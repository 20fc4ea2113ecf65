package org.hyperwidth.internal.query.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.Dialect;
import org.hyperwidth.internal.query.Formula.Aggregate;
import org.hyperwidth.internal.query.Formula.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Writes aggregates over a join in which each row stands for many, some of them added up already.
 */
record Totals(Join join, List<Aggregate> all, Dialect dialect) {
  static boolean needsCounts(Aggregate aggregate) {
    return !aggregate.isDistinct()
        && aggregate.operation() != Operation.MIN
        && aggregate.operation() != Operation.MAX;
  }

  String rowCount() {
    String weight = join.weight(null);
    return weight == null ? "COUNT(*)" : whole("SUM(" + weight + ")");
  }

  /** Returns the names of the columns that carry an aggregate upwards. */
  List<String> columns(Aggregate aggregate) {
    List<String> columns = new ArrayList<>();
    if (aggregate.operation() != Operation.COUNT) {
      columns.add(valueColumn(aggregate));
    }
    if (aggregate.operation() == Operation.COUNT || aggregate.operation() == Operation.AVG) {
      columns.add(countColumn(aggregate));
    }
    return columns;
  }

  private String valueColumn(Aggregate aggregate) {
    return "a" + (all.indexOf(aggregate) + 1);
  }

  private String countColumn(Aggregate aggregate) {
    return "c" + (all.indexOf(aggregate) + 1);
  }

  /** Returns those columns for a group of rows of the join. */
  List<String> partials(Aggregate aggregate) {
    return columns(aggregate).stream()
        .map(
            column ->
                (column.equals(countColumn(aggregate)) ? count(aggregate) : value(aggregate))
                    + " AS "
                    + column)
        .toList();
  }

  /** Returns those columns for a single row of the join. Some factor must carry the aggregate. */
  List<String> carried(Aggregate aggregate) {
    return columns(aggregate).stream()
        .map(column -> scaled(aggregate, column) + " AS " + column)
        .toList();
  }

  /** Returns the value that the query asks for, with the type that it has there. */
  String result(Aggregate aggregate) {
    if (aggregate.argument() == null) {
      return join.weight(null) == null ? rowCount() : "COALESCE(" + rowCount() + ", 0)";
    }
    if (carrier(aggregate) == null && (join.weight(null) == null || !needsCounts(aggregate))) {
      return aggregate.operation()
          + "("
          + (aggregate.isDistinct() ? "DISTINCT " : "")
          + argument(aggregate)
          + ")";
    }
    return switch (aggregate.operation()) {
      case COUNT -> "COALESCE(" + count(aggregate) + ", 0)";
      case SUM -> aggregate.isNarrow() ? whole(value(aggregate)) : value(aggregate);
      case AVG ->
          "("
              + (dialect == Dialect.SQLITE
                  ? "CAST(" + value(aggregate) + " AS REAL)"
                  : value(aggregate))
              + " / NULLIF("
              + count(aggregate)
              + ", 0))";
      case MIN, MAX -> value(aggregate);
    };
  }

  private @Nullable Factor carrier(Aggregate aggregate) {
    return join.factors.stream()
        .filter(factor -> factor.partials().contains(aggregate))
        .findFirst()
        .orElse(null);
  }

  private String argument(Aggregate aggregate) {
    return requireNonNull(aggregate.argument()).sql(join::value);
  }

  private String value(Aggregate aggregate) {
    String operation = needsCounts(aggregate) ? "SUM" : aggregate.operation().toString();
    return operation + "(" + scaled(aggregate, valueColumn(aggregate)) + ")";
  }

  private String count(Aggregate aggregate) {
    String weight = join.weight(null);
    if (carrier(aggregate) != null) {
      return whole("SUM(" + scaled(aggregate, countColumn(aggregate)) + ")");
    }
    return weight == null
        ? "COUNT(" + argument(aggregate) + ")"
        : whole(
            "SUM(CASE WHEN (" + argument(aggregate) + ") IS NULL THEN 0 ELSE " + weight + " END)");
  }

  /** What one factor has added up counts once for each row that the others stand for. */
  private String scaled(Aggregate aggregate, String column) {
    Factor carrier = carrier(aggregate);
    String value = carrier == null ? argument(aggregate) : carrier.name() + "." + column;
    String weight = join.weight(carrier);
    if (weight == null || !needsCounts(aggregate)) {
      return value;
    }
    // A sum has a wider type than its argument, so the product needs one too.
    String wide =
        switch (dialect) {
          case DUCKDB -> "CAST(" + weight + " AS HUGEINT)";
          case POSTGRES -> "CAST(" + weight + " AS NUMERIC)";
          case SQLITE -> "(" + weight + ")";
        };
    return (carrier == null ? "(" + value + ")" : value)
        + " * "
        + (column.equals(countColumn(aggregate)) ? weight : wide);
  }

  /** A cast in SQLite would hide an overflow. */
  private String whole(String sum) {
    return dialect == Dialect.SQLITE ? sum : "CAST(" + sum + " AS BIGINT)";
  }
}
