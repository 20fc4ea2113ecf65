package org.hyperwidth;

import java.util.Locale;

/** What a result proves. */
public enum Status {
  /** The bounds are equal: the width is known. */
  OPTIMAL,
  /** The width is at most the number asked about. */
  AT_MOST,
  /** The width is larger than the number asked about. */
  EXCEEDS,
  /** Time, memory, a signal or a budget left the question open. */
  BOUNDS;

  /** Returns the name used in JSON and CSV. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
