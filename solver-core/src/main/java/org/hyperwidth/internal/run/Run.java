package org.hyperwidth.internal.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hyperwidth.Stop;
import org.hyperwidth.UndecidedException;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.StoppedException;
import org.hyperwidth.internal.io.NumberTable;
import org.hyperwidth.internal.io.Source;
import org.jspecify.annotations.Nullable;

/** One stoppable stretch of work, and the context that plugins see of it. */
public final class Run implements Context {

  public final Settings settings;

  private final Hypergraph subject;
  private final long started;
  private final Set<String> warnings;
  // Read once, so that all threads and the final check see the same numbers.
  private final Map<String, Map<String, Rational>> tables;
  private final Set<Runnable> stoppers = new HashSet<>();
  private volatile @Nullable Stop stop;

  public Run(Settings settings) {
    this(settings, Hypergraph.numbered(0, List.of()));
  }

  /** The names of the hypergraph help to read the tables that parameters name. */
  public Run(Settings settings, Hypergraph subject) {
    this(
        settings,
        subject,
        Objects.requireNonNullElseGet(settings.patience().started(), System::nanoTime),
        Collections.synchronizedSet(new LinkedHashSet<>()),
        new ConcurrentHashMap<>());
  }

  private Run(
      Settings settings,
      Hypergraph subject,
      long started,
      Set<String> warnings,
      Map<String, Map<String, Rational>> tables) {
    this.subject = subject;
    this.tables = tables;
    this.settings = settings;
    this.started = started;
    this.warnings = warnings;
  }

  /** Returns a run that shares the clock and the warnings, and stops on its own. */
  public Run sibling(Settings other) {
    return new Run(other, subject, started, warnings, tables);
  }

  public double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** Returns the seconds until the timeout, which may be negative or infinite. */
  public double secondsLeft() {
    Duration timeout = settings.patience().timeout();
    return timeout == null ? Double.POSITIVE_INFINITY : timeout.toMillis() / 1e3 - seconds();
  }

  public @Nullable Stop stopReason() {
    return stop;
  }

  /** Stops the run. Calling it again reaches solvers that were just starting the first time. */
  public void stop(Stop reason) {
    synchronized (stoppers) {
      if (stop == null) {
        stop = reason;
      }
      stoppers.forEach(Runnable::run);
    }
  }

  /** Reports that this run, which has stopped, has no result. */
  public UndecidedException undecided(String when) {
    return new UndecidedException(requireNonNull(stop), when);
  }

  public List<String> warnings() {
    synchronized (warnings) {
      return List.copyOf(warnings);
    }
  }

  @Override
  public Solver solver() {
    return settings.strategy().solver();
  }

  @Override
  public Optional<String> parameter(String key) {
    return Optional.ofNullable(settings.question().parameters().get(key));
  }

  @Override
  public Optional<Rational> number(String key) {
    return parameter(key)
        .map(
            text ->
                NumberTable.number(
                    text, cause -> new InputException("parameter " + key + ": " + cause)));
  }

  @Override
  public Optional<Map<String, Rational>> table(String key) {
    return parameter(key).map(file -> tables.computeIfAbsent(file, this::readTable));
  }

  private Map<String, Rational> readTable(String file) {
    Source source = Source.of(Path.of(file));
    Map<String, Rational> table =
        source.parse(
            text ->
                NumberTable.read(
                    text, name -> subject.findVertex(name) >= 0 || subject.findEdge(name) >= 0));
    source.warnings().forEach(this::warn);
    return Collections.unmodifiableMap(table);
  }

  @Override
  public void checkpoint() {
    if (stop != null) {
      throw new StoppedException();
    }
  }

  @Override
  public <T> T interruptibly(Supplier<T> work, Runnable stopper) {
    synchronized (stoppers) {
      checkpoint();
      stoppers.add(stopper);
    }
    try {
      return work.get();
    } finally {
      synchronized (stoppers) {
        stoppers.remove(stopper);
      }
      // A solver that was cut off may return anything, or throw.
      checkpoint();
    }
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
