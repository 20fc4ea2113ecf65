package org.hyperwidth.internal.io;

/** How much input is accepted. */
public final class Limits {
  /** For vertices, edges and bags alike. */
  public static final int COUNT = 20_000_000;

  public static final int NAME_LENGTH = 10_000;

  /** For brackets in SQL and GML. */
  public static final int NESTING = 200;

  public static final int WARNINGS = 50;
  static final long BYTES = 2_000_000_000;

  /**
   * Real files shrink some twenty times. Beyond the first 64 MB this ratio marks an archive bomb.
   */
  static final int UNPACKING_RATIO = 250;

  static final long FREELY_UNPACKED_BYTES = 64L << 20;

  private Limits() {}
}
