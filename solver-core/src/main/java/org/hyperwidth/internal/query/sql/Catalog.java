package org.hyperwidth.internal.query.sql;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Table;
import org.hyperwidth.internal.query.tree.Type;
import org.jspecify.annotations.Nullable;

/** The tables and views that are defined at some point of a script, by schema and name. */
final class Catalog {
  private static final String TEMPORARY = "temp";

  sealed interface Entry {}

  record Stored(Table table) implements Entry {}

  /** A table whose columns come from somewhere unknown. */
  record Unlisted() implements Entry {}

  /** It is parsed only when it is used. */
  static final class View implements Entry {
    /** Empty unless the view lists them. */
    final List<Name> columns;

    final Tokens query;
    private final int definedAt;

    private final boolean isAtHome;

    private View(List<Name> columns, Tokens query, int definedAt, boolean isAtHome) {
      this.isAtHome = isAtHome;
      this.columns = columns;
      this.query = query;
      this.definedAt = definedAt;
    }
  }

  /** Whether a name stands for the entry that was found for it. */
  enum Certainty {
    SURE,
    /** No other has that name, but the schemas are not written alike. */
    LIKELY,
    DOUBTFUL
  }

  record Found(@Nullable Entry entry, Certainty certainty) {}

  /** The default schema is the empty one. */
  private record Id(String schema, String name) {}

  final Flavour flavour;
  private final Map<Id, Entry> entries = new HashMap<>();
  // For each name, the schemas that have it, the latest last.
  private final Map<String, List<String>> schemas = new HashMap<>();
  private final Map<Id, Integer> changedAt = new HashMap<>();
  private final Map<Id, List<Id>> children = new HashMap<>();
  // Of collations and types.
  private final Set<String> ownNames = new HashSet<>();
  private String current = "";
  private boolean hasMoved;
  private boolean isTrusted = true;
  private int clock;

  Catalog(Flavour flavour) {
    this.flavour = flavour;
  }

  Catalog copy() {
    Catalog copy = new Catalog(flavour);
    copy.entries.putAll(entries);
    copy.schemas.putAll(schemas);
    copy.changedAt.putAll(changedAt);
    copy.children.putAll(children);
    copy.ownNames.addAll(ownNames);
    copy.current = current;
    copy.hasMoved = hasMoved;
    copy.isTrusted = isTrusted;
    copy.clock = clock;
    return copy;
  }

  private static String last(List<Name> name) {
    return name.get(name.size() - 1).key();
  }

  private String schema(List<Name> qualifiers) {
    String key = Name.key(qualifiers);
    return flavour.isDefaultSchema(key) ? "" : key.equals("pg_temp") ? TEMPORARY : key;
  }

  /** Returns where a definition of this name goes. */
  private Id written(List<Name> name) {
    return new Id(
        name.size() == 1 ? current : schema(name.subList(0, name.size() - 1)), last(name));
  }

  private @Nullable Id exactly(List<Name> name) {
    return (name.size() == 1
            ? Stream.of(TEMPORARY, current, "").map(schema -> new Id(schema, last(name)))
            : Stream.of(written(name)))
        .filter(entries::containsKey)
        .findFirst()
        .orElse(null);
  }

  /** Returns the entry of a name, or else the latest one that it may stand for. */
  private Id nearest(List<Name> name) {
    Id exact = exactly(name);
    List<String> all = schemas.getOrDefault(last(name), List.of());
    return exact != null
        ? exact
        : all.isEmpty() ? written(name) : new Id(all.get(all.size() - 1), last(name));
  }

  /** A table comes without its keys unless they surely hold for what the name stands for. */
  Found find(List<Name> name) {
    Id id = nearest(name);
    Entry entry = entries.get(id);
    boolean hasNamesakes = schemas.getOrDefault(id.name, List.of()).size() > 1;
    boolean isElsewhere = name.size() > 1 && !id.schema.isEmpty() && exactly(name) == null;
    Certainty certainty;
    if (entry == null || exactly(name) != null) {
      certainty =
          name.size() == 1 && hasNamesakes && hasMoved ? Certainty.DOUBTFUL : Certainty.SURE;
    } else {
      certainty =
          hasNamesakes || isElsewhere || entry instanceof View
              ? Certainty.DOUBTFUL
              : Certainty.LIKELY;
    }
    if (entry instanceof Stored stored
        && (certainty == Certainty.DOUBTFUL || children.containsKey(id))) {
      entry = new Stored(stored.table.withKeys(List.of()));
    } else if (entry instanceof View
        && isElsewhere
        && !("." + id.schema).endsWith("." + name.get(name.size() - 2).key())) {
      entry = null;
    }
    return new Found(entry, isTrusted ? certainty : Certainty.DOUBTFUL);
  }

  boolean has(List<Name> name) {
    return entries.containsKey(written(name));
  }

  /** Tells whether a name in a view surely stands for what it did when the view was made. */
  boolean meansTheSame(View view, List<Name> name) {
    Id id = nearest(name);
    boolean isPlain =
        name.size() > 1
            || (id.schema.isEmpty()
                && (view.isAtHome || schemas.getOrDefault(id.name, List.of()).size() < 2));
    return isPlain
        && Stream.of(id, written(name))
            .allMatch(own -> changedAt.getOrDefault(own, 0) <= view.definedAt);
  }

  Type type(String declared, List<Name> collation) {
    String text =
        collation.stream()
            .map(part -> part.isQuoted() ? part.text() : part.key())
            .collect(Collectors.joining("."));
    return !flavour.guesses() && ownNames.contains(flavour.name(declared).key())
        ? Type.OTHER
        : flavour.type(declared, text, !collation.isEmpty() && ownNames.contains(last(collation)));
  }

  View view(List<Name> name, List<Name> columns, Tokens query) {
    return new View(columns, query, clock, written(name).schema.isEmpty());
  }

  static List<Name> temporary(List<Name> name) {
    return List.of(Name.made(TEMPORARY), name.get(name.size() - 1));
  }

  void define(List<Name> name, Entry entry) {
    put(written(name), entry);
  }

  void drop(List<Name> name) {
    Id id = exactly(name);
    if (id != null) {
      put(id, null);
    }
  }

  void dropSchema(Name schema) {
    entries.keySet().stream()
        .filter(id -> id.schema.equals(schema(List.of(schema))))
        .toList()
        .forEach(id -> put(id, null));
  }

  /** The new name stays in the schema of the old, unless it names one. */
  void rename(List<Name> name, List<Name> other) {
    Id id = nearest(name);
    Entry entry = entries.get(id);
    put(id, null);
    put(other.size() > 1 ? written(other) : new Id(id.schema, last(other)), entry);
  }

  /** What a change of columns does to the tables that inherit them is not followed. */
  private void put(Id id, @Nullable Entry entry) {
    Entry old = entry == null ? entries.remove(id) : entries.put(id, entry);
    changedAt.merge(id, ++clock, Math::max);
    schemas.put(
        id.name,
        Stream.concat(
                schemas.getOrDefault(id.name, List.of()).stream()
                    .filter(schema -> !schema.equals(id.schema)),
                Stream.ofNullable(entry == null ? null : id.schema))
            .toList());
    for (Id child :
        old == null || flavour.guesses() ? List.<Id>of() : children.getOrDefault(id, List.of())) {
      if (entries.get(child) instanceof Stored) {
        put(child, new Unlisted());
      }
    }
  }

  void change(List<Name> name, UnaryOperator<Table> change) {
    Id id = nearest(name);
    if (entries.get(id) instanceof Stored old) {
      Stored now = new Stored(change.apply(old.table));
      if (shape(now.table).equals(shape(old.table))) {
        entries.put(id, now);
      } else {
        put(id, now);
      }
    }
  }

  private static List<?> shape(Table table) {
    return table.columns().stream().map(column -> List.of(column.name(), column.type())).toList();
  }

  /** The change gets the name of each table, and must leave its columns alone. */
  void changeKeys(BiFunction<String, Table, Table> change) {
    entries.replaceAll(
        (id, entry) ->
            entry instanceof Stored stored
                ? new Stored(change.apply(id.name, stored.table))
                : entry);
  }

  /**
   * Forgets the keys of the tables with one of these names or constraints, and for a plan their
   * columns too.
   */
  void doubt(Set<String> words) {
    changeKeys(
        (name, table) ->
            Keys.without(table, key -> words.contains(name) || words.contains(key.constraint())));
    entries.keySet().stream()
        .filter(id -> !flavour.guesses() && words.contains(id.name.toLowerCase(Locale.ROOT)))
        .toList()
        .forEach(id -> put(id, new Unlisted()));
  }

  /** The keys of a table do not hold across its children. */
  void inherit(List<Name> parent, List<Name> child) {
    children.merge(
        nearest(parent),
        List.of(written(child)),
        (some, more) -> Stream.concat(some.stream(), more.stream()).toList());
  }

  /** Notes that a view may show other rows of a table than its user would see. */
  void guard(List<Name> name) {
    changedAt.put(nearest(name), Integer.MAX_VALUE);
  }

  void defineOwn(List<Name> name) {
    ownNames.add(last(name));
  }

  /** Sets the schema in which names without one are made, and looked for first. */
  void use(List<Name> schema) {
    current = schema(schema);
    hasMoved |= !current.isEmpty();
  }

  /** Returns to the schema that another catalogue is in. */
  void useAs(Catalog other) {
    current = other.current;
  }

  void defaultToAnotherCollation() {
    isTrusted = flavour.guesses();
  }

  /** Notes a statement whose effect on all tables is not followed. Only a plan minds that. */
  void distrust() {
    isTrusted &= flavour.guesses() || entries.isEmpty();
  }
}
