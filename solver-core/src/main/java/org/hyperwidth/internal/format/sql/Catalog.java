package org.hyperwidth.internal.format.sql;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables and views that are defined at some point of a script. */
final class Catalog {
  sealed interface Entry {}

  /** The type is in lower case, and empty if it is unknown. */
  record Column(Name name, String type, boolean isNullable, @Nullable String collation) {}

  /** The constraint is the name by which the key can be dropped. */
  record Key(String constraint, List<Name> columns, boolean isPrimary) {}

  record Table(List<Column> columns, List<Key> keys) implements Entry {}

  /** The columns are empty unless the view lists them. It is parsed only when it is used. */
  record View(List<Name> columns, Tokens query) implements Entry {}

  private final Map<String, Entry> entries = new HashMap<>();
  // From each name without its schema to the last full name that ends in it.
  private final Map<String, String> fullNames = new HashMap<>();

  Catalog copy() {
    Catalog copy = new Catalog();
    copy.entries.putAll(entries);
    copy.fullNames.putAll(fullNames);
    return copy;
  }

  static String key(List<Name> name) {
    return name.stream().map(Name::key).collect(Collectors.joining("."));
  }

  private String fullName(List<Name> name) {
    String key = key(name);
    return entries.containsKey(key)
        ? key
        : fullNames.getOrDefault(name.get(name.size() - 1).key(), key);
  }

  @Nullable Entry find(List<Name> name) {
    return entries.get(fullName(name));
  }

  /** Without an entry, the name now stands for a table of unknown columns. */
  void define(List<Name> name, @Nullable Entry entry) {
    fullNames.put(name.get(name.size() - 1).key(), key(name));
    entries.compute(key(name), (key, old) -> entry);
  }

  void change(List<Name> name, UnaryOperator<Table> change) {
    if (find(name) instanceof Table table) {
      entries.put(fullName(name), change.apply(table));
    }
  }

  void changeAll(UnaryOperator<Table> change) {
    entries.replaceAll((key, entry) -> entry instanceof Table table ? change.apply(table) : entry);
  }
}
