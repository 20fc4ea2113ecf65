package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.hyperwidth.Dialect;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.query.Formula;
import org.jspecify.annotations.Nullable;

/** The natural join of some factors, under some filters. */
final class Join {
  final List<Factor> factors = new ArrayList<>();

  private final List<Formula> filters;
  private final Variables variables;
  private final Dialect dialect;

  /** Orders the factors so that each shares a vertex with those before it, where it can. */
  Join(List<Factor> inputs, List<Formula> filters, Variables variables, Dialect dialect) {
    this.filters = filters;
    this.variables = variables;
    this.dialect = dialect;
    List<Factor> left = new ArrayList<>(inputs);
    while (!left.isEmpty()) {
      VertexSet reached = scope();
      Factor next =
          left.stream()
              .min(Comparator.comparing(factor -> factor.scope().intersection(reached).isEmpty()))
              .orElseThrow();
      left.remove(next);
      factors.add(next);
    }
  }

  VertexSet scope() {
    return factors.stream().map(Factor::scope).reduce(VertexSet.EMPTY, VertexSet::union);
  }

  String value(int vertex) {
    return factors.stream()
            .filter(factor -> factor.scope().contains(vertex))
            .findFirst()
            .orElseThrow()
            .name()
        + "."
        + Factor.column(vertex);
  }

  String value(Formula.Column column) {
    return variables.as(column, value(variables.vertex(column)));
  }

  /** Returns the product of the counts of all factors but one, or null if that is always 1. */
  @Nullable String weight(@Nullable Factor except) {
    String product =
        factors.stream()
            .filter(factor -> factor.isCounted() && !factor.equals(except))
            .map(factor -> factor.name() + ".n")
            .collect(Collectors.joining(" * "));
    return product.isEmpty() ? null : product;
  }

  /** Returns the lines of FROM and WHERE. */
  List<String> clauses() {
    List<String> lines = new ArrayList<>();
    VertexSet reached = VertexSet.EMPTY;
    for (Factor factor : factors) {
      String on =
          factor.scope().intersection(reached).stream()
              .mapToObj(v -> value(v) + equality(v) + factor.name() + "." + Factor.column(v))
              .collect(Collectors.joining(" AND "));
      lines.add(
          lines.isEmpty()
              ? "FROM " + factor.from()
              : on.isEmpty()
                  ? "CROSS JOIN " + factor.from()
                  : "JOIN " + factor.from() + " ON " + on);
      reached = reached.union(factor.scope());
    }
    lines.addAll(where(filters.stream().map(filter -> filter.sql(this::value)).toList()));
    return lines;
  }

  static List<String> where(List<String> conditions) {
    List<String> lines = new ArrayList<>();
    conditions.forEach(
        condition ->
            lines.add(
                (lines.isEmpty() ? "WHERE " : "  AND ")
                    + (conditions.size() == 1 ? condition : "(" + condition + ")")));
    return lines;
  }

  private String equality(int vertex) {
    return !variables.mayBeNull(vertex)
        ? " = "
        : dialect == Dialect.SQLITE ? " IS " : " IS NOT DISTINCT FROM ";
  }
}
