package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.delete.Delete;
import net.sf.jsqlparser.statement.delete.ParenthesedDelete;
import net.sf.jsqlparser.statement.insert.Insert;
import net.sf.jsqlparser.statement.insert.ParenthesedInsert;
import net.sf.jsqlparser.statement.merge.Merge;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.update.ParenthesedUpdate;
import net.sf.jsqlparser.statement.update.Update;
import net.sf.jsqlparser.statement.update.UpdateSet;
import org.hyperwidth.internal.query.tree.From;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * Binds the queries in INSERT, UPDATE, DELETE and MERGE, in a new scope. The changed table is the
 * output.
 */
record Changes(Scope scope) {
  Binder.Result bind(Object statement) {
    Binder binder = scope.binder;
    if (statement instanceof ParenthesedInsert inner) {
      return bind(inner.getInsert());
    } else if (statement instanceof ParenthesedUpdate inner) {
      return bind(inner.getUpdate());
    } else if (statement instanceof ParenthesedDelete inner) {
      return bind(inner.getDelete());
    } else if (statement instanceof Update update) {
      return binder.with(update.getWithItemsList(), scope, () -> result(update(update)));
    } else if (statement instanceof Delete delete) {
      return binder.with(delete.getWithItemsList(), scope, () -> result(delete(delete)));
    } else if (statement instanceof Merge merge) {
      return binder.with(merge.getWithItemsList(), scope, () -> result(merge(merge)));
    } else if (statement instanceof Insert insert) {
      return binder.with(insert.getWithItemsList(), scope, () -> result(insert(insert)));
    }
    return result(
        new Node.Arms(List.of(), scope.expressions().subqueries(Syntax.children(statement))));
  }

  private static Binder.Result result(Node node) {
    return Binder.Result.of(node, Range.EMPTY);
  }

  private Node insert(Insert insert) {
    List<Object> clauses = Syntax.children(insert);
    clauses.removeIf(
        clause -> clause.equals(insert.getWithItemsList()) || clause.equals(insert.getSelect()));
    List<Node> arms = new ArrayList<>();
    if (insert.getSelect() != null) {
      arms.add(scope.binder.query(insert.getSelect(), scope.inner()).node());
    }
    if (Syntax.any(clauses, Select.class::isInstance)) {
      // ON CONFLICT and RETURNING see the changed row, also under the name "excluded".
      Scope row = scope.inner();
      From from = new FromClause(row).add(insert.getTable(), null).finish();
      row.ranges.put("excluded", row.all);
      arms.add(
          Range.EMPTY.selected(
              from, List.of(), Node.Finish.of(List.of(), row.expressions().subqueries(clauses))));
    }
    return new Node.Arms(List.copyOf(arms), List.of());
  }

  private Node update(Update update) {
    FromClause from = new FromClause(scope);
    // In SQL Server the changed table may be one of those in FROM.
    if (!isAmong(update.getTable(), Stream.ofNullable(update.getFromItem()), update.getJoins())) {
      from.add(update.getTable(), update.getStartJoins());
    }
    from.add(update.getFromItem(), update.getJoins());
    return change(
        from,
        update.getTable(),
        update.getWhere(),
        Syntax.list(update.getUpdateSets()).stream().map(UpdateSet::getValues).toList(),
        Arrays.asList(update.getReturningClause(), update.getOrderByElements(), update.getLimit()));
  }

  private Node delete(Delete delete) {
    FromClause from = new FromClause(scope);
    List<FromItem> using = Syntax.list(delete.getUsingFromItemList());
    List<Join> joins = Syntax.list(delete.getJoins());
    if (!isAmong(delete.getTable(), using.stream(), null)) {
      from.add(delete.getTable(), using.isEmpty() ? joins : null);
    }
    for (int i = 0; i < using.size(); i++) {
      from.add(using.get(i), i == using.size() - 1 ? joins : null);
    }
    return change(
        from,
        Syntax.list(delete.getTables()).isEmpty() ? delete.getTable() : delete.getTables().get(0),
        delete.getWhere(),
        List.of(),
        Arrays.asList(delete.getReturningClause(), delete.getOrderByElements(), delete.getLimit()));
  }

  private Node merge(Merge merge) {
    FromClause from =
        new FromClause(scope).add(merge.getTable(), null).add(merge.getFromItem(), null);
    return change(
        from,
        null,
        merge.getOnCondition(),
        List.of(),
        Arrays.asList(merge.getOperations(), merge.getReturningClause()));
  }

  private boolean isAmong(Table changed, Stream<FromItem> items, @Nullable List<Join> joins) {
    return Stream.concat(items, Syntax.list(joins).stream().map(Join::getFromItem))
        .anyMatch(item -> label(item).equals(label(changed)));
  }

  private String label(FromItem item) {
    return item.getAlias() != null
        ? scope.name(item.getAlias().getName()).key()
        : item instanceof Table table ? Name.key(scope.name(table)) : "";
  }

  /** Without a changed table, all are the output. */
  private Node change(
      FromClause clause,
      @Nullable Table changed,
      @Nullable Expression where,
      List<?> values,
      List<Object> others) {
    From from = clause.finish();
    List<Node.Filter> filters = Binder.filters(scope, where);
    Range rows = changed == null ? null : scope.range(label(changed));
    Expressions expressions = scope.expressions();
    return (rows == null ? scope.all : rows)
        .selected(
            from,
            filters,
            Node.Finish.of(expressions.within(values), expressions.subqueries(others)));
  }
}
