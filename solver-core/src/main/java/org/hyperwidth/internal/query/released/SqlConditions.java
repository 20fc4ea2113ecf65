package org.hyperwidth.internal.query.released;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.sf.jsqlparser.expression.AnyComparisonExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.ExpressionVisitorAdapter;
import net.sf.jsqlparser.expression.operators.conditional.AndExpression;
import net.sf.jsqlparser.expression.operators.relational.EqualsTo;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Equalities;
import org.jspecify.annotations.Nullable;

/**
 * Finds the equated columns in the expressions of one SELECT, and says which joins it leaves out.
 */
record SqlConditions(
    Source source, SqlScope scope, Equalities equalities, Consumer<Select> subqueries) {
  /** Takes an ON or WHERE clause apart at its ANDs. */
  void require(@Nullable Expression condition) {
    Deque<Expression> conjuncts =
        new ArrayDeque<>(condition == null ? List.of() : List.of(condition));
    while (!conjuncts.isEmpty()) {
      Expression conjunct = unwrap(conjuncts.pop());
      if (conjunct instanceof AndExpression and) {
        conjuncts.push(and.getRightExpression());
        conjuncts.push(and.getLeftExpression());
      } else if (conjunct instanceof EqualsTo equals) {
        equation(equals, conjuncts);
      } else {
        leaveOut(conjunct);
      }
    }
  }

  private static Expression unwrap(Expression expression) {
    return expression instanceof ParenthesedExpressionList<?> list && list.size() == 1
        ? unwrap(list.get(0))
        : expression;
  }

  private void equation(EqualsTo equals, Deque<Expression> conjuncts) {
    Expression left = unwrap(equals.getLeftExpression());
    Expression right = unwrap(equals.getRightExpression());
    if (left instanceof ParenthesedExpressionList<?> a
        && right instanceof ParenthesedExpressionList<?> b
        && a.size() == b.size()) {
      IntStream.range(0, a.size()).forEach(i -> conjuncts.push(new EqualsTo(a.get(i), b.get(i))));
    } else if (left instanceof Column a
        && right instanceof Column b
        && isLocalColumn(a)
        && isLocalColumn(b)) {
      equalities.join(vertex(a), vertex(b));
    } else {
      leaveOut(equals);
    }
  }

  private boolean isLocalColumn(Column column) {
    return !isKeyword(column) && (scope.outer == null || !scope.candidates(column).isEmpty());
  }

  /** The parser takes some constants for columns. */
  private static boolean isKeyword(Column column) {
    return column.getTable() == null
        && column
            .getColumnName()
            .toLowerCase(Locale.ROOT)
            .matches("true|false|sysdate|current_\\w+|rownum");
  }

  private String vertex(Column column) {
    return scope
        .only(scope.candidates(column), column)
        .vertex(SqlScope.key(column.getColumnName()));
  }

  private void leaveOut(Expression conjunct) {
    Set<String> owners = mention(conjunct);
    if (owners.size() > 1) {
      source.warn(
          (owners.contains("")
                  ? "left out, since it refers to the enclosing query: "
                  : "left out, since it is no plain equality of columns: ")
              + SqlScope.shorten(conjunct));
    }
  }

  /** Notes the columns and subqueries of an expression. Returns what may be different tables. */
  Set<String> mention(@Nullable Expression expression) {
    Set<String> owners = new HashSet<>();
    if (expression != null) {
      expression.accept(new Visitor(this, owners), null);
    }
    return owners;
  }

  private static final class Visitor extends ExpressionVisitorAdapter<@Nullable Void> {
    private final SqlConditions conditions;
    private final Set<String> owners;

    Visitor(SqlConditions conditions, Set<String> owners) {
      this.conditions = conditions;
      this.owners = owners;
    }

    @Override
    public <S> @Nullable Void visit(Column column, S context) {
      if (!isKeyword(column)) {
        List<SqlScope.Occurrence> candidates = conditions.scope.candidates(column);
        if (candidates.size() == 1) {
          candidates.get(0).vertex(SqlScope.key(column.getColumnName()));
        }
        owners.add(
            candidates.isEmpty()
                ? ""
                : candidates.size() == 1 ? candidates.get(0).edge() : "?" + column);
      }
      return null;
    }

    @Override
    public <S> @Nullable Void visit(Select select, S context) {
      conditions.subqueries.accept(select);
      return null;
    }

    @Override
    public <S> @Nullable Void visit(ParenthesedSelect select, S context) {
      return visit((Select) select, context);
    }

    @Override
    public <S> @Nullable Void visit(AnyComparisonExpression comparison, S context) {
      return visit(comparison.getSelect(), context);
    }
  }
}
