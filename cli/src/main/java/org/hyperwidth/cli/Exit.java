package org.hyperwidth.cli;

import org.hyperwidth.Status;

/** The exit codes. */
final class Exit {
  static final int YES = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;
  static final int FAILED = 4;

  private Exit() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, AT_MOST -> YES;
      case EXCEEDS -> NO;
      case BOUNDS -> UNDECIDED;
    };
  }
}
