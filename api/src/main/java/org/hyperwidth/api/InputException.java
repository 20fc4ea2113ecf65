package org.hyperwidth.api;

/** A file, option or parameter cannot be understood. The message is meant for the user. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a cause that has no place in a file. */
  public InputException(String message) {
    super(message);
  }

  /** Reports a cause at a line of a file, counted from 1. */
  public InputException(String file, int line, String cause) {
    super(file + ":" + line + ": " + cause);
  }
}
