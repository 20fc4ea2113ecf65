package org.hyperwidth.cli.batch;

import org.hyperwidth.Status;

/** One line of a results table. Bounds are exact, or empty after an error. */
public record Row(
    String file,
    String measure,
    String status,
    String lower,
    String upper,
    double seconds,
    String message,
    String witness) {

  public static final String ERROR = "error";

  public static Row error(String file, String measure, double seconds, String message) {
    return new Row(file, measure, ERROR, "", "", seconds, message, "");
  }

  /** Tells whether its witness could not be written to disk, which is worth another attempt. */
  public boolean lacksWitness() {
    return witness.isEmpty() && !status.equals(ERROR) && message.contains(": cannot write: ");
  }

  /** Tells whether the question was answered. */
  public boolean closed() {
    return !status.equals(ERROR) && !status.equals(Status.BOUNDS.toString());
  }
}
