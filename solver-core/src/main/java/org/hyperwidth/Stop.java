package org.hyperwidth;

/** Why work ended early. */
public enum Stop {
  /** The timeout has passed. */
  TIMEOUT("the time ran out"),
  /** A monitor cancelled the run, or the calling thread was interrupted. */
  CANCELLED("the run was interrupted"),
  /** The run has used up the room in the heap. */
  MEMORY("the heap is full");

  private final String text;

  Stop(String text) {
    this.text = text;
  }

  /** Returns the reason in words. */
  @Override
  public String toString() {
    return text;
  }
}
