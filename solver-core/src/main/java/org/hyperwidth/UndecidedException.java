package org.hyperwidth;

/** The time, the heap or the user ended work that has no partial result, such as a count. */
public final class UndecidedException extends SolverException {
  private static final long serialVersionUID = 1;

  private final Stop stop;

  /** Reports a stop. The text, which may be empty, says what was left undone. */
  public UndecidedException(Stop stop, String when) {
    super((stop + " " + when).strip(), null);
    this.stop = stop;
  }

  /** Returns why the work ended. */
  public Stop stop() {
    return stop;
  }
}
