package org.hyperwidth.api;

/** Unwinds a computation whose run has ended. Plugins let it pass. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception, without a stack trace. */
  public StoppedException() {
    super("the run was stopped", null, false, false);
  }
}
