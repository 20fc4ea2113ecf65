package org.hyperwidth.internal.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.Monitor;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Refinement;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.jspecify.annotations.Nullable;

/** Solves each statement of a file on its own, and then the whole file for its witness. */
public final class Statements {
  // Of a timeout, the whole file keeps this much.
  private static final double RESERVED_SHARE = 0.5;
  // Most statements take no time, so a hard one may have this part of what is left for all.
  private static final int MOST_SHARES = 4;

  private Statements() {}

  public static CheckedResult solve(PluginHost host, Hypergraph hypergraph, Settings given) {
    ReadQuery query = ReadQuery.of(hypergraph);
    if (query == null || query.statements().isEmpty()) {
      return Pipeline.solve(host, hypergraph, given);
    }
    Settings settings = given.with(given.patience().running());
    VertexSet free = Posed.of(hypergraph, settings.question().refinement()).free();
    Run clock = new Run(settings);
    double reserved =
        settings.patience().timeout() == null ? 0 : RESERVED_SHARE * clock.secondsLeft();
    List<Result> results = new ArrayList<>();
    for (ReadQuery.Statement statement : query.statements()) {
      Patience patience =
          settings
              .patience()
              .withMonitor(
                  new Monitor() {
                    @Override
                    public boolean cancelled() {
                      return settings.patience().monitor().cancelled();
                    }
                  });
      if (patience.timeout() != null) {
        double share =
            (clock.secondsLeft() - reserved)
                / Math.min(MOST_SHARES, query.statements().size() - results.size());
        patience =
            patience
                .withTimeout(Duration.ofMillis(Math.max(1, (long) (1000 * share))))
                .startingNow();
      }
      Hypergraph own = statement.hypergraph().get();
      results.add(
          Pipeline.solve(
              host,
              own,
              new Settings(
                  settings
                      .question()
                      .forPart()
                      .refined(restricted(settings.question().refinement(), hypergraph, free, own)),
                  settings.strategy(),
                  Budget.NONE,
                  patience)));
    }
    return merged(Pipeline.solve(host, hypergraph, settings), query.statements(), results);
  }

  private static Refinement restricted(
      Refinement refinement, Hypergraph whole, @Nullable VertexSet free, Hypergraph part) {
    if (free == null || refinement.free() == null) {
      return refinement;
    }
    List<String> names =
        free.stream()
            .mapToObj(whole::vertexName)
            .filter(name -> part.findVertex(name) >= 0)
            .toList();
    return refinement.and(new Refinement(true, names, false, false));
  }

  private static CheckedResult merged(
      CheckedResult whole, List<ReadQuery.Statement> statements, List<Result> results) {
    List<Result.Part> parts = new ArrayList<>();
    Rational lower = whole.lower();
    for (Result own : results) {
      ReadQuery.Statement statement = statements.get(parts.size());
      parts.add(
          new Result.Part(
              statement.name(),
              statement.line(),
              own.lower(),
              own.upper().min(whole.upper()).max(own.lower())));
      // A proof or a member shows only the bound that the whole file has reached.
      if (whole.status() == Status.BOUNDS
          && whole.proof() == null
          && whole.family() == null
          && own.lower().isLessThan(whole.upper())
          && whole.atMost().isEmpty()) {
        lower = lower.max(own.lower());
      }
    }
    return new CheckedResult(
        whole.hypergraph(),
        whole.settings(),
        whole.status(),
        lower,
        whole.upper(),
        whole.decomposition(),
        lower.equals(whole.lower()) ? whole.lowerReason() : "one statement on its own",
        whole.stop(),
        whole.budget(),
        whole.explanation(),
        whole.family(),
        whole.proof(),
        whole.seconds(),
        whole.warnings(),
        parts);
  }
}
