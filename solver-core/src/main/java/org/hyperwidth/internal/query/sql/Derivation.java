package org.hyperwidth.internal.query.sql;

import java.util.List;
import net.sf.jsqlparser.statement.select.Select;
import org.jspecify.annotations.Nullable;

/** A query that serves as a table: a CTE, a view, or a derived table. */
final class Derivation {
  /** Null for a CTE that changes rows, whose result is not looked into. */
  final @Nullable Select query;

  /** Empty unless the definition lists them. */
  final List<Name> columns;

  /** Where it is defined. */
  final Scope scope;

  /** What it gave as a part of its own, once it has been read as one. */
  Translator.@Nullable Subquery asPart;

  boolean isBeingRead;
  boolean isUsed;

  Derivation(@Nullable Select query, List<Name> columns, Scope scope) {
    this.query = query;
    this.columns = columns;
    this.scope = scope;
  }
}
