package org.hyperwidth.internal.query.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query. */
public sealed interface Node {
  /** The changes are the CTEs that insert, update or delete. They run even if nothing uses them. */
  record With(List<Shared> tables, List<Node> changes, Node body) implements Node {}

  /**
   * A set operation, or the queries of a statement that is none. The subqueries are in its other
   * clauses.
   */
  record Arms(List<Node> arms, List<Expr> subqueries) implements Node {}

  /** A result column. It is chosen if the select list names it, and not just a star. */
  record Item(Name name, Expr value, boolean isChosen) {}

  /**
   * What a star stands for in a table whose columns no schema lists. The index is as in a column.
   */
  record Rest(int source, int index) {}

  /**
   * What rows are grouped or sorted by.
   *
   * @param item the result column that it names, counted from 1, or else 0
   */
  record Key(@Nullable Expr value, int item, String direction) {}

  /**
   * What a query does with the rows of its join.
   *
   * @param others what else its rows depend on, such as windows and grouping sets
   * @param subqueries those in clauses whose columns do not matter
   * @param limit LIMIT, OFFSET and FETCH as they are written
   * @param hierarchy a CONNECT BY
   */
  record Finish(
      boolean isDistinct,
      List<Key> groups,
      @Nullable Expr having,
      @Nullable Expr qualify,
      List<Expr> others,
      List<Key> orders,
      List<Expr> subqueries,
      String limit,
      @Nullable Place hierarchy) {
    public static Finish of(List<Expr> others, List<Expr> subqueries) {
      return new Finish(false, List.of(), null, null, others, List.of(), subqueries, "", null);
    }
  }

  /** A condition of WHERE. Oracle marks an outer join there. */
  record Filter(Expr condition, boolean isOuter) {}

  /** A SELECT, or the rows that a statement changes. */
  record Select(
      @Nullable From from, List<Filter> where, List<Item> items, List<Rest> rest, Finish finish)
      implements Node {}
}
