package org.hyperwidth.api;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What the host tells a plugin about one run. The host implements it; any thread may call it. */
public interface Context {
  /** Returns the solver that the user chose. */
  Solver solver();

  /** Returns the value given with {@code -P key=value}. */
  Optional<String> parameter(String key);

  /**
   * Returns a parameter as an exact, non-negative number.
   *
   * @throws InputException if it is something else
   */
  Optional<Rational> number(String key);

  /**
   * Reads the file that a parameter names: a name and a non-negative number on each line.
   *
   * @throws InputException with file, line and cause
   */
  Optional<Map<String, Rational>> table(String key);

  /**
   * Ends long work when the run is over. It costs one memory read.
   *
   * @throws StoppedException after a timeout, a signal or a full heap
   */
  void checkpoint();

  /** Runs work that cannot call {@link #checkpoint}; another thread calls stop if the run ends. */
  <T> T interruptibly(Supplier<T> work, Runnable stop);

  /** Shows a warning to the user, once. */
  void warn(String message);
}
