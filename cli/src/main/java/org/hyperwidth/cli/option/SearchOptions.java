package org.hyperwidth.cli.option;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hyperwidth.Engine;
import org.hyperwidth.Request;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.cli.process.LiveBounds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to compute, and how. */
public final class SearchOptions {
  @Option(
      names = {"-w", "--width"},
      paramLabel = "NAME",
      description =
          "ghw (default), hw, fhw, tw, fdelta, fdelta-star, adw, subw, modular, or a plugin's name.")
  public @Nullable String width;

  @Option(
      names = "--delta",
      paramLabel = "N",
      description = "The precision of fdelta and fdelta-star (default: the rank).")
  @Nullable String delta;

  @Option(names = "-P", paramLabel = "KEY=VALUE", description = "A parameter of the plugin.")
  Map<String, String> parameters = new TreeMap<>();

  @Option(
      names = {"-k", "--at-most"},
      paramLabel = "K",
      description = "Only decide width <= K (3, 3/2 or 1.5).")
  public @Nullable Rational atMost;

  @Option(names = "--free-connex", description = "Keep the query's outputs together at the top.")
  boolean freeConnex;

  @Option(
      names = "--free",
      paramLabel = "A,B",
      description = "The same, with the output vertices named.")
  @Nullable String free;

  @Option(names = "--keys", description = "Use the schema's keys as functional dependencies.")
  boolean keys;

  @Option(
      names = "--filters",
      description = "Each predicate that is no equi-join must lie in a bag.")
  boolean filters;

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

  /** Returns the name of the width to compute. */
  public String measure() {
    return Objects.requireNonNullElse(width, "ghw");
  }

  /** Returns the parameters by key, δ included. */
  public Map<String, String> parameters() {
    Map<String, String> all = new TreeMap<>(parameters);
    if (delta != null) {
      all.put("delta", delta);
    }
    return all;
  }

  /** Returns the request, with the clock of the timeout starting now. */
  public Request request(CommonOptions common) {
    Request request =
        (width == null ? Request.usualWidth() : Request.width(width))
            .engine(engine)
            .solver(solver)
            .seed(seed)
            .monitor(new LiveBounds(measure(), common.quiet));
    for (Map.Entry<String, String> parameter : parameters().entrySet()) {
      request = request.parameter(parameter.getKey(), parameter.getValue());
    }
    request = freeConnex ? request.freeConnex() : request;
    request =
        free == null
            ? request
            : request.free(
                Arrays.stream(free.split(","))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList());
    request = keys ? request.keys() : request;
    request = filters ? request.filters() : request;
    request = atMost == null ? request : request.atMost(atMost);
    request = timeout == null ? request : request.timeout(timeout);
    request = threads == null ? request : request.threads(threads);
    return request.startingNow();
  }
}
