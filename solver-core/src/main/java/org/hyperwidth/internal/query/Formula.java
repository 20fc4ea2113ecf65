package org.hyperwidth.internal.query;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An SQL expression as text, with gaps for its columns and aggregates.
 *
 * @param mayFail whether some values may make it raise an error, as a division or a cast may
 */
public record Formula(List<Piece> pieces, boolean mayFail) {
  public sealed interface Piece {}

  public record Text(String sql) implements Piece {}

  /**
   * A column of one table of a selection.
   *
   * @param type in one spelling for each of the usual types, and empty if it is unknown
   */
  public record Column(int table, String sql, String type, boolean isNullable) implements Piece {}

  public enum Operation {
    COUNT,
    SUM,
    AVG,
    MIN,
    MAX
  }

  /**
   * Only COUNT(*) has no argument.
   *
   * @param isNarrow whether the argument is an integer of at most 32 bits
   */
  public record Aggregate(
      Operation operation, boolean isDistinct, @Nullable Formula argument, boolean isNarrow)
      implements Piece {
    public Set<Column> columns() {
      return argument == null ? Set.of() : argument.columns();
    }
  }

  /** Returns those outside all aggregates. */
  public Set<Column> columns() {
    return all(Column.class);
  }

  public Set<Aggregate> aggregates() {
    return all(Aggregate.class);
  }

  private <T> Set<T> all(Class<T> kind) {
    return pieces.stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public String sql(Function<Column, String> columns, Function<Aggregate, String> aggregates) {
    StringBuilder sql = new StringBuilder();
    for (Piece piece : pieces) {
      sql.append(
          piece instanceof Text text
              ? text.sql
              : piece instanceof Column column
                  ? columns.apply(column)
                  : aggregates.apply((Aggregate) piece));
    }
    return sql.toString();
  }

  /** For a formula without aggregates. */
  public String sql(Function<Column, String> columns) {
    return sql(
        columns,
        aggregate -> {
          throw new IllegalStateException("an aggregate is out of place");
        });
  }
}
