package org.hyperwidth.internal.search;

import org.hyperwidth.Monitor;
import org.jspecify.annotations.Nullable;

/** A search whose state another thread may look at while it runs. */
public interface Search {
  /** Runs until the question is settled, or until the run stops and this throws. */
  Progress solve();

  /** Returns what is known so far, or null while there is no witness. */
  @Nullable Progress snapshot();

  /** Tells the monitor the bounds. */
  void report(Monitor monitor);
}
