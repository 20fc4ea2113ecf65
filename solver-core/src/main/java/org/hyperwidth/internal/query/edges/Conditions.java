package org.hyperwidth.internal.query.edges;

import java.util.List;
import java.util.Set;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.edges.Equations.Equation;
import org.hyperwidth.internal.query.edges.Equations.Slack;
import org.hyperwidth.internal.query.edges.Equations.Term;
import org.hyperwidth.internal.query.edges.Value.Attribute;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Operation;
import org.hyperwidth.internal.query.tree.Expr.Operator;
import org.hyperwidth.internal.query.tree.From;
import org.jspecify.annotations.Nullable;

/**
 * Turns the predicates of one SELECT into joins and constants, and reports all other links. Under
 * an outer join some relations are optional, and a predicate need not hold in each row.
 */
record Conditions(Values values, Frame frame) {
  void require(Expr condition, List<Relation> optional) {
    condition.split(Operator.AND).forEach(conjunct -> requireOne(conjunct, optional));
  }

  private void requireOne(Expr conjunct, List<Relation> optional) {
    Block block = frame.block;
    Equations.Implied implied = new Equations(values, frame).of(conjunct);
    for (Equation equation : implied.equations()) {
      apply(equation.left(), equation.right(), optional);
      Attribute left = equation.left().attribute();
      Attribute right = equation.right().attribute();
      if (left != null
          && right != null
          && left.relation() == right.relation()
          && (equation.left().isDoubtful() || equation.right().isDoubtful())) {
        block.draft.omit(
            conjunct
                .place()
                .omission(
                    "without a schema it is unknown whether it refers to the enclosing query"),
            Set.of(),
            conjunct
                .place()
                .error("a column may belong to the enclosing query; qualify it, or give --schema")
                .getMessage());
      }
    }
    Uses uses = values.uses(implied.rest(), frame);
    Set<String> vertices = block.vertices(uses.attributes);
    if (uses.tableCount() > 1 && !isSubqueryTest(conjunct)) {
      block.draft.omit(
          conjunct.place().omission("it is no plain equality of columns"), vertices, uses.doubt);
    } else if (conjunct instanceof Expr.Parameter && block.relations.size() > 1) {
      block.draft.omit(conjunct.place().omission(ReadQuery.UNREAD), null, null);
    }
  }

  /** Tells whether the edge of a subquery says all that this predicate does. */
  private static boolean isSubqueryTest(Expr predicate) {
    if (predicate instanceof Operation not && not.operator() == Operator.NOT) {
      return isSubqueryTest(not.operands().get(0).bare());
    }
    return predicate instanceof Expr.Subquery;
  }

  void equate(From.Using using, List<Relation> optional) {
    Equations equations = new Equations(values, frame);
    Term first = equations.term(using.left(), frame, true);
    Term second = equations.term(using.right(), frame, true);
    if (first != null && second != null) {
      apply(first, second, optional);
      return;
    }
    Uses uses = values.uses(List.of(using.left(), using.right()), frame);
    frame.block.draft.omit(
        using.place().omission("it compares a value that is computed from several tables"),
        frame.block.vertices(uses.attributes),
        uses.doubt);
  }

  private void apply(Term left, Term right, List<Relation> optional) {
    Draft draft = frame.block.draft;
    boolean isBlurred =
        left.attribute() != null
            && right.attribute() != null
            && (left.type().isBlurredBy(right.type()) || right.type().isBlurredBy(left.type()));
    Slack slack = isBlurred ? Slack.CONVERSION : left.slack().and(right.slack());
    String first = vertex(left, slack);
    String second = vertex(right, slack);
    String only = first == null ? second : first;
    if (first != null && second != null) {
      draft.join(first, second);
      optional.forEach(relation -> draft.joinOptionally(relation.edge, first));
    } else if (only != null && optional.isEmpty() && slack != Slack.CONVERSION) {
      draft.fix(only);
    }
  }

  private @Nullable String vertex(Term term, Slack slack) {
    Attribute attribute = term.attribute();
    if (attribute == null) {
      return null;
    }
    String vertex = frame.block.vertex(attribute);
    if (slack == Slack.CONVERSION) {
      frame.block.draft.convert(vertex);
    } else if (slack == Slack.NULLS) {
      frame.block.draft.joinOnNull(vertex);
    }
    return vertex;
  }

  /** Takes HAVING or QUALIFY, which are not about single rows of the join. */
  void afterTheJoin(@Nullable Expr condition, String reason) {
    for (Expr conjunct : condition == null ? List.<Expr>of() : condition.split(Operator.AND)) {
      Uses uses = values.uses(conjunct, frame);
      frame.block.output(uses);
      if (uses.tableCount() > 1 && !isSubqueryTest(conjunct)) {
        frame.block.draft.omit(
            conjunct.place().omission(reason),
            uses.varies ? null : frame.block.vertices(uses.attributes),
            uses.doubt);
      }
    }
  }
}
