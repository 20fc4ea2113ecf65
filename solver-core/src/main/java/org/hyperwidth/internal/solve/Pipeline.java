package org.hyperwidth.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.SolverException;
import org.hyperwidth.Status;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Measure;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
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
  static final double GRACE_SECONDS = 0.4;

  private Pipeline() {}

  public static CheckedResult solve(PluginHost host, Hypergraph hypergraph, Settings settings) {
    Measure measure = host.measure(settings);
    Run run = new Run(settings);
    hypergraph.origin().warnings().forEach(run::warn);
    if (!(measure instanceof WidthFunction function) || function.coverKind() != CoverKind.NONE) {
      warnAboutIsolatedVertices(hypergraph, run);
    }
    return measure instanceof WidthFunction function
        ? solve(function, hypergraph, run)
        : FamilyPipeline.solve(host, (WidthFamily) measure, hypergraph, run);
  }

  static CheckedResult solve(WidthFunction function, Hypergraph hypergraph, Run run) {
    Settings settings = run.settings;
    Search search =
        settings.budget().isLimited()
            ? new BudgetSearch(hypergraph, function, run)
            : new WidthSearch(hypergraph, function, run);
    Progress found =
        Job.start(run, search::solve)
            .await(
                run.secondsLeft(),
                GRACE_SECONDS,
                () -> search.report(settings.patience().monitor()))
            .or(() -> Optional.ofNullable(search.snapshot()))
            .orElseGet(() -> singleBag(function, hypergraph, run));
    Explained explained =
        settings.question().explain() ? explain(function, hypergraph, found, run) : null;
    Progress last = explained == null ? found : explained.progress();
    SelfCheck.Checked checked = new SelfCheck(function, hypergraph, run).check(last);
    Status status = CheckedResult.status(settings, last.lower(), checked.width(), last.exceeded());
    if (last.budget() != BudgetStatus.KEPT && status != Status.EXCEEDS) {
      status = Status.BOUNDS;
    }
    return new CheckedResult(
        hypergraph,
        settings,
        status,
        last.lower(),
        checked.width(),
        checked.decomposition(),
        last.reason(),
        Optional.ofNullable(status == Status.BOUNDS ? run.stopReason() : null),
        last.budget(),
        Optional.ofNullable(explained).map(Explained::explanation),
        null,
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
            .await(seconds, GRACE_SECONDS, () -> {});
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

  /** The witness of last resort, when the run stopped before the first heuristic was through. */
  private static Progress singleBag(WidthFunction function, Hypergraph hypergraph, Run run) {
    VertexSet all =
        VertexSet.of(Ints.range(hypergraph.vertexCount()))
            .filter(v -> function.coverKind() == CoverKind.NONE || hypergraph.degree(v) > 0);
    Supplier<Progress> work =
        () -> {
          BagValue value = function.open(hypergraph, run).estimate(all);
          // Exact values need a run that has not stopped.
          Problem exact = Problem.open(hypergraph, function, run.sibling(run.settings));
          Goal goal = Goal.of(exact, run.settings.question().atMost());
          if (!all.isEmpty()) {
            goal.raise(
                exact.evaluator().evaluate(VertexSet.of(all.get(0))).value(),
                "some bag holds each vertex");
          }
          List<Solution.ValuedBag> bags = List.of(new Solution.ValuedBag(all, value));
          return Progress.of(goal, bags)
              .with(
                  bags,
                  run.settings.budget().isLimited() ? BudgetStatus.OPEN : BudgetStatus.KEPT,
                  null);
        };
    return Job.start(run, work)
        .await(0, GRACE_SECONDS + all.size() / 1e5, () -> {})
        .orElseThrow(
            () ->
                new SolverException(
                    run.stopReason()
                        + " before the width function '"
                        + function.name()
                        + "' had valued any decomposition",
                    null));
  }
}
