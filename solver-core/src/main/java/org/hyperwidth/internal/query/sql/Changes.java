package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.jspecify.annotations.Nullable;

/** Reads the queries in INSERT, UPDATE, DELETE and MERGE. The changed table is the output. */
record Changes(Translator translator) {
  void read(Object statement, Scope enclosing) {
    if (statement instanceof ParenthesedInsert inner) {
      read(inner.getInsert(), enclosing);
    } else if (statement instanceof ParenthesedUpdate inner) {
      read(inner.getUpdate(), enclosing);
    } else if (statement instanceof ParenthesedDelete inner) {
      read(inner.getDelete(), enclosing);
    } else if (statement instanceof Update update) {
      Scope scope = translator.newBlock(enclosing);
      translator.with(update.getWithItemsList(), scope, () -> update(update, scope));
    } else if (statement instanceof Delete delete) {
      Scope scope = translator.newBlock(enclosing);
      translator.with(delete.getWithItemsList(), scope, () -> delete(delete, scope));
    } else if (statement instanceof Merge merge) {
      Scope scope = translator.newBlock(enclosing);
      translator.with(merge.getWithItemsList(), scope, () -> merge(merge, scope));
    } else {
      Scope scope = enclosing.inner(enclosing.block, enclosing.prefix);
      translator.with(
          statement instanceof Insert insert ? insert.getWithItemsList() : null,
          scope,
          () -> other(statement, scope));
    }
  }

  private Scope other(Object statement, Scope scope) {
    List<Object> clauses = Syntax.children(statement);
    if (statement instanceof Insert insert) {
      clauses.removeIf(
          clause -> clause.equals(insert.getWithItemsList()) || clause.equals(insert.getSelect()));
      if (insert.getSelect() != null) {
        translator.part(insert.getSelect(), scope, Translator.Role.ROWS, false);
      }
      if (!Syntax.any(clauses, Select.class::isInstance)) {
        return scope;
      }
      // ON CONFLICT and RETURNING see the changed row, also under the name "excluded".
      Scope row = translator.newBlock(scope);
      new FromClause(translator, row).add(insert.getTable(), null);
      row.ranges.put("excluded", row.all);
      translator.expressions.onlySubqueries(clauses, row);
      return scope;
    }
    translator.expressions.onlySubqueries(clauses, scope);
    return scope;
  }

  private Scope update(Update update, Scope scope) {
    FromClause from = new FromClause(translator, scope);
    // In SQL Server the changed table may be one of those in FROM.
    List<FromItem> others = new ArrayList<>();
    Syntax.list(update.getJoins()).forEach(join -> others.add(join.getFromItem()));
    if (update.getFromItem() != null) {
      others.add(update.getFromItem());
    }
    if (others.stream().noneMatch(item -> label(item).equals(label(update.getTable())))) {
      from.add(update.getTable(), update.getStartJoins());
    }
    from.add(update.getFromItem(), update.getJoins());
    finish(from, update.getTable(), update.getWhere(), scope);
    Syntax.list(update.getUpdateSets())
        .forEach(set -> scope.block.output(translator.expressions.uses(set.getValues(), scope)));
    translator.expressions.onlySubqueries(
        Arrays.asList(update.getReturningClause(), update.getOrderByElements(), update.getLimit()),
        scope);
    return scope;
  }

  private Scope delete(Delete delete, Scope scope) {
    FromClause from = new FromClause(translator, scope);
    List<FromItem> using = Syntax.list(delete.getUsingFromItemList());
    List<Join> joins = Syntax.list(delete.getJoins());
    if (using.stream().noneMatch(item -> label(item).equals(label(delete.getTable())))) {
      from.add(delete.getTable(), using.isEmpty() ? joins : null);
    }
    for (int i = 0; i < using.size(); i++) {
      from.add(using.get(i), i == using.size() - 1 ? joins : null);
    }
    finish(
        from,
        Syntax.list(delete.getTables()).isEmpty() ? delete.getTable() : delete.getTables().get(0),
        delete.getWhere(),
        scope);
    translator.expressions.onlySubqueries(
        Arrays.asList(delete.getReturningClause(), delete.getOrderByElements(), delete.getLimit()),
        scope);
    return scope;
  }

  private Scope merge(Merge merge, Scope scope) {
    FromClause from = new FromClause(translator, scope);
    from.add(merge.getTable(), null);
    from.add(merge.getFromItem(), null);
    finish(from, merge.getTable(), merge.getOnCondition(), scope);
    Translator.output(scope.all, scope.block);
    translator.expressions.onlySubqueries(
        Arrays.asList(merge.getOperations(), merge.getReturningClause()), scope);
    return scope;
  }

  private static String label(FromItem item) {
    return item.getAlias() != null
        ? Name.of(item.getAlias().getName()).key()
        : item instanceof Table table ? Catalog.key(FromClause.name(table)) : "";
  }

  private void finish(FromClause from, Table changed, @Nullable Expression where, Scope scope) {
    from.finish();
    new Conditions(translator.expressions, scope).require(where, false);
    Range rows = scope.range(label(changed));
    Translator.output(rows == null ? scope.all : rows, scope.block);
  }
}
