package org.hyperwidth.cli.option;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hyperwidth.Engine;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.cli.process.LiveBounds;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Question;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.run.Strategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to compute, and how. */
public final class SearchOptions {
  @Option(
      names = {"-w", "--width"},
      paramLabel = "NAME",
      description =
          "ghw (default), fhw, tw, fdelta, fdelta-star, adw, subw, modular, or a plugin's name.")
  public @Nullable String width;

  @Option(
      names = "--delta",
      paramLabel = "N",
      description = "The precision of fdelta and fdelta-star (default: the rank).")
  @Nullable String delta;

  @Option(names = "-P", paramLabel = "KEY=VALUE", description = "A parameter of the plugin.")
  public Map<String, String> parameters = new TreeMap<>();

  @Option(
      names = {"-k", "--at-most"},
      paramLabel = "K",
      description = "Only decide width <= K (3, 3/2 or 1.5).")
  public @Nullable Rational atMost;

  @Option(names = "--engine", paramLabel = "NAME", description = "One of ${COMPLETION-CANDIDATES}.")
  public Engine engine = Engine.AUTO;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "What evaluates bags: ${COMPLETION-CANDIDATES}.")
  public Solver solver = Solver.AUTO;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "Give bounds after 500ms, 10s, 2m, 1h, or plain seconds.")
  public @Nullable Duration timeout;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Threads for one search.")
  public @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the heuristics.")
  public long seed = 1;

  /** Returns the settings, with the clock of the timeout starting now. */
  public Settings settings(CommonOptions common) {
    Question question =
        new Question(width, parameters, atMost, false)
            .withParameters(delta == null ? Map.of() : Map.of("delta", delta));
    Strategy strategy =
        new Strategy(
            engine,
            solver,
            Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors()),
            seed);
    return new Settings(
        question,
        strategy,
        Budget.NONE,
        new Patience(timeout, System.nanoTime(), new LiveBounds(question.measure(), common.quiet)));
  }
}
