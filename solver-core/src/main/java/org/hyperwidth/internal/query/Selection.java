package org.hyperwidth.internal.query;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.Formula.Column;

/**
 * A query that selects, projects, joins and groups, with all its views inlined.
 *
 * @param equations with the conditions, all that a row of the join must satisfy
 * @param having at most one
 * @param limit LIMIT, OFFSET and FETCH as they are written
 */
public record Selection(
    List<Table> tables,
    List<Equation> equations,
    List<Formula> conditions,
    List<Item> items,
    boolean isDistinct,
    List<Key> groups,
    List<Formula> having,
    List<Key> orders,
    String limit) {
  /** An occurrence of a table, with the name of its edge. No column of a key is ever null. */
  public record Table(String edge, String name, String sql, List<Set<Column>> keys) {}

  public record Equation(Column left, Column right) {}

  public record Item(Formula value, String alias) {}

  /**
   * What rows are grouped or sorted by.
   *
   * @param item the item that it is, counted from 1, or else 0
   */
  public record Key(Formula value, int item, String direction) {}

  /** Returns all that is worked out after the join. */
  public List<Formula> results() {
    return Stream.of(
            items.stream().map(Item::value),
            groups.stream().map(Key::value),
            having.stream(),
            orders.stream().map(Key::value))
        .flatMap(formulas -> formulas)
        .toList();
  }

  public List<Formula.Aggregate> aggregates() {
    return results().stream().flatMap(formula -> formula.aggregates().stream()).distinct().toList();
  }

  public boolean isGrouped() {
    return !groups.isEmpty() || !having.isEmpty() || !aggregates().isEmpty();
  }

  /** Tells whether each row of the join is a row of the result. */
  public boolean keepsRows() {
    return !isDistinct && !isGrouped();
  }
}
