package org.hyperwidth.internal.graph;

/** An engine at work on one question: is there an elimination order whose bags all fit? */
public interface OrderSearch {
  /** Where the search stands. */
  enum Outcome {
    FOUND,
    REFUTED,
    UNFINISHED
  }

  /** Carries on for about this many tests of a bag. An engine that cannot pause runs to the end. */
  Outcome advance(long work);

  /** After {@code FOUND}, returns the order in the numbering of the graph given to the engine. */
  int[] order();
}
