package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.JdbcParameter;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.GroupByElement;
import net.sf.jsqlparser.statement.select.OrderByElement;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.SelectItem;
import org.hyperwidth.Dialect;
import org.hyperwidth.internal.query.Formula;
import org.hyperwidth.internal.query.Selection;

/** Reads what a query does with the rows of its join: from the select list to LIMIT. */
final class ResultClauses {
  private final Formulas formulas;
  private final Scope scope;
  private final PlainSelect query;
  private final List<Range.Field> fields;
  private final List<Selection.Item> items = new ArrayList<>();

  ResultClauses(Formulas formulas, Scope scope, PlainSelect query, Range columns) {
    this.formulas = formulas;
    this.scope = scope;
    this.query = query;
    fields = columns.fields();
  }

  Selection selection(
      List<Selection.Table> tables, List<Selection.Equation> equations, List<Formula> conditions) {
    for (Range.Field field : fields) {
      // The alias of an item means nothing inside that item.
      List<SelectItem<?>> aliases = List.copyOf(scope.aliases);
      scope.aliases.removeIf(item -> SelectList.name(item).equals(field.name()));
      Formula value =
          field.value() instanceof Value.Computed own && own.scope() == scope
              ? formulas.of(own.expression(), scope)
              : formulas.of(field.value(), scope, query);
      items.add(new Selection.Item(value, field.name().sql()));
      scope.aliases.clear();
      scope.aliases.addAll(aliases);
    }
    scope.prefersAliases = true;
    List<Selection.Key> groups = groups();
    List<Formula> having =
        query.getHaving() == null ? List.of() : List.of(afterGrouping(query.getHaving()));
    List<Selection.Key> orders =
        Syntax.list(query.getOrderByElements()).stream().map(this::order).toList();
    Selection selection =
        new Selection(
            tables,
            equations,
            conditions,
            items,
            query.getDistinct() != null,
            groups,
            having,
            orders,
            limit());
    if (selection.isGrouped()) {
      groups.addAll(determined(selection));
    }
    // The database would take a constant for a position.
    if (Stream.concat(groups.stream(), orders.stream())
        .anyMatch(
            key ->
                key.item() == 0
                    && key.value().columns().isEmpty()
                    && key.value().aggregates().isEmpty())) {
      throw scope.error(query, "cannot plan GROUP BY or ORDER BY on a constant");
    }
    for (Selection.Key order : orders) {
      if (selection.isDistinct() && order.item() == 0) {
        throw scope.error(query, "cannot plan ORDER BY on what SELECT DISTINCT does not return");
      }
    }
    return selection;
  }

  private List<Selection.Key> groups() {
    GroupByElement clause = query.getGroupBy();
    List<Selection.Key> groups = new ArrayList<>();
    if (clause == null) {
      return groups;
    }
    List<Expression> keys = Syntax.list(clause.getGroupByExpressionList());
    if (keys.isEmpty()
        || clause.isMysqlWithRollup()
        || !Syntax.list(clause.getGroupingSets()).isEmpty()
        || clause.toString().matches("(?is)GROUP BY (ALL\\b|(.*\\b)?(ROLLUP|CUBE)\\b).*")) {
      throw scope.error(clause, "cannot plan grouping sets, ROLLUP, CUBE or GROUP BY ALL");
    }
    for (Expression key : keys) {
      int item = key instanceof LongValue position ? item(position) : 0;
      Formula value = item > 0 ? items.get(item - 1).value() : formulas.of(key, scope);
      item = item > 0 ? item : itemLike(value);
      groups.add(new Selection.Key(item > 0 ? items.get(item - 1).value() : value, item, ""));
    }
    return groups;
  }

  private int item(LongValue position) {
    if (position.getBigIntegerValue().bitLength() >= Integer.SIZE
        || position.getValue() < 1
        || position.getValue() > items.size()) {
      throw scope.error(position, "the select list has no item " + position);
    }
    return (int) position.getValue();
  }

  private int itemLike(Formula value) {
    return 1
        + IntStream.range(0, items.size())
            .filter(
                i ->
                    Set.of(outline(items.get(i).value()), "(" + outline(items.get(i).value()) + ")")
                        .contains(outline(value)))
            .findFirst()
            .orElse(-1);
  }

  /** Prints a formula so that equal texts are equal formulas, and each column stands out. */
  private static String outline(Formula formula) {
    return formula.sql(
        column -> "\0" + column.table() + "." + column.sql() + "\1",
        aggregate -> aggregate.toString().replace('\0', ' '));
  }

  private Selection.Key order(OrderByElement element) {
    Expression key = element.getExpression();
    String direction = element.toString().substring(key.toString().length());
    if (!direction.matches("( ASC| DESC)?( NULLS (FIRST|LAST))?")
        || key.toString().equalsIgnoreCase("all")) {
      throw scope.error(key, "cannot plan this way to sort: " + Masks.restore(element));
    }
    int item = key instanceof LongValue position ? item(position) : 0;
    if (key instanceof Column column
        && Columns.parts(column).size() == 1
        && column.getArrayConstructor() == null) {
      List<Range.Field> named = outputs(Name.of(column.getColumnName()));
      if (named.stream().map(Range.Field::value).distinct().count() > 1) {
        throw scope.error(key, "cannot plan ORDER BY a name that two results have");
      }
      item = named.isEmpty() ? 0 : 1 + fields.indexOf(named.get(0));
    }
    Formula value = item > 0 ? items.get(item - 1).value() : afterGrouping(key);
    return new Selection.Key(value, item > 0 ? item : itemLike(value), direction);
  }

  /**
   * Only PostgreSQL tells names apart by case, and knows an expression without an alias by a name.
   */
  private List<Range.Field> outputs(Name name) {
    if (formulas.dialect() == Dialect.POSTGRES) {
      return name.among(fields, Range.Field::name);
    }
    List<Expression> unnamed =
        query.getSelectItems().stream()
            .filter(item -> item.getAlias() == null)
            .<Expression>map(SelectItem::getExpression)
            .toList();
    return fields.stream()
        .filter(field -> field.name().key().equals(name.key()))
        .filter(
            field ->
                !(field.value() instanceof Value.Computed own
                    && unnamed.contains(own.expression())))
        .toList();
  }

  /** Outside PostgreSQL, an alias may hide a column here, by rules that differ. */
  private Formula afterGrouping(Expression expression) {
    Syntax.walk(
        expression,
        node -> {
          if (node instanceof Column column
              && Columns.parts(column).size() == 1
              && formulas.dialect() != Dialect.POSTGRES) {
            Name name = Name.of(column.getColumnName());
            List<Value> inputs = scope.all.known(name);
            if (!inputs.isEmpty()
                && outputs(name).stream().anyMatch(field -> !inputs.contains(field.value()))) {
              throw scope.error(
                  column,
                  "cannot plan "
                      + name.text()
                      + ", which is both a column and the alias of something else");
            }
          }
          return !Functions.isAggregate(node);
        });
    return formulas.of(expression, scope);
  }

  /** Returns the ungrouped columns that a grouped key determines, and refuses any other. */
  private List<Selection.Key> determined(Selection selection) {
    List<String> grouped =
        selection.groups().stream()
            .map(key -> outline(key.value()).toLowerCase(Locale.ROOT))
            .sorted(Comparator.comparingInt(text -> -text.length()))
            .toList();
    Set<Formula.Column> plain = new HashSet<>();
    selection.groups().stream()
        .filter(key -> key.value().pieces().size() == 1)
        .forEach(key -> plain.addAll(key.value().columns()));
    List<Selection.Key> more = new ArrayList<>();
    for (Formula result : selection.results()) {
      String rest = outline(result).toLowerCase(Locale.ROOT);
      for (String key : grouped) {
        rest = key.contains("\0") ? rest.replace(key, "") : rest;
      }
      for (Formula.Column column : result.columns()) {
        Formula alone = new Formula(List.of(column), false);
        if (rest.contains(outline(alone).toLowerCase(Locale.ROOT))) {
          if (selection.tables().get(column.table()).keys().stream()
              .noneMatch(plain::containsAll)) {
            throw scope.error(
                query,
                "cannot plan the column "
                    + column.sql()
                    + ", which is neither grouped nor aggregated");
          }
          more.add(new Selection.Key(alone, 0, ""));
        }
      }
    }
    return more.stream().distinct().toList();
  }

  private String limit() {
    List<Object> clauses = Arrays.asList(query.getLimit(), query.getOffset(), query.getFetch());
    if (Syntax.any(
        clauses,
        node ->
            node instanceof Select || node instanceof Column || node instanceof JdbcParameter)) {
      throw scope.error(query, "cannot plan a LIMIT that is no constant");
    }
    return clauses.stream()
        .filter(Objects::nonNull)
        .map(Masks::restore)
        .collect(Collectors.joining())
        .strip();
  }
}
