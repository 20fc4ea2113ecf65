package org.hyperwidth.cli.process;

/** The results cannot be written, which is no failure of the search. */
public final class BrokenOutput extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BrokenOutput(String cause) {
    super(cause);
  }
}
