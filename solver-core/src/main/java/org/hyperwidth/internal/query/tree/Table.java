package org.hyperwidth.internal.query.tree;

import java.util.List;
import java.util.stream.IntStream;

/** A stored table, as its definition gives it. */
public record Table(List<Column> columns, List<Key> keys, List<ForeignKey> foreignKeys) {
  public static final Table EMPTY = new Table(List.of(), List.of(), List.of());

  /** A computed column is an expression, which the database may work out whenever it is read. */
  public record Column(Name name, Type type, boolean isNullable, boolean isComputed) {}

  /**
   * The constraint is the name by which the key can be dropped, or empty if the database chose it.
   */
  public record Key(String constraint, List<Name> columns, boolean isPrimary) {}

  /** Without target columns, it refers to the primary key. */
  public record ForeignKey(
      String constraint, List<Name> columns, List<Name> target, List<Name> targetColumns) {}

  public Table {
    columns = List.copyOf(columns);
    keys = List.copyOf(keys);
    foreignKeys = List.copyOf(foreignKeys);
  }

  public Table withColumns(List<Column> others) {
    return new Table(others, keys, foreignKeys);
  }

  public Table withKeys(List<Key> others) {
    return new Table(columns, others, foreignKeys);
  }

  public Table withForeignKeys(List<ForeignKey> others) {
    return new Table(columns, keys, others);
  }

  /** Returns the places of the columns of a key. */
  public List<Integer> places(Key key) {
    return IntStream.range(0, columns.size())
        .filter(i -> key.columns.contains(columns.get(i).name))
        .boxed()
        .toList();
  }
}
