package org.hyperwidth.internal.query.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item of FROM, or a join of some. The columns of the tree name an item by its id. */
public sealed interface From {
  /** Without a definition, the columns are those that the query lists for it, if any. */
  record Scan(int id, String label, List<Name> name, @Nullable Table table, List<Name> columns)
      implements From {}

  /** One use of a view, a CTE or a derived table. */
  record Use(int id, String label, Shared query, List<Name> columns, Place place) implements From {}

  /** Rows that are not looked into, such as those of a function. They depend on the arguments. */
  record Apply(int id, String label, List<Expr> arguments, List<Name> columns) implements From {}

  /** A join in brackets whose alias hides its tables. */
  record Group(From inside) implements From {}

  /** A pair of columns that USING or NATURAL equates. */
  record Using(Expr left, Expr right, Place place) {}

  /** A side is optional if the rows of the other stay without a partner in it. */
  record Join(
      From left,
      From right,
      boolean isLeftOptional,
      boolean isRightOptional,
      List<Using> using,
      List<Expr> on)
      implements From {}
}
