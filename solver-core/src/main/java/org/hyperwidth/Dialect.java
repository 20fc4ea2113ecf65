package org.hyperwidth;

import java.util.Locale;

/** The databases that a plan can be written for. */
public enum Dialect {
  DUCKDB,
  POSTGRES,
  /** From version 3.39 on. */
  SQLITE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
