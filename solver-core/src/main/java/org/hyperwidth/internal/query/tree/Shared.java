package org.hyperwidth.internal.query.tree;

import org.jspecify.annotations.Nullable;

/**
 * The query of a view, a CTE or a derived table. It is bound once, however often it is used, and so
 * is equal only to itself.
 */
public final class Shared {
  public final Node query;

  /** Says what it does beyond selecting, projecting and joining, if anything. */
  public final @Nullable String beyondJoins;

  /** Whether it sees nothing of the statement that uses it. */
  public final boolean isView;

  public Shared(Node query, @Nullable String beyondJoins, boolean isView) {
    this.query = query;
    this.beyondJoins = beyondJoins;
    this.isView = isView;
  }
}
