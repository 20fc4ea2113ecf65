package org.hyperwidth.api;

import java.util.Locale;

/** What evaluates bags. */
public enum Solver {
  /** The plugin's own choice, usually screening in the JVM with a solver for the hard bags. */
  AUTO,
  /** OR-Tools for every bag. */
  ORTOOLS,
  /** Sat4j for every bag. */
  SAT4J,
  /** The plugin's own Java code for every bag. */
  BUILTIN;

  /** Returns the name used on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
