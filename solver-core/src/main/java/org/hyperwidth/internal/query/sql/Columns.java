package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.SelectItem;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.jspecify.annotations.Nullable;

/** The rules by which a column name finds its value. */
final class Columns {
  // The parser takes these for columns. They are constants unless a table is known to have them.
  private static final Set<String> KEYWORDS =
      Set.of(
          "true",
          "false",
          "default",
          "sysdate",
          "systimestamp",
          "localtime",
          "localtimestamp",
          "current_date",
          "current_time",
          "current_timestamp",
          "current_user",
          "current_role",
          "current_schema",
          "current_catalog",
          "session_user",
          "system_user",
          "rownum");

  /**
   * The value of a name, or else the tables between which it is ambiguous, if any.
   *
   * @param isGuess whether it was taken for a column of the only table whose columns are unknown
   */
  record Found(@Nullable Value value, List<String> rivals, boolean isGuess) {
    static final Found NOTHING = new Found(null, List.of(), false);

    boolean isNothing() {
      return value == null && rivals.isEmpty();
    }
  }

  private Columns() {}

  static List<Name> parts(Column column) {
    List<Name> parts =
        column.getTable() == null ? new ArrayList<>() : FromClause.name(column.getTable());
    parts.add(Name.of(column.getColumnName()));
    return parts;
  }

  static boolean isConstant(Column column) {
    List<Name> parts = parts(column);
    Name name = parts.get(0);
    return parts.size() == 1
        && !name.isQuoted()
        && (KEYWORDS.contains(name.key()) || name.key().startsWith("$"));
  }

  static Found find(Column column, Scope scope, Expressions expressions) {
    List<Name> parts = parts(column);
    if (parts.size() == 1) {
      return unqualified(parts.get(0), scope, !isConstant(column), expressions);
    }
    for (int length = parts.size() - 1; length > 0; length--) {
      for (Scope own = scope; own != null; own = own.outer) {
        Range range = own.range(Catalog.key(parts.subList(0, length)));
        if (range != null) {
          Found found = in(range, parts.get(length), true);
          if (found.isNothing() && range.table() != null) {
            found = new Found(range.table().assume(parts.get(length)), List.of(), false);
          }
          return member(
              new Found(found.value, found.rivals, false), parts.subList(length + 1, parts.size()));
        }
      }
    }
    Found structure = unqualified(parts.get(0), scope, false, expressions);
    if (structure.isNothing()) {
      throw scope.error(
          column,
          "no table is named "
              + parts.get(parts.size() - 2).text()
              + " in "
              + Masks.restore(column));
    }
    return member(structure, parts.subList(1, parts.size()));
  }

  /** A member of a structure is a column of its own. */
  private static Found member(Found whole, List<Name> path) {
    return !path.isEmpty() && whole.value instanceof Attribute structure
        ? new Found(
            new Attribute(structure.relation(), structure.name() + "." + Catalog.key(path)),
            List.of(),
            false)
        : whole;
  }

  private static Found unqualified(
      Name name, Scope scope, boolean mayGuess, Expressions expressions) {
    for (Scope own = scope; own != null; own = own.outer) {
      Found found = in(own.joined, name, false);
      found = found.isNothing() ? in(own.all, name, false) : found;
      if (found.isNothing() && (own.prefersAliases || own.all.open().isEmpty())) {
        found = alias(name, own, expressions);
      }
      found = found.isNothing() && mayGuess ? in(own.all, name, true) : found;
      if (!found.isNothing()) {
        return found;
      }
    }
    return Found.NOTHING;
  }

  private static Found alias(Name name, Scope scope, Expressions expressions) {
    List<SelectItem<?>> items = name.among(scope.aliases, item -> Name.of(item.getAliasName()));
    if (items.isEmpty()) {
      return Found.NOTHING;
    }
    SelectItem<?> item = items.get(0);
    int place = scope.aliases.indexOf(item);
    scope.aliases.remove(place);
    Value value = expressions.value(name, item.getExpression(), scope);
    scope.aliases.add(place, item);
    return new Found(value, List.of(), false);
  }

  /** Columns that a join has equated count once. */
  static Found in(Range range, Name name, boolean mayGuess) {
    Map<Object, Value> distinct = new LinkedHashMap<>();
    for (Value value : range.known(name)) {
      distinct.putIfAbsent(
          value instanceof Attribute own
              ? own.relation().block.draft.representative(own.relation().nameOf(own))
              : value,
          value);
    }
    if (distinct.size() > 1) {
      return new Found(
          null,
          distinct.values().stream()
              .map(value -> value instanceof Attribute own ? own.relation().alias : "a subquery")
              .toList(),
          false);
    }
    if (distinct.size() == 1) {
      return new Found(distinct.values().iterator().next(), List.of(), false);
    }
    if (mayGuess && range.open().size() == 1) {
      return new Found(range.open().get(0).assume(name), List.of(), true);
    }
    return mayGuess
        ? new Found(null, range.open().stream().map(relation -> relation.alias).toList(), false)
        : Found.NOTHING;
  }

  /** Says why a column has no value. */
  static InputException refusal(Found found, Column column, Scope scope) {
    String name = Masks.restore(column);
    return scope.error(
        column,
        found.rivals.isEmpty()
            ? "no table has the column " + name
            : "the column "
                + name
                + " is ambiguous between "
                + String.join(", ", found.rivals)
                + "; qualify it, or give CREATE TABLE statements or --schema");
  }
}
