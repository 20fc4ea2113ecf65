package org.hyperwidth.cli.process;

import org.hyperwidth.Monitor;
import org.hyperwidth.api.Rational;

/** Shows the bounds closing, and passes signals on to the search. */
public final class LiveBounds implements Monitor {
  private final String measure;
  private final boolean quiet;
  private final long started = System.nanoTime();

  public LiveBounds(String measure, boolean quiet) {
    this.measure = measure;
    this.quiet = quiet;
  }

  @Override
  public void bounds(Rational lower, Rational upper) {
    long tenths = (System.nanoTime() - started) / 100_000_000;
    if (!quiet && tenths >= 2) {
      Console.live(
          lower
              + " <= "
              + measure
              + " <= "
              + upper
              + "   "
              + tenths / 10
              + "."
              + tenths % 10
              + " s");
    }
  }

  @Override
  public boolean cancelled() {
    return Signals.received();
  }
}
