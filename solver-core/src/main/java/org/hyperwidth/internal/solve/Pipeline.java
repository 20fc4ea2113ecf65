package org.hyperwidth.internal.solve;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.Status;
import org.hyperwidth.Stop;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Measure;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.BudgetSearch;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.search.Search;
import org.hyperwidth.internal.search.WidthSearch;
import org.jspecify.annotations.Nullable;

/** Search, assemble, verify. */
public final class Pipeline {
  // How long a stopped search may go on making its first witness.
  static final double GRACE_SECONDS = 0.4;
  // Beyond this many incidences the grace is hardly ever enough, so the time goes to the last
  // resort.
  private static final int HOPELESS_SIZE = 200_000;
  // How far past the timeout the delivery of a witness may reach. A search that has a larger one to
  // deliver stops that much earlier.
  private static final double OVERRUN_SECONDS = 1;
  // A search that stopped for that reason must not then find its witness too late.
  private static final double LATENESS_SECONDS = 0.5;

  private Pipeline() {}

  public static CheckedResult solve(PluginHost host, Hypergraph hypergraph, Settings settings) {
    Measure measure = host.measure(settings);
    Run run = new Run(settings, hypergraph);
    hypergraph.origin().warnings().forEach(run::warn);
    if (!(measure instanceof WidthFunction function) || function.coverKind() != CoverKind.NONE) {
      warnAboutIsolatedVertices(hypergraph, run);
    }
    return measure instanceof WidthFunction function
        ? solve(function, hypergraph, run)
        : FamilyPipeline.solve(host, (WidthFamily) measure, hypergraph, run);
  }

  public static CheckedResult solve(WidthFunction function, Hypergraph hypergraph, Run run) {
    Settings settings = run.settings;
    Search search =
        settings.budget().isLimited()
            ? new BudgetSearch(hypergraph, function, run)
            : new WidthSearch(hypergraph, function, run);
    DoubleSupplier secondsLeft =
        () ->
            run.secondsLeft()
                - Proving.reservedSeconds(settings)
                - Math.max(0, search.secondsToDeliver() - OVERRUN_SECONDS);
    Optional<Progress> finished =
        Job.start(run, search::solve)
            .await(
                secondsLeft,
                incidences(hypergraph) > HOPELESS_SIZE ? 0 : GRACE_SECONDS,
                () -> search.report(settings.patience().monitor()));
    boolean tooLate =
        run.stopReason() == Stop.TIMEOUT
            && search.secondsToDeliver() > OVERRUN_SECONDS
            && secondsLeft.getAsDouble() < -LATENESS_SECONDS;
    Progress found =
        finished
            .or(() -> Optional.ofNullable(tooLate ? null : search.snapshot()))
            .orElseGet(() -> LastResort.singleBag(function, hypergraph, search.goal(), run));
    Explained explained =
        settings.question().explain() ? explain(function, hypergraph, found, run) : null;
    Progress last = explained == null ? found : explained.progress();
    SelfCheck.Checked checked = new SelfCheck(function, hypergraph, run).check(last);
    Status status = CheckedResult.status(settings, last.lower(), checked.width(), last.exceeded());
    if (last.budget() != BudgetStatus.KEPT && status != Status.EXCEEDS) {
      status = Status.BOUNDS;
    }
    Limit refuted =
        LowerClaim.refuted(
            last.lower(), status == Status.EXCEEDS ? settings.question().atMost() : null);
    Proof proof =
        Proving.isWanted(settings.question(), hypergraph)
            ? Proving.prove(
                LowerClaim.of(hypergraph, function, refuted), unused -> last.evidence(), run)
            : null;
    return new CheckedResult(
        hypergraph,
        settings,
        status,
        last.lower(),
        checked.width(),
        checked.decomposition(),
        last.evidence().reason(),
        Optional.ofNullable(status == Status.BOUNDS ? run.stopReason() : null),
        last.budget(),
        Optional.ofNullable(explained).map(Explained::explanation),
        null,
        proof,
        run.seconds(),
        run.warnings());
  }

  private static @Nullable Explained explain(
      WidthFunction function, Hypergraph hypergraph, Progress found, Run searched) {
    Run run = searched.sibling(searched.settings);
    double seconds = Math.max(GRACE_SECONDS, searched.stopReason() == null ? run.secondsLeft() : 0);
    double swapUntil = run.seconds() + seconds / 2;
    Optional<Explained> explained =
        Job.start(
                run,
                () ->
                    Explained.of(
                        Problem.open(hypergraph, function, run),
                        found,
                        () -> run.seconds() < swapUntil))
            .await(seconds, GRACE_SECONDS);
    if (explained.isEmpty()) {
      run.warn("there is no explanation: " + run.stopReason());
    }
    return explained.orElse(null);
  }

  private static void warnAboutIsolatedVertices(Hypergraph hypergraph, Run run) {
    int isolated = 0;
    int first = -1;
    for (int v = hypergraph.vertexCount() - 1; v >= 0; v--) {
      if (hypergraph.degree(v) == 0) {
        isolated++;
        first = v;
      }
    }
    if (isolated > 0) {
      run.warn(
          "isolated vertices are left out, since no edge can cover them: "
              + hypergraph.vertexName(first)
              + (isolated > 1 ? " and " + (isolated - 1) + " more" : ""));
    }
  }

  private static long incidences(Hypergraph hypergraph) {
    long count = hypergraph.vertexCount();
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      count += hypergraph.edge(e).size();
    }
    return count;
  }
}
