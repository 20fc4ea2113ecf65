package org.hyperwidth.cli.process;

import org.hyperwidth.Status;

/** The exit codes. */
public final class Exit {
  public static final int YES = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int UNDECIDED = 3;
  public static final int FAILED = 4;

  private Exit() {}

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, AT_MOST -> YES;
      case EXCEEDS -> NO;
      case BOUNDS -> UNDECIDED;
    };
  }
}
