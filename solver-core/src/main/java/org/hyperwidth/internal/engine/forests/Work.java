package org.hyperwidth.internal.engine.forests;

import org.hyperwidth.api.Context;

/**
 * Counts work, watches for a stop, and unwinds a search whose turn is over. A unit is some 100 ns.
 */
public final class Work {
  /** The search may be called again, and keeps what it has learnt. */
  public static final class TurnIsOver extends RuntimeException {
    private static final long serialVersionUID = 1;

    TurnIsOver() {
      super(null, null, false, false);
    }
  }

  private final Context context;
  private long left = Long.MAX_VALUE;

  public Work(Context context) {
    this.context = context;
  }

  public void allow(long units) {
    left = units;
  }

  public void spend(long units) {
    context.checkpoint();
    left -= units;
    if (left < 0) {
      throw new TurnIsOver();
    }
  }
}
