package org.hyperwidth.internal.query.sql;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private final Set<String> repeated = new HashSet<>();
  private final Set<String> parents = new HashSet<>();

  Catalog copy() {
    Catalog copy = new Catalog();
    copy.entries.putAll(entries);
    copy.fullNames.putAll(fullNames);
    copy.repeated.addAll(repeated);
    copy.parents.addAll(parents);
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

  /** A table comes without its keys unless they surely hold for what the name stands for. */
  @Nullable Entry find(List<Name> name) {
    String full = fullName(name);
    Entry entry = entries.get(full);
    boolean mayBeAnother =
        !full.equals(key(name))
            && full.contains(".")
            && (name.size() > 1 || repeated.contains(key(name)));
    return entry instanceof Table table && (mayBeAnother || parents.contains(full))
        ? new Table(table.columns(), List.of())
        : entry;
  }

  boolean has(List<Name> name) {
    return entries.containsKey(key(name));
  }

  /** The keys of a table do not hold across its children. */
  void inherit(List<Name> parent) {
    parents.add(fullName(parent));
  }

  /** Without an entry, the name now stands for a table of unknown columns. */
  void define(List<Name> name, @Nullable Entry entry) {
    String last = name.get(name.size() - 1).key();
    String before = fullNames.put(last, key(name));
    if (before != null && !before.equals(key(name))) {
      repeated.add(last);
    }
    entries.compute(key(name), (key, old) -> entry);
  }

  void change(List<Name> name, UnaryOperator<Table> change) {
    if (entries.get(fullName(name)) instanceof Table table) {
      entries.put(fullName(name), change.apply(table));
    }
  }

  void changeAll(UnaryOperator<Table> change) {
    entries.replaceAll((key, entry) -> entry instanceof Table table ? change.apply(table) : entry);
  }
}
