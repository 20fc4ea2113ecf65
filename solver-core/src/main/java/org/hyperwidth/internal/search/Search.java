package org.hyperwidth.internal.search;

import org.hyperwidth.Monitor;
import org.hyperwidth.internal.problem.Goal;
import org.jspecify.annotations.Nullable;

/** A search whose state another thread may look at while it runs. */
public interface Search {
  /** Runs until the question is settled, or until the run stops and this throws. */
  Progress solve();

  /** Returns what is known so far, or null while there is no witness. */
  @Nullable Progress snapshot();

  /** Returns what is proved so far, which may be something before there is any witness. */
  @Nullable Goal goal();

  /** Estimates how long checking and writing the snapshot would take. */
  double secondsToDeliver();

  /** Tells the monitor the bounds. */
  void report(Monitor monitor);
}
