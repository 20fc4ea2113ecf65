package org.hyperwidth.internal.query.sql;

import java.util.List;
import java.util.Set;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.NotExpression;
import net.sf.jsqlparser.expression.operators.conditional.OrExpression;
import net.sf.jsqlparser.expression.operators.relational.EqualsTo;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.sql.Equations.Equation;
import org.hyperwidth.internal.query.sql.Equations.Slack;
import org.hyperwidth.internal.query.sql.Equations.Term;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.jspecify.annotations.Nullable;

/** Turns the predicates of one SELECT into joins and constants, and reports all other links. */
record Conditions(Expressions expressions, Scope scope) {
  private static final String TEXT = ".*(char|text|string).*";

  /** Under an outer join, a predicate need not hold in each row, so it fixes no column. */
  void require(@Nullable Expression condition, boolean isOuter) {
    for (Expression conjunct : Syntax.conjuncts(condition)) {
      boolean isMarkedOuter =
          conjunct instanceof EqualsTo equals && Masks.restore(equals).contains("(+)");
      if (isMarkedOuter) {
        scope.block.obstruct(scope, conjunct, "an outer join");
      }
      requireOne(conjunct, isOuter || isMarkedOuter);
    }
  }

  private void requireOne(Expression conjunct, boolean isOuter) {
    Block block = scope.block;
    Equations.Implied implied = new Equations(expressions, scope).of(conjunct);
    boolean isOnlyJoins = implied.rest().isEmpty() && !(conjunct instanceof OrExpression);
    for (Equation equation : implied.equations()) {
      apply(equation.left(), equation.right(), isOuter);
      Attribute left = equation.left().attribute();
      Attribute right = equation.right().attribute();
      if (left != null && right != null && equation.slack() == Slack.NONE) {
        block.equations.add(new Block.Equation(left, right));
      } else {
        isOnlyJoins = false;
      }
      if (left != null
          && right != null
          && left.relation() == right.relation()
          && scope.mayCorrelate
          && (equation.left().isGuess() || equation.right().isGuess())) {
        String doubt =
            String.valueOf(
                scope
                    .error(
                        conjunct,
                        "a column may belong to the enclosing query; qualify it, or give --schema")
                    .getMessage());
        block.draft.omit(
            scope.omission(
                conjunct,
                "without a schema it is unknown whether it refers to the enclosing query"),
            Set.of(),
            doubt);
      }
    }
    if (!isOnlyJoins) {
      block.conditions.add(new Block.Condition(conjunct, scope, scope.joined));
    }
    Uses uses = expressions.uses(implied.rest(), scope);
    Set<String> vertices = block.vertices(uses.attributes);
    if (uses.tableCount() > 1 && !isSubqueryTest(conjunct)) {
      block.draft.omit(
          scope.omission(conjunct, "it is no plain equality of columns"), vertices, uses.doubt);
    }
  }

  private static boolean isSubqueryTest(Expression predicate) {
    return predicate instanceof NotExpression not
        ? isSubqueryTest(Syntax.unwrap(not.getExpression()))
        : Expressions.isSubqueryTest(predicate);
  }

  /** Joins two columns by USING or NATURAL. */
  void equate(Value left, Value right, Object clause, boolean isOuter) {
    Equations equations = new Equations(expressions, scope);
    Term first = equations.term(left, true);
    Term second = equations.term(right, true);
    scope.block.equations.add(new Block.Equation(left, right));
    if (first != null && second != null) {
      apply(first, second, isOuter);
      return;
    }
    Uses uses = new Uses();
    List.of(left, right).forEach(value -> uses.addAll(Expressions.uses(value)));
    scope.block.draft.omit(
        scope.omission(clause, "it compares a value that is computed from several tables"),
        scope.block.vertices(uses.attributes),
        uses.doubt);
  }

  private void apply(Term left, Term right, boolean isOuter) {
    Draft draft = scope.block.draft;
    Slack slack =
        left.slack()
            .and(right.slack())
            .and(
                isConverted(left, right) || isConverted(right, left)
                    ? Slack.CONVERSION
                    : Slack.NONE);
    String first = vertex(left, slack);
    String second = vertex(right, slack);
    String only = first == null ? second : first;
    if (first != null && second != null) {
      draft.join(first, second);
    } else if (only != null && !isOuter && slack != Slack.CONVERSION) {
      draft.fix(only);
    }
  }

  /** Compared with a number, '1' and '01' become the same. */
  private static boolean isConverted(Term text, Term other) {
    return type(text).matches(TEXT) && !type(other).isEmpty() && !type(other).matches(TEXT);
  }

  private static String type(Term term) {
    Attribute attribute = term.attribute();
    Catalog.Column column = attribute == null ? null : attribute.relation().column(attribute);
    return column == null ? "" : column.type();
  }

  private @Nullable String vertex(Term term, Slack slack) {
    Attribute attribute = term.attribute();
    if (attribute == null) {
      return null;
    }
    String vertex = scope.block.vertex(attribute);
    if (slack == Slack.CONVERSION) {
      scope.block.draft.convert(vertex);
    } else if (slack == Slack.NULLS) {
      scope.block.draft.joinOnNull(vertex);
    }
    return vertex;
  }

  /** Takes HAVING, QUALIFY or CONNECT BY, which are not about single rows of the join. */
  void afterTheJoin(@Nullable Expression condition, String reason) {
    for (Expression conjunct : Syntax.conjuncts(condition)) {
      Uses uses = expressions.uses(conjunct, scope);
      scope.block.output(uses);
      if (uses.tableCount() > 1 && !isSubqueryTest(conjunct)) {
        scope.block.draft.omit(
            scope.omission(conjunct, reason),
            uses.varies ? null : scope.block.vertices(uses.attributes),
            uses.doubt);
      }
    }
  }
}
