package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import net.sf.jsqlparser.expression.AnyComparisonExpression;
import net.sf.jsqlparser.expression.ArrayExpression;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.JdbcNamedParameter;
import net.sf.jsqlparser.expression.JdbcParameter;
import net.sf.jsqlparser.expression.LambdaExpression;
import net.sf.jsqlparser.expression.NumericBind;
import net.sf.jsqlparser.expression.UserVariable;
import net.sf.jsqlparser.expression.operators.relational.ExistsExpression;
import net.sf.jsqlparser.expression.operators.relational.InExpression;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Place;
import org.jspecify.annotations.Nullable;

/**
 * Binds expressions. Of a form that is not {@linkplain Forms listed}, it keeps only the operands.
 */
record Expressions(Scope scope) {
  private static final List<Class<?>> PARAMETERS =
      List.of(JdbcParameter.class, JdbcNamedParameter.class, NumericBind.class, UserVariable.class);

  Expr bind(Expression node) {
    return bind(node, false);
  }

  Expr bind(Expression node, boolean mayBeString) {
    Place place = scope.place(node);
    Expr subquery = subquery(node, place);
    if (subquery != null) {
      return subquery;
    } else if (node instanceof Column column) {
      return column(column, mayBeString, place);
    } else if (node instanceof ArrayExpression array && array.getIndexExpression() != null) {
      Expression index = array.getIndexExpression();
      return new Expr.Element(
          bind(array.getObjExpression()), bind(index), "[" + Masks.restore(index) + "]", place);
    } else if (PARAMETERS.stream().anyMatch(kind -> kind.isInstance(node))) {
      return new Expr.Parameter(place);
    } else if (Functions.isAggregate(node, scope.flavour)) {
      Scope.Clause clause = scope.clause;
      scope.clause = clause == Scope.Clause.ROWS ? clause : Scope.Clause.AGGREGATE;
      Expr aggregate = aggregate(node, place);
      scope.clause = clause;
      return aggregate;
    }
    Expr listed = new Forms(this, node, place).bind();
    return listed != null ? listed : opaque(node, place);
  }

  private Expr column(Column column, boolean mayBeString, Place place) {
    Expr whole = Columns.find(column, scope, mayBeString);
    Expression index = column.getArrayConstructor();
    return index == null
        ? whole
        : new Expr.Element(whole, bind(index), Masks.restore(index), place);
  }

  private @Nullable Expr subquery(Expression node, Place place) {
    if (node instanceof ExistsExpression exists
        && Syntax.unwrap(exists.getRightExpression()) instanceof Select query) {
      return subquery(query, Expr.Role.EXISTENCE, null, place);
    } else if (node instanceof InExpression in
        && Syntax.unwrap(in.getRightExpression()) instanceof Select query) {
      return subquery(query, Expr.Role.MEMBERSHIP, bind(in.getLeftExpression()), place);
    } else if (node instanceof BinaryExpression comparison
        && comparison.getRightExpression() instanceof AnyComparisonExpression any) {
      return subquery(
          any.getSelect(), Expr.Role.MEMBERSHIP, bind(comparison.getLeftExpression()), place);
    }
    return node instanceof Select query ? subquery(query, Expr.Role.ROWS, null, place) : null;
  }

  private Expr subquery(Select query, Expr.Role role, @Nullable Expr operand, Place place) {
    Scope inner = scope.inner();
    inner.mayCorrelate = true;
    scope.gap(query, "a subquery");
    return new Expr.Subquery(scope.binder.query(query, inner).node(), role, operand, place);
  }

  private Expr aggregate(Expression node, Place place) {
    if (node instanceof Function call && Functions.name(call).matches("count|sum|avg|min|max")) {
      Expr.Total total = Expr.Total.valueOf(Functions.name(call).toUpperCase(Locale.ROOT));
      List<? extends Expression> parameters = Syntax.list(call.getParameters());
      String argument = parameters.size() == 1 ? parameters.toString() : "";
      boolean isPlain =
          call.toString()
              .replaceAll("[ ()]", "")
              .equals(
                  (call.getName()
                          + (call.isDistinct() ? "DISTINCT" : call.isAllColumns() ? "ALL" : "")
                          + argument)
                      .replaceAll("[ ()]", ""));
      if (isPlain && total == Expr.Total.COUNT && argument.matches("\\*?") && !call.isDistinct()) {
        return new Expr.Aggregate(total, false, null, place);
      } else if (isPlain && !parameters.isEmpty()) {
        return new Expr.Aggregate(total, call.isDistinct(), bind(parameters.get(0)), place);
      }
    }
    return new Expr.Opaque(within(Syntax.children(node)), Expr.Nature.AGGREGATE, place);
  }

  private Expr opaque(Expression node, Place place) {
    int known = scope.parameters.size();
    if (node instanceof LambdaExpression lambda) {
      lambda.getIdentifiers().forEach(name -> scope.parameters.add(scope.name(name).key()));
    }
    List<Expr> operands = node instanceof AllColumns ? List.of() : within(Syntax.children(node));
    scope.parameters.subList(known, scope.parameters.size()).clear();
    return new Expr.Opaque(operands, Functions.nature(node, scope.flavour), place);
  }

  /** Binds the outermost expressions in some clauses. */
  List<Expr> within(@Nullable Object clauses) {
    return outermost(clauses, node -> node instanceof Expression && !(node instanceof Collection));
  }

  /** Binds only the queries in some clauses whose columns do not matter. */
  List<Expr> subqueries(Object clauses) {
    return outermost(clauses, Select.class::isInstance);
  }

  private List<Expr> outermost(@Nullable Object clauses, Predicate<Object> isWanted) {
    List<Expr> found = new ArrayList<>();
    Syntax.walk(clauses, node -> !(isWanted.test(node) && found.add(bind((Expression) node))));
    return List.copyOf(found);
  }
}
