package org.hyperwidth.internal.query.edges;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hyperwidth.internal.query.Equalities;
import org.hyperwidth.internal.query.edges.Value.Attribute;
import org.hyperwidth.internal.query.edges.Value.Computed;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Operation;
import org.hyperwidth.internal.query.tree.Expr.Operator;
import org.hyperwidth.internal.query.tree.Type;
import org.jspecify.annotations.Nullable;

/** Finds the equalities that a predicate implies, between columns and with constants. */
record Equations(Values values, Frame frame) {
  private static final Pattern NAMELESS = Pattern.compile("^[^']*(\\?(?!\\d)|%[sdf]\\b|\\{})");
  private static final Pattern COLLATED = Pattern.compile("(?i) collate [^']*$");
  // A template may put several values in the place of one.
  private static final Pattern LIKE_A_LIST =
      Pattern.compile("(?is)[^'\"%].*(\\w(s|list)\\W*|[]}])");

  /** How far an equality is from comparing two stored values. */
  enum Slack {
    NONE,
    NULLS,
    /** A cast may map two values to one. */
    CONVERSION;

    Slack and(Slack other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** A column, or else the text of a constant. */
  record Term(@Nullable Attribute attribute, String constant, Slack slack, boolean isDoubtful) {
    static Term of(Attribute attribute) {
      return new Term(attribute, "", Slack.NONE, false);
    }

    String key() {
      return attribute == null ? "=" + constant : "." + attribute.relation().nameOf(attribute);
    }

    Type type() {
      return attribute == null ? Type.UNKNOWN : attribute.relation().type(attribute);
    }

    Term with(Slack more) {
      return new Term(attribute, constant, slack.and(more), isDoubtful);
    }
  }

  /** The source is what it compares. */
  record Equation(Term left, Term right, List<Expr> source) {}

  /** The equalities, and the pieces of the predicate that say more than they do. */
  record Implied(List<Equation> equations, List<Expr> rest) {}

  /** Refuses a column of unknown origin in an equality that always has to hold. */
  Implied of(Expr predicate) {
    Implied implied = new Implied(new ArrayList<>(), new ArrayList<>());
    collect(predicate, true, implied);
    return implied;
  }

  /** Returns the operands of an operation of this kind, and none for any other expression. */
  private static List<Expr> operands(Expr expression, Operator operator) {
    return expression.bare() instanceof Operation operation && operation.operator() == operator
        ? operation.operands()
        : List.of();
  }

  private void collect(Expr predicate, boolean isRequired, Implied into) {
    Operator operator =
        predicate.bare() instanceof Operation operation ? operation.operator() : Operator.OTHER;
    List<Expr> operands = operands(predicate, operator);
    List<Expr> unequal =
        operator == Operator.NOT ? operands(operands.get(0), Operator.UNEQUAL) : List.of();
    if (operator == Operator.AND) {
      operands.forEach(conjunct -> collect(conjunct, isRequired, into));
    } else if (operator == Operator.OR) {
      common(predicate.split(Operator.OR), into);
    } else if (operator == Operator.EQUAL
        || (operator == Operator.IN
            && operands.size() == 2
            && (isName(operands.get(1))
                || !LIKE_A_LIST.matcher(operands.get(1).place().text()).matches()))) {
      compare(operands, Slack.NONE, isRequired, into);
    } else if (operator == Operator.SAME) {
      compare(operands, Slack.NULLS, isRequired, into);
    } else if (!unequal.isEmpty()) {
      compare(unequal, Slack.NONE, isRequired, into);
    } else {
      into.rest.add(predicate);
    }
  }

  private void compare(List<Expr> sides, Slack slack, boolean isRequired, Implied into) {
    List<Expr> left = operands(sides.get(0), Operator.ROW);
    List<Expr> right = operands(sides.get(1), Operator.ROW);
    if (!left.isEmpty() && left.size() == right.size()) {
      for (int i = 0; i < left.size(); i++) {
        compare(List.of(left.get(i), right.get(i)), slack, isRequired, into);
      }
      return;
    }
    boolean isJoin = isRequired && sides.stream().allMatch(Equations::isName);
    Term first = term(sides.get(0), frame, isJoin);
    Term second = first == null ? null : term(sides.get(1), frame, isJoin);
    if (first == null || second == null) {
      into.rest.addAll(sides);
    } else {
      into.equations.add(new Equation(first.with(slack), second, sides));
    }
  }

  private static boolean isName(Expr given) {
    Expr expression = given.bare();
    return expression instanceof Expr.Column
        || expression instanceof Expr.Member
        || expression instanceof Expr.Named
        || expression instanceof Expr.Unplaced
        || (expression instanceof Expr.Element element && isName(element.array()))
        || operands(expression, Operator.CAST).stream().anyMatch(Equations::isName);
  }

  @Nullable Term term(Expr given, Frame own, boolean mustResolve) {
    Expr expression = given.bare();
    Value value = values.named(expression, own);
    if (value != null) {
      Term term =
          value instanceof Computed computed
              ? term(computed, mustResolve)
              : Term.of((Attribute) value);
      return term == null
          ? null
          : new Term(
              term.attribute,
              term.constant,
              term.slack,
              expression instanceof Expr.Column column && column.isDoubtful());
    }
    if ((expression instanceof Expr.Member member ? member.whole() : expression)
        instanceof Expr.Unplaced name) {
      if (mustResolve) {
        throw name.place().error(name.cause());
      }
      return null;
    }
    if (values.uses(expression, own).isConstant() && !isName(expression)) {
      return constant(expression);
    }
    if (expression instanceof Expr.Element element) {
      Term array = term(element.array(), own, mustResolve);
      if (array == null || !values.uses(element.index(), own).isConstant()) {
        return null;
      }
      Attribute whole = array.attribute;
      return new Term(
          whole == null
              ? null
              : new Attribute(whole.relation(), whole.name() + element.subscript()),
          array.constant + element.subscript(),
          array.slack,
          array.isDoubtful);
    }
    List<Expr> cast = operands(expression, Operator.CAST);
    Term term = cast.isEmpty() ? null : term(cast.get(0), own, mustResolve);
    if (term != null && term.attribute == null) {
      return constant(expression);
    }
    return term == null || isLossless(term.type(), expression.type())
        ? term
        : term.with(Slack.CONVERSION);
  }

  /**
   * What an inlined query computes from one table is a column of that table. So is a value that
   * changes from row to row, such as a counter; where no table is its own, it gets an edge.
   */
  private @Nullable Term term(Computed computed, boolean mustResolve) {
    Uses uses = computed.uses;
    boolean isCounter =
        uses.tableCount() == 0
            && (uses.varies || (uses.mayVary && !computed.frame.sources.isEmpty()));
    Term plain =
        isCounter && !isName(computed.expression)
            ? null
            : term(computed.expression, computed.frame, mustResolve);
    if (plain != null || (!isCounter && (uses.tableCount() != 1 || uses.attributes.isEmpty()))) {
      return plain;
    }
    if (computed.stored == null) {
      Collection<Frame.Rows> sources = computed.frame.sources.values();
      Relation owner =
          !isCounter
              ? uses.attributes.iterator().next().relation()
              : sources.size() == 1 && sources.iterator().next() instanceof Relation only
                  ? only
                  : new Relation(computed.frame, "rows", null);
      String name = "(" + computed.expression.place().text() + ")";
      // Two calls of the same text may differ.
      computed.stored =
          new Attribute(owner, isCounter || uses.varies ? owner.block.draft.unique(name) : name);
    }
    return Term.of(computed.stored);
  }

  /** Two placeholders without a name are written alike, and yet may differ. */
  private Term constant(Expr expression) {
    String text = expression.place().text();
    return new Term(
        null,
        NAMELESS.matcher(text).find() ? text + values.lowering().nextConstant() : text,
        COLLATED.matcher(text).find() ? Slack.CONVERSION : Slack.NONE,
        false);
  }

  private static boolean isLossless(Type from, Type to) {
    return from.is(Type.Kind.INTEGER)
        && (to.is(Type.Kind.NUMERIC)
            || (to.is(Type.Kind.INTEGER) && to.bits() >= Integer.SIZE)
            || to.is(Type.Kind.TEXT));
  }

  /** Two terms are equal if they are so in every arm, if only through other terms. */
  private void common(List<Expr> arms, Implied into) {
    List<Implied> each = new ArrayList<>();
    List<Equalities> classes = new ArrayList<>();
    Slack slack = Slack.NONE;
    for (Expr arm : arms) {
      Implied own = new Implied(new ArrayList<>(), into.rest);
      collect(arm, false, own);
      Equalities equal = new Equalities();
      for (Equation equation : own.equations) {
        equal.join(equation.left.key(), equation.right.key());
        slack = slack.and(equation.left.slack).and(equation.right.slack);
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
          into.rest.addAll(equation.source);
        }
      }
    }
  }
}
