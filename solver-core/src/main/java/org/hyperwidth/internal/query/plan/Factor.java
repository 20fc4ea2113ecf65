package org.hyperwidth.internal.query.plan;

import java.util.List;
import java.util.stream.Collectors;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;

/**
 * An intermediate table. Vertex v is its column {@code v<v + 1>}.
 *
 * @param step the step that it reads
 * @param from what names it in a FROM clause
 * @param tables how many tables its rows stand for
 * @param isCounted whether its column n says how many rows of their join each row stands for
 * @param partials the aggregates over those rows that it has columns for
 */
record Factor(
    String name,
    String step,
    String from,
    VertexSet scope,
    int tables,
    boolean isCounted,
    List<Aggregate> partials) {

  static String column(int vertex) {
    return "v" + (vertex + 1);
  }

  /** Returns the distinct values of some vertices. A join with them drops rows, and copies none. */
  Factor shadow(String alias, VertexSet kept) {
    String columns =
        kept.isEmpty()
            ? "1 AS one"
            : kept.stream().mapToObj(Factor::column).collect(Collectors.joining(", "));
    return new Factor(
        alias,
        step,
        "(SELECT DISTINCT " + columns + " FROM " + from + ") AS " + alias,
        kept,
        0,
        false,
        List.of());
  }
}
