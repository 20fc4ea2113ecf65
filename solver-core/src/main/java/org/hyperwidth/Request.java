package org.hyperwidth;

import java.time.Duration;
import java.util.Map;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.internal.run.Settings;

/** An immutable question for {@link Hyperwidth#solve}. Each method returns a changed copy. */
public final class Request {
  final Settings settings;

  private Request(Settings settings) {
    this.settings = settings;
  }

  /** Asks for the exact width of this name, such as {@code ghw}, {@code fhw} or {@code tw}. */
  public static Request width(String name) {
    Settings usual = Settings.defaults();
    return new Request(usual.with(usual.question().withMeasure(name)));
  }

  /** Only decides whether the width is at most this number. */
  public Request atMost(Rational bound) {
    return new Request(settings.with(settings.question().withAtMost(bound)));
  }

  /** Gives bounds if the question is still open after this time. */
  public Request timeout(Duration timeout) {
    return new Request(settings.with(settings.patience().withTimeout(timeout)));
  }

  /** Chooses the search. */
  public Request engine(Engine engine) {
    return new Request(settings.with(settings.strategy().withEngine(engine)));
  }

  /** Chooses what evaluates bags. */
  public Request solver(Solver solver) {
    return new Request(settings.with(settings.strategy().withSolver(solver)));
  }

  /** Passes a parameter to the plugin. */
  public Request parameter(String key, String value) {
    return new Request(settings.with(settings.question().withParameters(Map.of(key, value))));
  }

  /** Limits the threads of the search. With one, a run that finishes is repeatable. */
  public Request threads(int threads) {
    return new Request(settings.with(settings.strategy().withThreads(threads)));
  }

  /** Seeds the heuristics. */
  public Request seed(long seed) {
    return new Request(settings.with(settings.strategy().withSeed(seed)));
  }

  /** Reports progress to a monitor, which may also cancel the run. */
  public Request monitor(Monitor monitor) {
    return new Request(settings.with(settings.patience().withMonitor(monitor)));
  }
}
