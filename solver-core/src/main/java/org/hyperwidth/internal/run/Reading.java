package org.hyperwidth.internal.run;

import java.util.function.Function;
import java.util.function.Supplier;
import org.hyperwidth.Stop;
import org.hyperwidth.internal.io.Fetched;
import org.hyperwidth.internal.io.Source;

/**
 * Bounds the time for reading. No bounds can be given for an input that is not read, so reading may
 * overrun the timeout: far for work that is sure to end, and hardly for work that may never.
 */
public final class Reading {
  // Enough for some millions of edges.
  private static final double STEADY_OVERRUN_SECONDS = 9;
  // Enough to load the SQL parser and parse a real query.
  private static final double GRACE_SECONDS = 1.2;

  private Reading() {}

  /** Returns the text. A stream or a pipe may stall. */
  public static Source fetch(Fetched input, Patience patience) {
    return input.isSteady()
        ? steadily(input.name, patience, input::get)
        : warily(input.name, patience, unused -> input.get());
  }

  /** Runs work whose time follows the size of the input. */
  public static <T> T steadily(String name, Patience patience, Supplier<T> work) {
    return patience.equals(Patience.ENDLESS)
        ? work.get()
        : within(name, patience, STEADY_OVERRUN_SECONDS, unused -> work.get());
  }

  /**
   * Runs work that may take any time, on a deep stack. Its run stops when nobody waits any more.
   */
  public static <T> T warily(String name, Patience patience, Function<Run, T> work) {
    return within(name, patience, 0, work);
  }

  private static <T> T within(
      String name, Patience patience, double overrun, Function<Run, T> work) {
    Run watched = new Run(Settings.defaults().with(patience));
    Run working = watched.sibling(watched.settings);
    try {
      return Job.start(watched, () -> work.apply(working))
          .withoutHeapWatch()
          .await(watched.secondsLeft() + overrun, GRACE_SECONDS)
          .orElseThrow(
              () ->
                  watched.stopReason() == Stop.MEMORY
                      ? Source.tooLarge(name)
                      : watched.undecided("while reading " + name));
    } finally {
      working.stop(Stop.CANCELLED);
    }
  }
}
