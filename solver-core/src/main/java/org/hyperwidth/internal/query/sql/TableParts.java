package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.sql.Catalog.Column;
import org.hyperwidth.internal.query.sql.Catalog.Table;

/** Adds columns and keys to a table, and takes them away. */
final class TableParts {
  private static final Set<String> CONSTRAINTS =
      Set.of("constraint", "primary", "unique", "foreign", "check");
  // A column may have such a name too.
  private static final Set<String> INDEXES =
      Set.of("key", "index", "fulltext", "spatial", "projection", "exclude", "period");
  private static final Set<String> AFTER_THE_TYPE =
      Set.of(
          "not",
          "null",
          "default",
          "primary",
          "unique",
          "references",
          "check",
          "constraint",
          "collate",
          "generated",
          "as",
          "auto_increment",
          "autoincrement",
          "identity",
          "comment",
          "codec",
          "on",
          "using",
          "charset");
  private static final Set<String> ORDERS = Set.of("asc", "desc", "autoincrement");

  private TableParts() {}

  /** Takes one element of the list in CREATE TABLE. */
  static Table with(Table table, Tokens element) {
    if (element.size() == 0 || isIndex(table, element)) {
      return table;
    }
    if (CONSTRAINTS.contains(element.get(0).word())) {
      boolean isNamed =
          element.has(0, "constraint") && !CONSTRAINTS.contains(element.get(1).word());
      int start = isNamed ? 2 : element.after(0, "constraint");
      int list = element.find("(");
      if (list < 0 || !(element.has(start, "primary") || element.has(start, "unique"))) {
        return table;
      }
      String name = Name.of(element.get(isNamed ? 1 : list - 1).text()).key();
      return withKey(table, name, element.inside(list), element.has(start, "primary"));
    }
    Table more = withColumns(table, List.of(column(element)));
    boolean isPrimary = element.find("primary", "key") > 0;
    int named = element.find("constraint");
    return isPrimary || element.find("unique") > 0
        ? withKey(
            more,
            named < 0 ? "" : Name.of(element.get(named + 1).text()).key(),
            element.between(0, 1),
            isPrimary)
        : more;
  }

  private static boolean isIndex(Table table, Tokens element) {
    int list = element.find("(");
    return INDEXES.contains(element.get(0).word())
        && (list == 1
            || element.contains("granularity")
            || element.has(1, "for")
            || element.has(1, "using")
            || element.has(list + 1, "select")
            || (list > 0
                && list <= 3
                && element.find("references") < 0
                && !Name.of(element.get(list + 1).text())
                    .among(table.columns(), Column::name)
                    .isEmpty()));
  }

  private static Column column(Tokens element) {
    int end =
        element.find(
            1,
            at ->
                AFTER_THE_TYPE.contains(element.get(at).word())
                    || element.has(at, "character", "set"));
    String type = element.between(1, end < 0 ? element.size() : end).toString();
    int collate = element.find("collate");
    return new Column(
        Name.of(element.get(0).text()),
        type.toLowerCase(Locale.ROOT).replaceAll(" ?([(,]) ?", "$1"),
        element.find("not", "null") < 0,
        collate < 0 ? null : Catalog.key(element.qualifiedName(collate + 1)));
  }

  static Table withColumns(Table table, List<Column> more) {
    List<Column> columns = new ArrayList<>(table.columns());
    for (Column column : more) {
      if (columns.stream().noneMatch(old -> old.name().text().equals(column.name().text()))) {
        columns.add(column);
      }
    }
    return new Table(columns, table.keys());
  }

  /** A key on an expression says nothing about the columns, and is ignored. */
  static Table withKey(Table table, String constraint, Tokens list, boolean isPrimary) {
    List<Name> columns = new ArrayList<>();
    for (Tokens part : list.splitAtCommas()) {
      List<Column> named = Name.of(part.get(0).text()).among(table.columns(), Column::name);
      if (named.size() != 1 || (part.size() > 1 && !ORDERS.contains(part.get(1).word()))) {
        return table;
      }
      columns.add(named.get(0).name());
    }
    Catalog.Key key = new Catalog.Key(constraint, columns, isPrimary);
    return columns.isEmpty()
        ? table
        : new Table(table.columns(), Stream.concat(table.keys().stream(), Stream.of(key)).toList());
  }

  static Table withoutKey(Table table, String constraint) {
    return new Table(
        table.columns(),
        table.keys().stream().filter(key -> !key.constraint().equals(constraint)).toList());
  }

  /** Takes one action of ALTER TABLE. */
  static Table altered(Table table, Tokens action) {
    int start = action.after(action.after(1, "column"), "if", "not", "exists");
    if (action.has(0, "add")) {
      List<Tokens> elements =
          action.has(start, "(")
              ? action.inside(start).splitAtCommas()
              : List.of(action.from(start));
      Table more = table;
      for (Tokens element : elements) {
        more = element.has(0, "partition") ? more : with(more, element);
      }
      return more;
    }
    Name first = Name.of(action.get(action.after(start, "if", "exists")).text());
    if (action.has(0, "drop")) {
      return dropped(table, action, first);
    }
    if (action.has(0, "rename") && action.has(start + 1, "to")) {
      Name name = Name.of(action.get(start + 2).text());
      return changed(
          table, first, old -> new Column(name, old.type(), old.isNullable(), old.collation()));
    }
    if (action.has(0, "modify") || action.has(0, "change")) {
      return changed(
          table, first, old -> column(action.from(start + (action.has(0, "change") ? 1 : 0))));
    }
    int type = action.find("type");
    if (action.has(0, "alter") && (type > start || action.contains("null"))) {
      String newType = column(action.from(Math.max(0, type))).type();
      return changed(
          table,
          first,
          old ->
              new Column(old.name(), type > start ? newType : old.type(), true, old.collation()));
    }
    return table;
  }

  private static Table dropped(Table table, Tokens action, Name first) {
    if (action.has(1, "constraint")
        || action.has(1, "key")
        || action.has(1, "index")
        || action.has(1, "primary")) {
      String name = Name.of(action.get(action.after(2, "if", "exists")).text()).key();
      // The database names a key itself if the user does not, so any of those may be meant.
      boolean mayBeUnnamed = name.endsWith("key") && !name.endsWith("fkey");
      return new Table(
          table.columns(),
          withoutKey(table, name).keys().stream()
              .filter(key -> !(action.has(1, "primary") && key.isPrimary()))
              .filter(
                  key -> !(mayBeUnnamed && Set.of("", "key", "unique").contains(key.constraint())))
              .toList());
    }
    return new Table(
        table.columns().stream().filter(old -> !old.name().key().equals(first.key())).toList(),
        table.keys().stream()
            .filter(key -> first.among(key.columns(), name -> name).isEmpty())
            .toList());
  }

  private static Table changed(Table table, Name name, UnaryOperator<Column> change) {
    List<Column> named = name.among(table.columns(), Column::name);
    if (named.size() != 1) {
      return table;
    }
    Column old = named.get(0);
    Column now = change.apply(old);
    return new Table(
        table.columns().stream().map(column -> column.equals(old) ? now : column).toList(),
        table.keys().stream()
            .map(
                key ->
                    new Catalog.Key(
                        key.constraint(),
                        key.columns().stream()
                            .map(n -> n.equals(old.name()) ? now.name() : n)
                            .toList(),
                        key.isPrimary()))
            .toList());
  }
}
