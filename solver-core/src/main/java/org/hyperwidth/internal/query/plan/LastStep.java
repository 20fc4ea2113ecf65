package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.hyperwidth.internal.query.tree.Expr.Column;
import org.hyperwidth.internal.query.tree.Expr.Operation;
import org.hyperwidth.internal.query.tree.Expr.Operator;
import org.hyperwidth.internal.query.tree.Expr.Total;
import org.hyperwidth.internal.query.tree.Type.Kind;

/**
 * Checks that the query's own last clauses mean the same over a plan's steps as over its tables.
 */
record LastStep(Selection selection, Target target) {
  /** Returns the selection with the columns that its grouped keys determine as further keys. */
  Selection checked() {
    if (selection.tables().size() < 2) {
      throw new Unplannable("no join");
    }
    if (selection.isDistinct() && selection.orders().stream().anyMatch(key -> key.item() == 0)) {
      throw new Unplannable("ORDER BY what SELECT DISTINCT does not return");
    }
    // The database may move such a condition down to the tables.
    if (selection.having() != null
        && selection.having().split(Operator.AND).stream()
            .anyMatch(test -> Formulas.aggregates(test).isEmpty() && Formulas.mayFail(test))) {
      throw new Unplannable("a condition in HAVING that has no aggregate and may fail");
    }
    for (Aggregate aggregate : selection.aggregates()) {
      if (aggregate.argument() != null
          && target.dependsOnOrder(aggregate, aggregate.argument().type())) {
        throw new Unplannable("a sum in single precision, which depends on the order of the rows");
      }
    }
    if (target.hasNarrowSums()
        && selection.results().stream()
            .flatMap(Formulas::parts)
            .anyMatch(LastStep::computesWithAnUnknownSum)) {
      throw new Unplannable(
          "arithmetic on a sum of unknown type; give --schema, or cast the argument");
    }
    return selection.isGrouped() ? withDetermined() : selection;
  }

  private static boolean computesWithAnUnknownSum(Expr part) {
    return part instanceof Operation operation
        && operation.operator() != Operator.BRACKETS
        && !operation.type().is(Kind.BOOLEAN)
        && operation.operands().stream()
            .anyMatch(
                operand ->
                    operand.bare() instanceof Aggregate sum
                        && sum.total() == Total.SUM
                        && sum.argument() != null
                        && sum.argument().type().is(Kind.UNKNOWN));
  }

  private Selection withDetermined() {
    Set<Expr> grouped =
        selection.groups().stream().map(key -> key.value().bare()).collect(Collectors.toSet());
    Set<Column> loose = new LinkedHashSet<>();
    selection.results().forEach(result -> addUngrouped(result, grouped, loose));
    List<Selection.Key> groups = new ArrayList<>(selection.groups());
    for (Column column : loose) {
      if (selection.tables().get(column.source()).keys().stream().noneMatch(grouped::containsAll)) {
        throw new Unplannable(
            "the column " + column.name().text() + ", which is neither grouped nor aggregated");
      }
      if (column.type().is(Kind.OTHER)) {
        throw new Unplannable(
            "the ungrouped column " + column.name().text() + ", whose type may have no equality");
      }
      groups.add(new Selection.Key(column, 0, ""));
    }
    return selection.withGroups(groups);
  }

  private static void addUngrouped(Expr part, Set<Expr> grouped, Set<Column> into) {
    if (grouped.contains(part)) {
      return;
    } else if (part instanceof Column column) {
      into.add(column);
    } else if (part instanceof Operation operation) {
      operation.operands().forEach(operand -> addUngrouped(operand, grouped, into));
    }
  }
}
