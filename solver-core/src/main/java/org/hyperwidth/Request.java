package org.hyperwidth;

import java.time.Duration;
import java.util.function.Consumer;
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
    return new Request(new Settings()).with(s -> s.measure = name);
  }

  /** Only decides whether the width is at most this number. */
  public Request atMost(Rational bound) {
    return with(s -> s.atMost = bound);
  }

  /** Gives bounds if the question is still open after this time. */
  public Request timeout(Duration timeout) {
    return with(s -> s.timeout = timeout);
  }

  /** Chooses the search. */
  public Request engine(Engine engine) {
    return with(s -> s.engine = engine);
  }

  /** Chooses what evaluates bags. */
  public Request solver(Solver solver) {
    return with(s -> s.solver = solver);
  }

  /** Passes a parameter to the plugin. */
  public Request parameter(String key, String value) {
    return with(s -> s.parameters.put(key, value));
  }

  /** Limits the threads of the search. With one, a run that finishes is repeatable. */
  public Request threads(int threads) {
    return with(s -> s.threads = threads);
  }

  /** Seeds the heuristics. */
  public Request seed(long seed) {
    return with(s -> s.seed = seed);
  }

  /** Reports progress to a monitor, which may also cancel the run. */
  public Request monitor(Monitor monitor) {
    return with(s -> s.monitor = monitor);
  }

  private Request with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new Request(copy);
  }
}
