package org.hyperwidth.internal.query.edges;

import org.hyperwidth.internal.query.edges.Value.Attribute;
import org.hyperwidth.internal.query.tree.Expr;
import org.jspecify.annotations.Nullable;

/** What a column stands for, once the views are unfolded. */
sealed interface Value {
  /** A column of one occurrence of a table. The name is unique within that. */
  record Attribute(Relation relation, String name) implements Value {}

  /** An expression in the select list of a query that is inlined. */
  final class Computed implements Value {
    final Expr expression;
    final Frame frame;
    final Uses uses;

    /** The column that holds it, once an equality has needed one. */
    @Nullable Attribute stored;

    Computed(Expr expression, Frame frame, Uses uses) {
      this.expression = expression;
      this.frame = frame;
      this.uses = uses;
    }
  }
}
