package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import net.sf.jsqlparser.expression.CastExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.operators.relational.EqualsTo;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.AllTableColumns;
import net.sf.jsqlparser.statement.select.SelectItem;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Place;
import org.jspecify.annotations.Nullable;

/** Works out the columns that a SELECT returns. */
final class SelectList {
  /** An item. WHERE may use its alias, so it is bound when it is first needed. */
  final class Entry {
    final Expression expression;
    final @Nullable Name alias;
    boolean isBeingBound;
    private Expr.@Nullable Named value;

    Entry(Expression expression, @Nullable Name alias) {
      this.expression = expression;
      this.alias = alias;
    }

    Name name() {
      return alias != null ? alias : nameOf(expression);
    }

    boolean isColumn(Name name) {
      return Syntax.unwrap(expression) instanceof Column column
          && column.getArrayConstructor() == null
          && scope.name(column.getColumnName()).key().equals(name.key());
    }

    Expr.Named bind() {
      if (value == null) {
        isBeingBound = true;
        value = new Expr.Named(scope.expressions().bind(expression));
        isBeingBound = false;
      }
      return value;
    }

    Range.Field field() {
      return new Range.Field(name(), bind().value, true, "a subquery");
    }
  }

  private final Scope scope;
  final List<Entry> entries;

  SelectList(Scope scope, List<SelectItem<?>> items) {
    this.scope = scope;
    entries = items.stream().map(this::entry).toList();
    entries.stream().filter(entry -> entry.alias != null).forEach(scope.aliases::add);
  }

  private Entry entry(SelectItem<?> item) {
    if (item.getAlias() != null) {
      if (Masks.restore(item.getAliasName()).endsWith("'")
          || item.getAlias().getAliasColumns() != null) {
        scope.gap(item, "an alias that may be part of a value");
      }
      return new Entry(item.getExpression(), scope.name(item.getAliasName()));
    }
    // SQL Server writes an alias as "name = value". Elsewhere that is a result without a name.
    if (scope.flavour.guesses()
        && item.getExpression() instanceof EqualsTo equals
        && equals.getLeftExpression() instanceof Column left
        && left.getTable() == null) {
      Name name = scope.name(left.getColumnName());
      if (scope.namesColumns
          || (scope.outer == null
              && scope.all.known(name, Place.NOWHERE).isEmpty()
              && scope.all.open().size() != 1)) {
        return new Entry(equals.getRightExpression(), name);
      }
    }
    return new Entry(item.getExpression(), null);
  }

  /** Names an item without an alias as PostgreSQL mostly does, and otherwise by its text. */
  private Name nameOf(Expression given) {
    Expression expression = Syntax.unwrap(given);
    if (expression instanceof Column column) {
      return scope.name(column.getColumnName());
    } else if (scope.flavour.namesExpressions() && expression instanceof Function function) {
      return Name.made(Functions.name(function));
    }
    return scope.flavour.namesExpressions()
            && expression instanceof CastExpression cast
            && cast.getLeftExpression() instanceof Column
        ? nameOf(cast.getLeftExpression())
        : Name.made(Masks.restore(expression));
  }

  Range bind() {
    List<Range.Field> fields = new ArrayList<>();
    List<Range.Opening> open = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.expression instanceof AllColumns star) {
        Range range = star(star);
        scope.binder.unfolding.spend(
            (range.fields().size() + range.open().size()) / Unfolding.TABLE);
        fields.addAll(range.fields());
        open.addAll(range.open());
      } else {
        if (scope.namesColumns && entry.alias == null && !(entry.expression instanceof Column)) {
          scope.gap(
              entry.expression,
              "a result of a subquery that the database names by rules of its own");
        }
        fields.add(entry.field());
      }
    }
    return new Range(fields, open, null);
  }

  private Range star(AllColumns star) {
    Range range = scope.all;
    if (star instanceof AllTableColumns one) {
      String qualifier = Name.key(scope.name(one.getTable()));
      range = scope.visible(qualifier);
      if (range == null) {
        throw scope
            .place(star)
            .error("no table is named " + qualifier + " in " + Masks.restore(star));
      }
    }
    List<Range.Field> fields = new ArrayList<>(range.fields());
    List<Name> gone = new ArrayList<>();
    List<Column> excepted = Syntax.list(star.getExceptColumns());
    for (Column column : excepted) {
      Name name = scope.name(column.getColumnName());
      String owner =
          column.getTable() == null ? null : scope.name(column.getTable().getName()).text();
      fields.removeIf(
          field ->
              field.name().key().equals(name.key())
                  && (owner == null || owner.equalsIgnoreCase(field.owner())));
      gone.addAll(owner == null ? List.of(name) : List.of());
    }
    for (SelectItem<?> replacement : Syntax.list(star.getReplaceExpressions())) {
      Entry entry = entry(replacement);
      boolean isListed = !entry.name().among(fields, Range.Field::name).isEmpty();
      // In the last result, the star has made all columns outputs already.
      Range.Field other =
          isListed || scope.outer != null
              ? entry.field()
              : new Range.Field(
                  entry.name(),
                  new Expr.Opaque(
                      scope.expressions().subqueries(entry.expression),
                      Expr.Nature.FIXED,
                      scope.place(star)),
                  true,
                  "");
      if (!isListed) {
        fields.add(other);
      }
      fields.replaceAll(field -> field.name().key().equals(other.name().key()) ? other : field);
      gone.add(other.name());
    }
    if (!excepted.isEmpty()) {
      fields.replaceAll(field -> new Range.Field(field.name(), field.value(), true, field.owner()));
    }
    if (!excepted.isEmpty() || !gone.isEmpty()) {
      scope.gap(star, "a star with exceptions");
    }
    return new Range(fields, range.open().stream().map(table -> table.hiding(gone)).toList(), null);
  }
}
