package org.hyperwidth.internal.query.sql;

import java.util.List;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Node;
import org.hyperwidth.internal.query.tree.Shared;
import org.jspecify.annotations.Nullable;

/**
 * A query that serves as a table: a CTE, a view, or a derived table. It is bound when it is first
 * used.
 */
final class Derivation {
  /** Null for a CTE that changes rows, whose result is not looked into. */
  private final @Nullable Select query;

  /** Empty unless the definition lists them. */
  final List<Name> columns;

  /** Where it is defined. */
  final Scope scope;

  private @Nullable Made made;
  private boolean isBeingBound;

  record Made(Shared query, Binder.Result result) {}

  Derivation(@Nullable Select query, List<Name> columns, Scope scope) {
    this.query = query;
    this.columns = columns;
    this.scope = scope;
  }

  /** Returns null if it changes rows, or is used within itself. */
  @Nullable Made bind(boolean isLateral, boolean isView) {
    if (made == null && query != null && !isBeingBound) {
      isBeingBound = true;
      Scope own = scope.inner();
      own.mayCorrelate |= isLateral;
      own.namesColumns = columns.isEmpty();
      Binder.Result result = scope.binder.query(query, own);
      Node body = result.node();
      while (body instanceof Node.With with) {
        body = with.body();
      }
      made =
          new Made(
              new Shared(
                  result.node(),
                  body instanceof Node.Select ? beyondJoins(query) : "is a set operation",
                  isView),
              result);
    }
    return made;
  }

  private @Nullable String beyondJoins(Select part) {
    if (part.getLimit() != null
        || part.getLimitBy() != null
        || part.getOffset() != null
        || part.getFetch() != null) {
      return "limits its rows";
    }
    if (part.getPivot() != null || part.getUnPivot() != null || part.getSampleClause() != null) {
      return "pivots or samples its rows";
    }
    if (part instanceof ParenthesedSelect inner) {
      return beyondJoins(inner.getSelect());
    }
    if (!(part instanceof PlainSelect plain)) {
      return "is no SELECT";
    }
    if (plain.getGroupBy() != null
        || plain.getHaving() != null
        || plain.getQualify() != null
        || Syntax.any(plain.getSelectItems(), node -> Functions.spansRows(node, scope.flavour))) {
      return "groups its rows";
    }
    boolean picksRows =
        plain.getTop() != null
            || plain.getFirst() != null
            || plain.getSkip() != null
            || plain.getOracleHierarchical() != null
            || (plain.getDistinct() != null && plain.getDistinct().getOnSelectItems() != null)
            || Syntax.any(
                plain.getWhere(),
                node ->
                    node instanceof Column column
                        && column.getColumnName().equalsIgnoreCase("rownum"));
    return picksRows ? "limits its rows" : null;
  }
}
