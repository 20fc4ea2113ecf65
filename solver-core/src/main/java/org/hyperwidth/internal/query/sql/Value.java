package org.hyperwidth.internal.query.sql;

import net.sf.jsqlparser.expression.Expression;

/** What a column name stands for. */
sealed interface Value {
  /** A column of one occurrence of a table. The name is unique within that. */
  record Attribute(Relation relation, String name) implements Value {}

  /** An expression in the select list of a query that is inlined. */
  record Computed(String name, Expression expression, Scope scope, Uses uses) implements Value {}
}
