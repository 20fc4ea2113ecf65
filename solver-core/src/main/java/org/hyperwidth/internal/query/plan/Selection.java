package org.hyperwidth.internal.query.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.hyperwidth.internal.query.tree.Expr.Column;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * A query that selects, projects, joins and groups, with all its views inlined. Its expressions
 * hold only operations, literals, aggregates and columns, whose source is the place of their table.
 * Equal expressions are equal records.
 *
 * @param conditions all that a row of the join must satisfy
 * @param limit LIMIT, OFFSET and FETCH as they are written
 */
record Selection(
    List<Occurrence> tables,
    List<Expr> conditions,
    List<Node.Item> items,
    boolean isDistinct,
    List<Key> groups,
    @Nullable Expr having,
    List<Key> orders,
    String limit) {

  /** An occurrence of a table, with the name of its edge. No column of a key is ever null. */
  record Occurrence(String edge, List<Name> name, List<Set<Column>> keys) {
    String table() {
      return name.get(name.size() - 1).text();
    }

    String sql() {
      return name.stream().map(Name::sql).collect(Collectors.joining("."));
    }
  }

  /**
   * What rows are grouped or sorted by.
   *
   * @param item the item that it is, counted from 1, or else 0
   */
  record Key(Expr value, int item, String direction) {}

  /** Returns all that is worked out after the join. */
  List<Expr> results() {
    return Stream.of(
            items.stream().map(Node.Item::value),
            groups.stream().map(Key::value),
            Stream.ofNullable(having),
            orders.stream().map(Key::value))
        .flatMap(expressions -> expressions)
        .toList();
  }

  List<Aggregate> aggregates() {
    return results().stream()
        .flatMap(result -> Formulas.aggregates(result).stream())
        .distinct()
        .toList();
  }

  boolean isGrouped() {
    return !groups.isEmpty() || having != null || !aggregates().isEmpty();
  }

  /** Tells whether each row of the join is a row of the result. */
  boolean keepsRows() {
    return !isDistinct && !isGrouped();
  }

  Selection withGroups(List<Key> others) {
    return new Selection(tables, conditions, items, isDistinct, others, having, orders, limit);
  }
}
