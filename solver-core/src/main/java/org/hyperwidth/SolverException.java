package org.hyperwidth;

import org.jspecify.annotations.Nullable;

/** A plugin or the search failed, or a witness did not pass its check. No width is reported. */
public class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a failure, and the exception behind it if there is one. */
  public SolverException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
