package org.hyperwidth;

import java.util.Locale;

/** How a witness stands to the budget of a request. */
public enum BudgetStatus {
  /** There is no budget, or the witness keeps it. */
  KEPT,
  /** No forest of the wanted width keeps it. The witness is the backbone's. */
  EMPTY,
  /** The run stopped before a forest within it was found. The witness is the backbone's. */
  OPEN;

  /** Returns the name used in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
