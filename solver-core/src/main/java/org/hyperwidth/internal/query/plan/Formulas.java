package org.hyperwidth.internal.query.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.hyperwidth.internal.query.tree.Expr.Column;
import org.hyperwidth.internal.query.tree.Expr.Operation;
import org.jspecify.annotations.Nullable;

/** Looks into the expressions of a {@link Selection}, and writes them. */
final class Formulas {
  private Formulas() {}

  /** Returns the expression and all within it, but for what is within aggregates. */
  static Stream<Expr> parts(Expr expression) {
    List<Expr> parts = new ArrayList<>();
    Deque<Expr> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty()) {
      parts.add(pending.pop());
      if (parts.get(parts.size() - 1) instanceof Operation operation) {
        for (int i = operation.operands().size() - 1; i >= 0; i--) {
          pending.push(operation.operands().get(i));
        }
      }
    }
    return parts.stream();
  }

  private static <T> Set<T> all(@Nullable Expr expression, Class<T> kind) {
    return Stream.ofNullable(expression)
        .flatMap(Formulas::parts)
        .filter(kind::isInstance)
        .map(kind::cast)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns those outside all aggregates. */
  static Set<Column> columns(@Nullable Expr expression) {
    return all(expression, Column.class);
  }

  static Set<Aggregate> aggregates(Expr expression) {
    return all(expression, Aggregate.class);
  }

  static long tableCount(@Nullable Expr expression) {
    return columns(expression).stream().map(Column::source).distinct().count();
  }

  static boolean isConstant(Expr expression) {
    return columns(expression).isEmpty() && aggregates(expression).isEmpty();
  }

  /** Tells whether some row may make it raise an error. Of constants, only a division is feared. */
  static boolean mayFail(@Nullable Expr expression) {
    return expression instanceof Operation operation
        && (operation.operands().stream().anyMatch(Formulas::mayFail)
            || (operation.mayFail()
                && (!isConstant(operation)
                    || operation.words().contains(" / ")
                    || operation.words().contains(" % "))));
  }

  /** No bracket is added or dropped, so the database reads it as it reads the query. */
  static String sql(
      Expr expression, Function<Column, String> columns, Function<Aggregate, String> aggregates) {
    StringBuilder sql = new StringBuilder();
    write(
        expression,
        leaf ->
            leaf instanceof Column column
                ? columns.apply(column)
                : leaf instanceof Aggregate aggregate
                    ? aggregates.apply(aggregate)
                    : ((Expr.Literal) leaf).sql(),
        sql);
    return sql.toString();
  }

  /** For an expression without aggregates. */
  static String sql(Expr expression, Function<Column, String> columns) {
    return sql(
        expression,
        columns,
        aggregate -> {
          throw new Unplannable("an aggregate in ON, WHERE or another aggregate");
        });
  }

  private static void write(Expr expression, Function<Expr, String> leaves, StringBuilder sql) {
    if (!(expression instanceof Operation operation)) {
      sql.append(leaves.apply(expression));
      return;
    }
    sql.append(operation.words().get(0));
    for (int i = 0; i < operation.operands().size(); i++) {
      write(operation.operands().get(i), leaves, sql);
      sql.append(operation.words().get(i + 1));
    }
  }
}
