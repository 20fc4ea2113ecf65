package org.hyperwidth.internal.query.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.hyperwidth.internal.query.tree.Expr.Column;
import org.hyperwidth.internal.query.tree.Expr.Total;
import org.hyperwidth.internal.query.tree.Type.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Writes aggregates over a join in which each row stands for many, some of them added up already.
 */
record Totals(Join join, List<Aggregate> all, Target target) {
  static boolean needsCounts(Aggregate aggregate) {
    return !aggregate.isDistinct()
        && aggregate.total() != Total.MIN
        && aggregate.total() != Total.MAX;
  }

  /** Returns the column n for a group of rows of the join. */
  String rowCount() {
    String weight = join.weight();
    return weight == null
        ? "COUNT(*)"
        : join.tables() > Join.NARROW_TABLES
            ? target.total(weight, join.tables())
            : target.narrowed("SUM(" + weight + ")");
  }

  /** Returns the names of the columns that carry an aggregate upwards. */
  private List<String> columns(Aggregate aggregate) {
    return switch (aggregate.total()) {
      case COUNT -> List.of(countColumn(aggregate));
      case AVG -> List.of(valueColumn(aggregate), countColumn(aggregate));
      case SUM, MIN, MAX -> List.of(valueColumn(aggregate));
    };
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
        .map(
            column ->
                scaled(aggregate, requireNonNull(carrier(aggregate)), column) + " AS " + column)
        .toList();
  }

  /** Returns the value that the query asks for, with the type that it has there. */
  String result(Aggregate aggregate) {
    // Here a product is at most the count itself, and needs no wider type.
    String weight = join.weight(null, false);
    Expr argument = aggregate.argument();
    if (carrier(aggregate) == null && (weight == null || !needsCounts(aggregate))) {
      return aggregate.total()
          + "("
          + (aggregate.isDistinct() ? "DISTINCT " : "")
          + (argument == null ? "*" : argument(aggregate))
          + ")";
    }
    boolean isNarrow =
        target.hasNarrowSums()
            && argument != null
            && argument.type().is(Kind.INTEGER)
            && argument.type().bits() <= Integer.SIZE;
    return switch (aggregate.total()) {
      case COUNT ->
          "COALESCE("
              + target.narrowed(argument == null ? "SUM(" + weight + ")" : count(aggregate))
              + ", 0)";
      case SUM -> isNarrow ? target.narrowed(value(aggregate)) : value(aggregate);
      case AVG ->
          "(" + target.fractional(value(aggregate)) + " / NULLIF(" + count(aggregate) + ", 0))";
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
    return Formulas.sql(requireNonNull(aggregate.argument()), join::value);
  }

  private String value(Aggregate aggregate) {
    Total total = needsCounts(aggregate) ? Total.SUM : aggregate.total();
    Factor carrier = carrier(aggregate);
    // A sum has a wider type than its argument, so the product needs one too.
    String weight = join.weight(null, true);
    if (carrier != null) {
      return total + "(" + scaled(aggregate, carrier, valueColumn(aggregate)) + ")";
    } else if (weight == null || total != Total.SUM) {
      return total + "(" + argument(aggregate) + ")";
    }
    Expr argument = requireNonNull(aggregate.argument());
    return target.weightedSum(
        aggregate.total(),
        argument instanceof Column ? argument(aggregate) : "(" + argument(aggregate) + ")",
        argument.type(),
        weight);
  }

  private String count(Aggregate aggregate) {
    Factor carrier = carrier(aggregate);
    String weight = join.weight();
    if (carrier != null) {
      return target.total(scaled(aggregate, carrier, countColumn(aggregate)), join.tables());
    }
    return weight == null
        ? "COUNT(" + argument(aggregate) + ")"
        : target.total(
            "CASE WHEN " + target.isNull(argument(aggregate)) + " THEN 0 ELSE " + weight + " END",
            join.tables());
  }

  /** What one factor has added up counts once for each row that the others stand for. */
  private String scaled(Aggregate aggregate, Factor carrier, String column) {
    String weight = join.weight(carrier, true);
    return carrier.name()
        + "."
        + column
        + (weight == null || !needsCounts(aggregate) ? "" : " * " + weight);
  }
}
