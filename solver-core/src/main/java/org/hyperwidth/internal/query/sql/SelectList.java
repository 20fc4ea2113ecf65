package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import net.sf.jsqlparser.expression.CastExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.AllTableColumns;
import net.sf.jsqlparser.statement.select.SelectItem;

/** Works out the columns that a SELECT returns. */
record SelectList(Expressions expressions, Scope scope) {
  Range of(List<SelectItem<?>> items) {
    List<Range.Field> fields = new ArrayList<>();
    List<Relation> open = new ArrayList<>();
    for (SelectItem<?> item : items) {
      if (item.getExpression() instanceof AllColumns star) {
        Range range = star(star);
        fields.addAll(range.fields());
        open.addAll(range.open());
      } else {
        fields.add(field(item));
      }
    }
    return new Range(fields, open, null);
  }

  private Range.Field field(SelectItem<?> item) {
    Name name = name(item);
    int place = scope.aliases.indexOf(item);
    if (place >= 0) {
      scope.aliases.remove(place);
    }
    Value value = expressions.value(name, item.getExpression(), scope);
    if (place >= 0) {
      scope.aliases.add(place, item);
    }
    return new Range.Field(name, value, true);
  }

  static Name name(SelectItem<?> item) {
    return item.getAlias() != null ? Name.of(item.getAliasName()) : name(item.getExpression());
  }

  /** Names an item without an alias as PostgreSQL does, and where that has no name by its text. */
  private static Name name(Expression given) {
    Expression expression = Syntax.unwrap(given);
    if (expression instanceof Column column) {
      return Name.of(column.getColumnName());
    }
    if (expression instanceof Function function) {
      return new Name(Functions.name(function), true);
    }
    return expression instanceof CastExpression cast && cast.getLeftExpression() instanceof Column
        ? name(cast.getLeftExpression())
        : new Name(Masks.restore(expression), true);
  }

  private Range star(AllColumns star) {
    Range range = scope.all;
    if (star instanceof AllTableColumns one) {
      String qualifier = Catalog.key(FromClause.name(one.getTable()));
      range = null;
      for (Scope own = scope; own != null && range == null; own = own.outer) {
        range = own.range(qualifier);
      }
      if (range == null) {
        throw scope.error(star, "no table is named " + qualifier + " in " + Masks.restore(star));
      }
    }
    List<Range.Field> fields = new ArrayList<>(range.fields());
    List<Column> excepted = Syntax.list(star.getExceptColumns());
    for (Column column : excepted) {
      fields.removeIf(field -> field.name().key().equals(Name.of(column.getColumnName()).key()));
    }
    for (SelectItem<?> replacement : Syntax.list(star.getReplaceExpressions())) {
      Range.Field other = field(replacement);
      fields.replaceAll(field -> field.name().key().equals(other.name().key()) ? other : field);
    }
    if (!excepted.isEmpty()) {
      fields.replaceAll(field -> new Range.Field(field.name(), field.value(), true));
    }
    return new Range(fields, range.open(), null);
  }
}
