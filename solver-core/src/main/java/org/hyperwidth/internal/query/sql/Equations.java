package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.sf.jsqlparser.expression.ArrayExpression;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.CastExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.NotExpression;
import net.sf.jsqlparser.expression.operators.conditional.AndExpression;
import net.sf.jsqlparser.expression.operators.conditional.OrExpression;
import net.sf.jsqlparser.expression.operators.relational.EqualsTo;
import net.sf.jsqlparser.expression.operators.relational.InExpression;
import net.sf.jsqlparser.expression.operators.relational.IsDistinctExpression;
import net.sf.jsqlparser.expression.operators.relational.NotEqualsTo;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.schema.Column;
import org.hyperwidth.internal.query.Equalities;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.hyperwidth.internal.query.sql.Value.Computed;
import org.jspecify.annotations.Nullable;

/** Finds the equalities that a predicate implies, between columns and with constants. */
record Equations(Expressions expressions, Scope scope) {
  private static final String WHOLE =
      "(tiny|small|medium|big)?(int|serial)(eger|[248])?( unsigned)?";
  private static final String KEEPS_WHOLE_NUMBERS =
      "(big)?int(eger|[48])?|numeric|decimal|text|varchar|string|signed";

  /** How far an equality is from comparing two stored values. */
  enum Slack {
    NONE,
    /** It is written in another way, or compares a member, a computed value or a wider type. */
    FORM,
    NULLS,
    /** A cast may map two values to one. */
    CONVERSION;

    Slack and(Slack other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** A column, or else the text of a constant. */
  record Term(@Nullable Attribute attribute, String constant, Slack slack, boolean isGuess) {
    String key() {
      return attribute == null ? "=" + constant : "." + attribute.relation().nameOf(attribute);
    }

    Term with(Slack more) {
      return new Term(attribute, constant, slack.and(more), isGuess);
    }
  }

  record Equation(Term left, Term right, Expression source) {
    Slack slack() {
      return left.slack.and(right.slack);
    }
  }

  /** The equalities, and the pieces of the predicate that say more than they do. */
  record Implied(List<Equation> equations, List<Expression> rest) {}

  /** Refuses a column of unknown origin in an equality that always has to hold. */
  Implied of(Expression predicate) {
    Implied implied = new Implied(new ArrayList<>(), new ArrayList<>());
    collect(predicate, true, implied);
    return implied;
  }

  private void collect(Expression given, boolean isRequired, Implied into) {
    Expression predicate = Syntax.unwrap(given);
    if (predicate instanceof AndExpression) {
      Syntax.conjuncts(predicate).forEach(conjunct -> collect(conjunct, isRequired, into));
    } else if (predicate instanceof OrExpression) {
      common(Syntax.arms(predicate), into);
    } else if (predicate instanceof EqualsTo equals) {
      compare(equals, Slack.NONE, isRequired, into);
    } else if (predicate instanceof IsDistinctExpression distinct && distinct.isNot()) {
      compare(distinct, Slack.NULLS, isRequired, into);
    } else if (predicate instanceof BinaryExpression other
        && other.getStringExpression().equals("<=>")) {
      compare(other, Slack.NULLS, isRequired, into);
    } else if (predicate instanceof NotExpression not
        && Syntax.unwrap(not.getExpression()) instanceof NotEqualsTo unequal) {
      compare(unequal, Slack.FORM, isRequired, into);
    } else if (predicate instanceof InExpression in
        && !in.isNot()
        && in.getRightExpression() instanceof ParenthesedExpressionList<?> list
        && list.size() == 1
        && !Expressions.isSubqueryTest(in)) {
      compare(new EqualsTo(in.getLeftExpression(), list.get(0)), Slack.FORM, isRequired, into);
    } else {
      into.rest.add(predicate);
    }
  }

  private void compare(BinaryExpression comparison, Slack slack, boolean isRequired, Implied into) {
    Expression left = Syntax.unwrap(comparison.getLeftExpression());
    Expression right = Syntax.unwrap(comparison.getRightExpression());
    if (left instanceof ParenthesedExpressionList<?> a
        && right instanceof ParenthesedExpressionList<?> b
        && a.size() == b.size()) {
      // In DuckDB, two rows may be equal in their nulls.
      for (int i = 0; i < a.size(); i++) {
        compare(new EqualsTo(a.get(i), b.get(i)), slack.and(Slack.FORM), isRequired, into);
      }
      return;
    }
    boolean isJoin =
        isRequired
            && withoutCasts(left) instanceof Column a
            && withoutCasts(right) instanceof Column b
            && !Columns.isConstant(a)
            && !Columns.isConstant(b);
    Term first = Expressions.isSubqueryTest(comparison) ? null : term(left, scope, isJoin);
    Term second = first == null ? null : term(right, scope, isJoin);
    if (first == null || second == null) {
      into.rest.add(comparison);
    } else {
      into.equations.add(new Equation(first.with(slack), second, comparison));
    }
  }

  private static Expression withoutCasts(Expression expression) {
    return Syntax.unwrap(expression) instanceof CastExpression cast
        ? withoutCasts(cast.getLeftExpression())
        : Syntax.unwrap(expression);
  }

  private @Nullable Term term(Expression given, Scope own, boolean mustResolve) {
    Expression expression = Syntax.unwrap(given);
    if (expression instanceof Column column) {
      Columns.Found found = Columns.find(column, own, expressions);
      Value value = found.value();
      if (value == null) {
        // Some dialects put strings in double quotes.
        boolean isConstant =
            found.isNothing()
                && (Columns.isConstant(column) || Masks.restore(column).startsWith("\""));
        if (mustResolve && !isConstant) {
          throw Columns.refusal(found, column, own);
        }
        return isConstant ? new Term(null, Masks.restore(column), Slack.FORM, false) : null;
      }
      Term term = term(value, mustResolve);
      return term == null
          ? null
          : indexed(
              new Term(term.attribute, term.constant, term.slack, found.isGuess()),
              expressions.subscripts(column, own));
    }
    if (expressions.uses(expression, own).isConstant()) {
      return new Term(null, Masks.restore(expression), Slack.NONE, false);
    }
    if (expression instanceof ArrayExpression array) {
      return indexed(
          term(array.getObjExpression(), own, mustResolve), expressions.subscripts(array, own));
    }
    if (expression instanceof CastExpression cast) {
      Term term = term(cast.getLeftExpression(), own, mustResolve);
      return term == null
          ? null
          : term.with(isLossless(term, cast) ? Slack.FORM : Slack.CONVERSION);
    }
    return null;
  }

  /** What an inlined query computes from one table is a column of that table. */
  @Nullable Term term(Value value, boolean mustResolve) {
    if (value instanceof Attribute attribute) {
      return new Term(
          attribute,
          "",
          attribute.relation().column(attribute) == null ? Slack.FORM : Slack.NONE,
          false);
    }
    Computed computed = (Computed) value;
    Term plain = term(computed.expression(), computed.scope(), mustResolve);
    Uses uses = computed.uses();
    if (plain != null || uses.tableCount() != 1 || uses.attributes.isEmpty() || uses.varies) {
      return plain;
    }
    Relation owner = uses.attributes.iterator().next().relation();
    return new Term(
        new Attribute(owner, "(" + Masks.restore(computed.expression()) + ")"),
        "",
        Slack.FORM,
        false);
  }

  private static @Nullable Term indexed(@Nullable Term array, @Nullable String subscripts) {
    if (array == null || subscripts == null) {
      return null;
    }
    if (subscripts.isEmpty()) {
      return array;
    }
    Attribute whole = array.attribute;
    return new Term(
        whole == null ? null : new Attribute(whole.relation(), whole.name() + subscripts),
        array.constant + subscripts,
        array.slack.and(Slack.FORM),
        array.isGuess);
  }

  private static boolean isLossless(Term term, CastExpression cast) {
    Catalog.Column column =
        term.attribute == null ? null : term.attribute.relation().column(term.attribute);
    return column != null
        && column.type().matches(WHOLE)
        && String.valueOf(cast.getColDataType())
            .toLowerCase(Locale.ROOT)
            .matches(KEEPS_WHOLE_NUMBERS);
  }

  /** Two terms are equal if they are so in every arm, if only through other terms. */
  private void common(List<Expression> arms, Implied into) {
    List<Implied> each = new ArrayList<>();
    List<Equalities> classes = new ArrayList<>();
    Slack slack = Slack.NONE;
    for (Expression arm : arms) {
      Implied own = new Implied(new ArrayList<>(), into.rest);
      collect(arm, false, own);
      Equalities equal = new Equalities();
      for (Equation equation : own.equations) {
        equal.join(equation.left.key(), equation.right.key());
        slack = slack.and(equation.slack());
      }
      each.add(own);
      classes.add(equal);
    }
    Map<List<String>, Term> firsts = new LinkedHashMap<>();
    Equalities always = new Equalities();
    for (Equation equation : each.get(0).equations) {
      for (Term term : List.of(equation.left, equation.right)) {
        Term first =
            firsts.computeIfAbsent(
                classes.stream().map(equal -> equal.representative(term.key())).toList(),
                unused -> term);
        if (!always.representative(first.key()).equals(always.representative(term.key()))) {
          always.join(first.key(), term.key());
          into.equations.add(new Equation(first.with(slack), term, equation.source));
        }
      }
    }
    for (Implied own : each) {
      for (Equation equation : own.equations) {
        if (!always
            .representative(equation.left.key())
            .equals(always.representative(equation.right.key()))) {
          into.rest.add(equation.source);
        }
      }
    }
  }
}
