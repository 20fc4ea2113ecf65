package org.hyperwidth.internal.run;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.hyperwidth.Engine;
import org.hyperwidth.Monitor;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.jspecify.annotations.Nullable;

/** Everything that a user can ask of a run. */
public final class Settings {
  public String measure = "ghw";
  public Map<String, String> parameters = new TreeMap<>();
  public @Nullable Rational atMost;
  public Engine engine = Engine.AUTO;
  public Solver solver = Solver.AUTO;
  public @Nullable Duration timeout;
  public int threads = Runtime.getRuntime().availableProcessors();
  public long seed = 1;
  public @Nullable Decomposition backbone;
  public int maxSplit = Integer.MAX_VALUE;
  public int maxIrregularity = Integer.MAX_VALUE;
  public boolean explain;
  public Monitor monitor = new Monitor() {};

  /** When the timeout started, by {@link System#nanoTime}; null for "when the search starts". */
  public @Nullable Long started;

  public boolean hasBudget() {
    return maxSplit < Integer.MAX_VALUE || maxIrregularity < Integer.MAX_VALUE;
  }

  public Settings copy() {
    Settings copy = new Settings();
    copy.measure = measure;
    copy.parameters = new TreeMap<>(parameters);
    copy.atMost = atMost;
    copy.engine = engine;
    copy.solver = solver;
    copy.timeout = timeout;
    copy.threads = threads;
    copy.seed = seed;
    copy.backbone = backbone;
    copy.maxSplit = maxSplit;
    copy.maxIrregularity = maxIrregularity;
    copy.explain = explain;
    copy.monitor = monitor;
    copy.started = started;
    return copy;
  }
}
