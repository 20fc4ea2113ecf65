package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Table;
import org.hyperwidth.internal.query.tree.Table.Column;
import org.jspecify.annotations.Nullable;

/** Reads the elements of CREATE TABLE, and the actions of ALTER TABLE. */
record TableParts(Catalog catalog) {
  private static final String CONSTRAINTS = "constraint|primary|unique|foreign|check";
  // A column may have such a name too.
  private static final String INDEXES = "key|index|fulltext|spatial|projection|exclude|period";
  private static final String AFTER_THE_TYPE =
      "not|null|default|primary|unique|references|check|constraint|collate|generated|as|auto_increment|autoincrement|identity|comment|codec|on|using|charset";

  Table with(Table table, Tokens element) {
    if (element.size() == 0 || isIndex(table, element)) {
      return table;
    }
    int named = element.find("constraint");
    String name =
        named < 0 || element.isAny(named + 1, CONSTRAINTS) ? "" : element.name(named + 1).key();
    boolean isColumn = !element.isAny(0, CONSTRAINTS);
    int list = element.find("(");
    Table more = isColumn ? withColumns(table, List.of(column(element))) : table;
    if ((!isColumn && list < 0) || !Keys.isEnforced(element)) {
      return more;
    }
    Tokens columns = isColumn ? element.between(0, 1) : element.inside(list);
    int references = element.find("references");
    more =
        references < 0
            ? more
            : Keys.withReference(more, name, columns, element.from(references + 1));
    boolean isPrimary = element.find("primary", "key") >= 0;
    // MySQL names a unique key just before its columns.
    boolean isNamedLate =
        name.isEmpty()
            && !isColumn
            && !element.isAny(list - 1, "key|unique|index|clustered|nonclustered|distinct");
    return isPrimary || element.find("unique") >= 0
        ? Keys.with(more, isNamedLate ? element.name(list - 1).key() : name, columns, isPrimary)
        : more;
  }

  private static boolean isIndex(Table table, Tokens element) {
    int list = element.find("(");
    return element.isAny(0, INDEXES)
        && (list == 1
            || element.contains("granularity")
            || element.isAny(1, "for|using")
            || element.has(list + 1, "select")
            || (list > 0
                && list <= 3
                && element.find(1, at -> element.isAny(at, "references|check|as|default")) < 0
                && !element.name(list + 1).among(table.columns(), Column::name).isEmpty()));
  }

  private Column column(Tokens element) {
    int end =
        element.find(
            1, at -> element.isAny(at, AFTER_THE_TYPE) || element.has(at, "character", "set"));
    int collate =
        element.find(
            1, at -> element.has(at, "collate") && element.from(at + 1).find("collate") < 0);
    // In SQLite only this kind of primary key cannot be null.
    boolean isRowId = element.has(1, "integer", "primary", "key") && !element.has(4, "desc");
    return new Column(
        element.name(0),
        catalog.type(
            element.between(1, end < 0 ? element.size() : end).toString(),
            collate < 0 ? List.of() : element.qualifiedName(collate + 1)),
        element.find("not", "null") < 0 && !isRowId,
        element.find("as", "(") > 0 && element.find("stored") < 0);
  }

  Table withColumns(Table table, List<Column> more) {
    List<Column> columns = new ArrayList<>(table.columns());
    for (Column column : more) {
      Name name = column.name();
      if (columns.stream()
          .noneMatch(
              old ->
                  catalog.flavour.guesses()
                      ? old.name().text().equals(name.text())
                      : old.name().key().equals(name.key()))) {
        columns.add(column);
      }
    }
    return table.withColumns(columns);
  }

  Table altered(Table table, Tokens action) {
    int start =
        action.after(
            action.after(action.after(1, "column"), "if", "not", "exists"), "if", "exists");
    Name first = action.name(start);
    boolean isAboutAKey =
        action.isAny(1, "constraint|key|index|primary|unique")
            && action.size() > 2
            && !action.isAny(2, "cascade|restrict|to");
    int index = action.find("using", "index");
    int again = action.find(1, at -> action.has(at, "drop", "constraint"));
    if (again > 0) {
      return altered(altered(table, action.between(0, again)), action.from(again));
    } else if (action.has(0, "add", "constraint") && index > 0 && action.find("(") < 0) {
      return Keys.renamed(table, action.name(index + 2).key(), action.name(2).key());
    } else if (action.size() == 1 || action.has(0, "alter", "primary")) {
      // SQL Server drops several constraints with one DROP.
      return Keys.without(
          table,
          key ->
              action.size() == 1 ? key.constraint().equals(action.name(0).key()) : key.isPrimary());
    } else if (action.has(0, "add")) {
      Table more = table;
      for (Tokens element :
          action.has(start, "(")
              ? action.inside(start).splitAtCommas()
              : List.of(action.from(start))) {
        more =
            element.has(0, "partition") && catalog.flavour.guesses() && !action.has(1, "column")
                ? more
                : with(more, element);
      }
      return more;
    } else if (isAboutAKey && action.has(0, "rename") && action.has(3, "to")) {
      String old = action.name(2).key();
      return table.keys().stream().anyMatch(key -> key.constraint().equals(old))
          ? Keys.renamed(table, old, action.name(4).key())
          : Keys.withoutConstraint(table, old);
    } else if (isAboutAKey && (action.has(0, "drop") || !Keys.isEnforced(action))) {
      return action.has(1, "primary")
          ? Keys.without(table, Table.Key::isPrimary)
          : Keys.withoutConstraint(table, action.name(action.after(2, "if", "exists")).key());
    } else if (action.has(0, "drop")) {
      return changed(table, first, old -> null);
    } else if (action.has(0, "rename") && action.has(start + 1, "to")) {
      return changed(
          table,
          first,
          old ->
              new Column(action.name(start + 2), old.type(), old.isNullable(), old.isComputed()));
    } else if (action.isAny(0, "modify|change")) {
      return changed(
          table, first, old -> column(action.from(start + (action.has(0, "change") ? 1 : 0))));
    }
    int type = action.find(start + 1, at -> action.has(at, "type"));
    if (action.has(0, "alter") && (type > 0 || action.contains("null"))) {
      return changed(
          table,
          first,
          old ->
              new Column(
                  old.name(),
                  type > 0 ? column(action.from(type)).type() : old.type(),
                  true,
                  old.isComputed()));
    }
    return table;
  }

  private static Table changed(
      Table table, Name name, java.util.function.Function<Column, @Nullable Column> change) {
    List<Column> named = name.among(table.columns(), Column::name);
    if (named.size() != 1) {
      return table;
    }
    Column old = named.get(0);
    Column now = change.apply(old);
    return Keys.following(table, old.name(), now == null ? null : now.name())
        .withColumns(
            table.columns().stream()
                .flatMap(column -> Stream.ofNullable(column.equals(old) ? now : column))
                .toList());
  }
}
