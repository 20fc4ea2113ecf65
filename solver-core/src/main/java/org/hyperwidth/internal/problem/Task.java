package org.hyperwidth.internal.problem;

/** One method of narrowing the bounds of an atom, run in slices. */
public interface Task {
  /** Works for about this many tests of a bag. */
  void advance(long work);
}
