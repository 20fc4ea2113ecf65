package org.hyperwidth.internal.run;

import java.time.Duration;
import org.hyperwidth.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * When to stop.
 *
 * @param started when the timeout started, by {@link System#nanoTime}; null for "with the run"
 */
public record Patience(@Nullable Duration timeout, @Nullable Long started, Monitor monitor) {
  public static final Patience ENDLESS = new Patience(null, null, new Monitor() {});

  public Patience withTimeout(Duration other) {
    return new Patience(other, started, monitor);
  }

  public Patience startingNow() {
    return new Patience(timeout, System.nanoTime(), monitor);
  }

  /** Starts the clock of the timeout, unless it runs already. */
  public Patience running() {
    return timeout == null || started != null ? this : startingNow();
  }

  public Patience withMonitor(Monitor other) {
    return new Patience(timeout, started, other);
  }

  public Patience unwatched() {
    return withMonitor(ENDLESS.monitor);
  }
}
