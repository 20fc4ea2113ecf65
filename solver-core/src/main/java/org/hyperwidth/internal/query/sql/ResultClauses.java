package org.hyperwidth.internal.query.sql;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import net.sf.jsqlparser.expression.AllValue;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.expression.NullValue;
import net.sf.jsqlparser.expression.SignedExpression;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.Distinct;
import net.sf.jsqlparser.statement.select.GroupByElement;
import net.sf.jsqlparser.statement.select.OrderByElement;
import net.sf.jsqlparser.statement.select.PlainSelect;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Node;

/** Binds what a query does with the rows of its join: from DISTINCT to LIMIT. */
record ResultClauses(Scope scope, PlainSelect query, SelectList list, Range columns) {
  Node.Finish bind() {
    Expressions expressions = scope.expressions();
    scope.clause = Scope.Clause.AFTER_GROUPING;
    Expr having = query.getHaving() == null ? null : expressions.bind(query.getHaving());
    Expr qualify = query.getQualify() == null ? null : expressions.bind(query.getQualify());
    scope.clause = Scope.Clause.GROUP_KEY;
    GroupByElement grouping = query.getGroupBy();
    List<Node.Key> groups = grouping == null ? List.of() : groups(grouping);
    scope.clause = Scope.Clause.AFTER_GROUPING;
    List<Expr> others =
        expressions.within(
            Arrays.asList(
                grouping == null ? null : grouping.getGroupingSets(),
                query.getDistinct(),
                query.getWindowDefinitions()));
    List<Node.Key> orders =
        Syntax.list(query.getOrderByElements()).stream().map(this::order).toList();
    List<Expr> subqueries =
        expressions.subqueries(
            Arrays.asList(
                query.getLimit(),
                query.getLimitBy(),
                query.getOffset(),
                query.getFetch(),
                query.getTop(),
                query.getOracleHierarchical()));
    if (!scope.flavour.guesses()) {
      noteOtherClauses();
    }
    return new Node.Finish(
        query.getDistinct() != null,
        groups,
        having,
        qualify,
        others,
        orders,
        subqueries,
        limit(),
        query.getOracleHierarchical() == null ? null : scope.place(query.getOracleHierarchical()));
  }

  private List<Node.Key> groups(GroupByElement clause) {
    List<Expression> keys = Syntax.list(clause.getGroupByExpressionList());
    if (keys.isEmpty()
        || clause.isMysqlWithRollup()
        || !Syntax.list(clause.getGroupingSets()).isEmpty()
        || keys.get(0).toString().equalsIgnoreCase("all")) {
      scope.gap(clause, "grouping sets or GROUP BY ALL");
    }
    return keys.stream().map(key -> key(key, "")).toList();
  }

  private Node.Key key(Expression key, String direction) {
    if (!(Syntax.unwrap(key) instanceof LongValue position)) {
      return new Node.Key(scope.expressions().bind(key), 0, direction);
    }
    boolean isItem =
        position.getBigIntegerValue().bitLength() < Integer.SIZE
            && position.getValue() >= 1
            && position.getValue() <= columns.fields().size();
    if (!isItem) {
      scope.gap(position, "a position that the select list lacks");
    }
    return new Node.Key(null, isItem ? (int) position.getValue() : 0, direction);
  }

  /** A bare name is first of all that of a result. */
  private Node.Key order(OrderByElement element) {
    Expression key = element.getExpression();
    String direction = element.toString().substring(key.toString().length());
    if (!direction.matches("( ASC| DESC)?( NULLS (FIRST|LAST))?")
        || key.toString().equalsIgnoreCase("all")) {
      scope.gap(key, "this way to sort");
    }
    if (!(Syntax.unwrap(key) instanceof Column column)
        || column.getTable() != null
        || column.getArrayConstructor() != null) {
      return key(key, direction);
    }
    Name name = scope.name(column.getColumnName());
    List<Range.Field> results = name.among(columns.fields(), Range.Field::name);
    if (results.size() > 1
        || (!results.isEmpty() && !key.equals(column))
        || list.entries.stream().anyMatch(entry -> mayGoBy(entry, name))) {
      scope.gap(key, "ORDER BY " + name.text() + ", which may name several things");
    }
    boolean isChosen =
        list.entries.stream()
            .anyMatch(
                entry ->
                    !(entry.expression instanceof AllColumns)
                        && entry.name().key().equals(name.key()));
    return isChosen && !results.isEmpty()
        ? new Node.Key(null, 1 + columns.fields().indexOf(results.get(0)), direction)
        : key(key, direction);
  }

  /** PostgreSQL names a CASE after its ELSE, and a cast after its operand or its type. */
  private boolean mayGoBy(SelectList.Entry entry, Name name) {
    Expression item = Syntax.unwrap(entry.expression);
    boolean isPlain =
        entry.alias != null
            || item instanceof Column
            || item instanceof AllColumns
            || item instanceof Function
            || item instanceof BinaryExpression
            || item instanceof SignedExpression;
    return scope.flavour.namesExpressions()
        && !isPlain
        && !entry.name().key().equals(name.key())
        && (Masks.restore(item)
                .toLowerCase(Locale.ROOT)
                .contains(name.text().toLowerCase(Locale.ROOT))
            || name.key().matches("(int|float)\\d|.trim|bool|bpchar|varchar|numeric|timestamptz"));
  }

  private String limit() {
    List<Object> clauses = Arrays.asList(query.getLimit(), query.getOffset(), query.getFetch());
    if (Syntax.any(
        clauses,
        node ->
            node instanceof Expression
                && !(node instanceof LongValue
                    || node instanceof SignedExpression
                    || node instanceof AllValue
                    || node instanceof NullValue))) {
      scope.gap(query, "a LIMIT that is no number");
    }
    return clauses.stream()
        .filter(Objects::nonNull)
        .map(Masks::restore)
        .collect(Collectors.joining())
        .strip();
  }

  /** A copy of the known clauses must print as the query does. */
  private void noteOtherClauses() {
    PlainSelect known = new PlainSelect();
    known.setWithItemsList(query.getWithItemsList());
    known.setSelectItems(query.getSelectItems());
    known.setDistinct(query.getDistinct() == null ? null : new Distinct());
    known.setFromItem(query.getFromItem());
    known.setJoins(query.getJoins());
    known.setWhere(query.getWhere());
    known.setGroupByElement(query.getGroupBy());
    known.setHaving(query.getHaving());
    known.setOrderByElements(query.getOrderByElements());
    known.setLimit(query.getLimit());
    known.setOffset(query.getOffset());
    known.setFetch(query.getFetch());
    if (!known.toString().equals(query.toString())) {
      scope.gap(
          query,
          "a clause other than WITH, SELECT, DISTINCT, FROM, WHERE, GROUP BY, HAVING, ORDER BY and LIMIT");
    }
  }
}
