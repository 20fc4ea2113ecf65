package org.hyperwidth.internal.io;

/** How much input is accepted. */
public final class Limits {
  /** For vertices, edges and bags alike. */
  public static final int COUNT = 20_000_000;

  public static final int NAME_LENGTH = 10_000;

  private Limits() {}
}
