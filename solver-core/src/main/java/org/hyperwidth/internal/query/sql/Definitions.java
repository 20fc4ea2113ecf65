package org.hyperwidth.internal.query.sql;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies CREATE, ALTER and DROP to a catalogue. It looks only for names, types and keys, so no
 * other clause of any dialect can make it fail.
 */
final class Definitions {
  private static final Set<String> KINDS = Set.of("table", "view", "index");
  private static final Set<String> OTHER_KINDS =
      Set.of(
          "type",
          "schema",
          "publication",
          "policy",
          "domain",
          "sequence",
          "statistics",
          "on",
          "as",
          "for");
  private static final List<List<String>> TRAILERS =
      List.of(
          List.of("with", "data"),
          List.of("with", "no", "data"),
          List.of("with", "check", "option"),
          List.of("with", "local", "check", "option"),
          List.of("with", "cascaded", "check", "option"),
          List.of("with", "read", "only"));

  /** A view or a table that a query defines. */
  record Derived(List<Name> name, List<Name> columns, Tokens query, boolean isStored) {}

  private Definitions() {}

  static boolean isOne(Tokens statement) {
    return Set.of("create", "alter", "drop").contains(statement.get(0).word());
  }

  /** Returns the query in the definition, if there is one. */
  static @Nullable Derived apply(Tokens statement, Catalog catalog) {
    int kind =
        statement.find(
            1,
            at ->
                KINDS.contains(statement.get(at).word())
                    || OTHER_KINDS.contains(statement.get(at).word()));
    if (!KINDS.contains(statement.get(kind).word())) {
      return null;
    }
    int start = statement.after(kind + 1, "if", "not", "exists");
    start = statement.after(statement.after(start, "if", "exists"), "only");
    List<Name> name = statement.qualifiedName(start);
    Tokens rest = statement.from(start + 2 * name.size() - 1);
    boolean creates = statement.has(0, "create");
    if (statement.has(kind, "index")) {
      if (creates && statement.between(0, kind).contains("unique")) {
        addUniqueIndex(statement.from(kind), name, catalog);
      } else if (statement.has(0, "drop")) {
        catalog.changeAll(table -> TableParts.withoutKey(table, name.get(name.size() - 1).key()));
      }
    } else if (creates || (statement.has(0, "alter") && statement.has(kind, "view"))) {
      boolean isView = statement.has(kind, "view");
      boolean isStored = !isView || statement.between(0, kind).contains("materialized");
      boolean isIdle = statement.has(kind + 1, "if", "not", "exists") && catalog.has(name);
      return create(name, rest, isView, isStored, isIdle ? catalog.copy() : catalog);
    } else if (statement.has(0, "alter")) {
      alter(name, rest, catalog);
    }
    return null;
  }

  private static @Nullable Derived create(
      List<Name> name, Tokens rest, boolean isView, boolean isStored, Catalog catalog) {
    // MySQL may leave out AS.
    int start =
        rest.find(
            0,
            at -> rest.has(at, "select") || (rest.has(at - 1, "as") && Queries.startsAt(rest, at)));
    int list = rest.after(0, "on", "cluster") > 0 ? 3 : rest.has(0, "uuid") ? 2 : 0;
    List<Tokens> elements = rest.has(list, "(") ? rest.inside(list).splitAtCommas() : List.of();
    if (start >= 0) {
      List<Name> columns = elements.stream().map(e -> Name.of(e.get(0).text())).toList();
      Tokens query = withoutTrailer(rest.from(start));
      catalog.define(name, isStored ? null : new Catalog.View(columns, query));
      return new Derived(name, columns, query, isStored);
    }
    if (!isView) {
      catalog.define(name, table(rest, elements, catalog));
    }
    return null;
  }

  private static Tokens withoutTrailer(Tokens query) {
    for (List<String> trailer : TRAILERS) {
      int start = query.size() - trailer.size();
      if (query.has(start, trailer.toArray(new String[0]))) {
        return query.between(0, start);
      }
    }
    return query;
  }

  /** Returns null if the columns come from somewhere unknown. */
  private static Catalog.@Nullable Table table(
      Tokens rest, List<Tokens> elements, Catalog catalog) {
    Catalog.Table table = new Catalog.Table(List.of(), List.of());
    int inherits = rest.find("inherits", "(");
    List<Tokens> parents =
        inherits >= 0
            ? rest.inside(inherits + 1).splitAtCommas()
            : rest.has(0, "partition", "of")
                ? List.of(rest.from(2))
                : rest.has(0, "like") || rest.has(0, "as") ? List.of(rest.from(1)) : List.of();
    for (Tokens parent : parents) {
      if (!(catalog.find(parent.qualifiedName(0)) instanceof Catalog.Table known)) {
        return null;
      }
      table = TableParts.withColumns(table, known.columns());
      if (inherits >= 0) {
        catalog.inherit(parent.qualifiedName(0));
      }
    }
    for (Tokens element : elements) {
      if (!element.has(0, "like")) {
        table = TableParts.with(table, element);
      } else if (catalog.find(element.qualifiedName(1)) instanceof Catalog.Table known) {
        table = TableParts.withColumns(table, known.columns());
      } else {
        return null;
      }
    }
    // The primary key of a ClickHouse table only sorts it.
    boolean onlySorts = rest.list().stream().anyMatch(token -> token.word().endsWith("mergetree"));
    return table.columns().isEmpty()
        ? null
        : onlySorts ? new Catalog.Table(table.columns(), List.of()) : table;
  }

  private static void addUniqueIndex(Tokens index, List<Name> name, Catalog catalog) {
    int on = index.find("on");
    int list = index.find("(");
    if (on >= 0 && list > on && index.find("where") < 0) {
      catalog.change(
          index.qualifiedName(index.after(on + 1, "only")),
          table ->
              TableParts.withKey(
                  table, name.get(name.size() - 1).key(), index.inside(list), false));
    }
  }

  private static void alter(List<Name> name, Tokens actions, Catalog catalog) {
    if (actions.has(0, "rename", "to")) {
      catalog.define(actions.qualifiedName(2), catalog.find(name));
      return;
    }
    for (Tokens action : actions.from(actions.after(0, "with", "check")).splitAtCommas()) {
      catalog.change(name, table -> TableParts.altered(table, action));
    }
  }
}
