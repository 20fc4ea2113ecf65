package org.hyperwidth;

import org.hyperwidth.api.Rational;

/** Follows a run. Its methods are called on the thread that called {@code solve}. */
public interface Monitor {
  /** Receives the bounds some tens of times a second, once a witness exists. */
  default void bounds(Rational lower, Rational upper) {}

  /** Returns true to end the run with the bounds reached so far. */
  default boolean cancelled() {
    return false;
  }
}
