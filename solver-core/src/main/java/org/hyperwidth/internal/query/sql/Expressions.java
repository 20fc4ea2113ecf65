package org.hyperwidth.internal.query.sql;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.jsqlparser.expression.AnyComparisonExpression;
import net.sf.jsqlparser.expression.ArrayExpression;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.LambdaExpression;
import net.sf.jsqlparser.expression.operators.relational.ExistsExpression;
import net.sf.jsqlparser.expression.operators.relational.InExpression;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.hyperwidth.internal.query.sql.Value.Computed;
import org.jspecify.annotations.Nullable;

/** Finds what expressions depend on. Each subquery on the way becomes an edge. */
final class Expressions {
  /** A subquery, what is compared with its rows, and what its enclosing query asks of it. */
  private record Test(Select query, @Nullable Expression operand, Translator.Role role) {}

  // Nodes and scopes are equal only to themselves.
  private record Site(Select query, Scope scope) {}

  private final Translator translator;
  private final Map<Site, Uses> subqueries = new HashMap<>();

  Expressions(Translator translator) {
    this.translator = translator;
  }

  private static @Nullable Test test(Object node) {
    if (node instanceof ExistsExpression exists
        && Syntax.unwrap(exists.getRightExpression()) instanceof Select query) {
      return new Test(query, null, Translator.Role.EXISTENCE);
    }
    if (node instanceof InExpression in
        && Syntax.unwrap(in.getRightExpression()) instanceof Select query) {
      return new Test(query, in.getLeftExpression(), Translator.Role.MEMBERSHIP);
    }
    if (node instanceof BinaryExpression comparison
        && comparison.getRightExpression() instanceof AnyComparisonExpression any) {
      return new Test(any.getSelect(), comparison.getLeftExpression(), Translator.Role.MEMBERSHIP);
    }
    return node instanceof Select query ? new Test(query, null, Translator.Role.ROWS) : null;
  }

  /** Tells whether the edge of a subquery says all that this predicate does. */
  static boolean isSubqueryTest(Expression predicate) {
    return test(predicate) != null;
  }

  Uses uses(@Nullable Object root, Scope scope) {
    Uses uses = new Uses();
    Set<String> parameters = new HashSet<>();
    Syntax.walk(root, node -> visit(node, scope, parameters, uses));
    return uses;
  }

  private boolean visit(Object node, Scope scope, Set<String> parameters, Uses uses) {
    Test test = test(node);
    uses.varies |= Functions.varies(node);
    if (test != null) {
      uses.addAll(subquery(test, scope));
    } else if (node instanceof LambdaExpression lambda) {
      lambda.getIdentifiers().forEach(name -> parameters.add(Name.of(name).key()));
      return true;
    } else if (node instanceof Column column) {
      if (!parameters.contains(Columns.parts(column).get(0).key())) {
        add(column, scope, uses);
      }
    } else if (Functions.isAggregate(node)) {
      uses.addAggregated(uses(Syntax.children(node), scope));
    } else {
      return !(node instanceof AllColumns);
    }
    return false;
  }

  private void add(Column column, Scope scope, Uses uses) {
    Columns.Found found = Columns.find(column, scope, this);
    if (found.value() != null) {
      uses.addAll(uses(found.value()));
    } else if (!found.isNothing()) {
      uses.addUnplaced(
          Catalog.key(Columns.parts(column)),
          String.valueOf(Columns.refusal(found, column, scope).getMessage()));
    }
    uses.addAll(uses(column.getArrayConstructor(), scope));
  }

  static Uses uses(Value value) {
    if (value instanceof Computed computed) {
      return computed.uses();
    }
    Uses uses = new Uses();
    uses.add((Attribute) value);
    return uses;
  }

  /** Returns the value of an item of a select list. */
  Value value(Name name, Expression expression, Scope scope) {
    Value plain =
        Syntax.unwrap(expression) instanceof Column column && column.getArrayConstructor() == null
            ? Columns.find(column, scope, this).value()
            : null;
    return plain != null
        ? plain
        : new Computed(name.key(), expression, scope, uses(expression, scope));
  }

  /** Returns the subscripts of a column or an array as text, or null unless they are constant. */
  @Nullable String subscripts(Expression indexed, Scope scope) {
    if (indexed instanceof Column column) {
      Object index = column.getArrayConstructor();
      return index == null ? "" : uses(index, scope).isConstant() ? Masks.restore(index) : null;
    }
    Expression index = ((ArrayExpression) indexed).getIndexExpression();
    return index != null && uses(index, scope).isConstant()
        ? "[" + Masks.restore(index) + "]"
        : null;
  }

  private Uses subquery(Test test, Scope scope) {
    Uses known = subqueries.get(new Site(test.query, scope));
    if (known != null) {
      return known;
    }
    Block block = scope.block;
    block.obstruct(scope, test.query, "a subquery");
    Uses uses = uses(test.operand, scope);
    Translator.Subquery inner = translator.part(test.query, scope, test.role, true);
    for (Block own : inner.blocks()) {
      own.borrowed.keySet().forEach(uses::add);
    }
    if (!uses.attributes.isEmpty()) {
      String name = block.draft.unique(scope.prefix + "subquery" + inner.number());
      Draft.Edge edge = block.draft.edge(name, name, block.number, name + ".*");
      edge.columns().addAll(block.vertices(uses.attributes));
      inner.lendFrom(block);
    }
    if (uses.doubt != null && uses.tableCount() > 1) {
      block.draft.omit(
          scope.omission(
              test.operand == null ? test.query : test.operand,
              "it is unknown which tables have its columns"),
          Set.of(),
          uses.doubt);
    }
    subqueries.put(new Site(test.query, scope), uses);
    return uses;
  }

  /** Reads the queries in some clauses whose columns do not matter. */
  void onlySubqueries(List<Object> clauses, Scope scope) {
    Syntax.walk(
        clauses,
        node -> {
          if (node instanceof Select) {
            uses(node, scope);
          }
          return !(node instanceof Select);
        });
  }
}
