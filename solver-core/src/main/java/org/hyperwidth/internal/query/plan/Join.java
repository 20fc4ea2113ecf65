package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Column;
import org.jspecify.annotations.Nullable;

/** The natural join of some factors, under some filters. */
final class Join {
  /** The count of so many tables fits a BIGINT, as long as none has over two million rows. */
  static final int NARROW_TABLES = 3;

  final List<Factor> factors = new ArrayList<>();
  final List<Expr> filters;
  private final Variables variables;
  private final Target target;

  /** Orders the factors so that each shares a vertex with those before it, where it can. */
  Join(List<Factor> inputs, List<Expr> filters, Variables variables, Target target) {
    if (inputs.size() > target.mostTablesInAJoin()) {
      throw new Unplannable("a step with more tables than the database can join");
    }
    this.filters = List.copyOf(filters);
    this.variables = variables;
    this.target = target;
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

  Join with(List<Factor> moreFactors, List<Expr> moreFilters) {
    return new Join(
        Stream.concat(factors.stream(), moreFactors.stream()).toList(),
        Stream.concat(filters.stream(), moreFilters.stream()).toList(),
        variables,
        target);
  }

  VertexSet scope() {
    return factors.stream().map(Factor::scope).reduce(VertexSet.EMPTY, VertexSet::union);
  }

  int tables() {
    return factors.stream().mapToInt(Factor::tables).sum();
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

  String value(Column column) {
    return value(variables.vertex(column));
  }

  /** Returns the product of the counts of all factors but one, or null if that is always 1. */
  @Nullable String weight(@Nullable Factor except, boolean isWide) {
    List<String> counts =
        factors.stream()
            .filter(factor -> factor.isCounted() && !factor.equals(except))
            .map(factor -> factor.name() + ".n")
            .collect(Collectors.toCollection(ArrayList::new));
    if (isWide && !counts.isEmpty()) {
      counts.set(0, target.widened(counts.get(0)));
    }
    return counts.isEmpty() ? null : String.join(" * ", counts);
  }

  /** Returns the product of all counts for a step, whose rows the rest of the join may yet drop. */
  @Nullable String weight() {
    return weight(null, tables() > NARROW_TABLES);
  }

  /** Returns for each factor its equalities with those before it. */
  private List<String> links() {
    List<String> links = new ArrayList<>();
    VertexSet reached = VertexSet.EMPTY;
    for (Factor factor : factors) {
      links.add(
          factor.scope().intersection(reached).stream()
              .mapToObj(
                  v ->
                      equality(
                          v, value(v), factor.name() + "." + Factor.column(v), variables, target))
              .collect(Collectors.joining(" AND ")));
      reached = reached.union(factor.scope());
    }
    return links;
  }

  static String equality(
      int vertex, String left, String right, Variables variables, Target target) {
    variables.requireExact(vertex);
    return variables.mayBeNull(vertex) ? target.same(left, right) : left + " = " + right;
  }

  /** Returns the lines of FROM and WHERE. */
  List<String> clauses() {
    return clauses(null, false);
  }

  /**
   * A risky condition is worked out only where all else holds. SQLite keeps the order of a CROSS
   * JOIN.
   */
  List<String> clauses(@Nullable Expr risky, boolean isOrdered) {
    List<String> links = links();
    List<String> lines = new ArrayList<>(List.of("FROM " + factors.get(0).from()));
    for (int i = 1; i < factors.size(); i++) {
      lines.add(
          (links.get(i).isEmpty() || isOrdered ? "CROSS JOIN " : "JOIN ")
              + factors.get(i).from()
              + (links.get(i).isEmpty() ? "" : " ON " + links.get(i)));
    }
    List<String> conditions =
        filters.stream()
            .map(filter -> Formulas.sql(filter, this::value))
            .collect(Collectors.toCollection(ArrayList::new));
    if (risky != null) {
      // The CASE names every factor, so the database cannot move it below any join.
      List<String> guards = links.subList(1, links.size());
      if (guards.isEmpty() || guards.contains("")) {
        throw new Unplannable("a condition that may fail, beside tables that no equality joins");
      }
      String guard =
          Stream.concat(
                  guards.stream(), conditions.stream().map(condition -> "(" + condition + ")"))
              .collect(Collectors.joining(" AND "));
      conditions.add("CASE WHEN " + guard + " THEN " + Formulas.sql(risky, this::value) + " END");
    }
    lines.addAll(where(conditions));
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
}
