package org.hyperwidth.internal.solve;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hyperwidth.SolverException;
import org.hyperwidth.Status;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.bounds.Solution;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.WidthSearch;

/** Search, assemble, verify. */
public final class Pipeline {
  private static final double GRACE_SECONDS = 0.4;

  private Pipeline() {}

  public static Answer solve(PluginHost host, Hypergraph hypergraph, Settings settings) {
    return solve(host.function(settings), hypergraph, new Run(settings));
  }

  public static Answer solve(WidthFunction function, Hypergraph hypergraph, Run run) {
    warnAboutIsolatedVertices(function, hypergraph, run);
    WidthSearch search = new WidthSearch(hypergraph, function, run);
    WidthSearch.Snapshot found =
        Job.start(run, search::solve)
            .await(run.secondsLeft(), GRACE_SECONDS, () -> search.report(run.settings.monitor))
            .or(() -> Optional.ofNullable(search.snapshot()))
            .orElseGet(() -> singleBag(function, hypergraph, run));
    Status status = Answer.status(run.settings, found.lower(), found.upper(), found.exceeded());
    Decomposition decomposition = new Audit(function, hypergraph, run).check(found);
    return new Answer(
        hypergraph,
        run.settings,
        status,
        found.lower(),
        found.upper(),
        decomposition,
        found.reason(),
        status == Status.BOUNDS ? run.stopReason() : null,
        run.seconds(),
        run.warnings());
  }

  private static void warnAboutIsolatedVertices(
      WidthFunction function, Hypergraph hypergraph, Run run) {
    int isolated = 0;
    int first = -1;
    for (int v = hypergraph.vertexCount() - 1; v >= 0; v--) {
      if (hypergraph.degree(v) == 0) {
        isolated++;
        first = v;
      }
    }
    if (isolated > 0 && function.coverKind() != CoverKind.NONE) {
      run.warn(
          "isolated vertices are left out, since no edge can cover them: "
              + hypergraph.vertexName(first)
              + (isolated > 1 ? " and " + (isolated - 1) + " more" : ""));
    }
  }

  /** The witness of last resort, when the run stopped before the first heuristic was through. */
  private static WidthSearch.Snapshot singleBag(
      WidthFunction function, Hypergraph hypergraph, Run run) {
    VertexSet all =
        VertexSet.of(Ints.range(hypergraph.vertexCount()))
            .filter(v -> function.coverKind() == CoverKind.NONE || hypergraph.degree(v) > 0);
    Supplier<WidthSearch.Snapshot> work =
        () -> {
          BagEvaluator evaluator = function.open(hypergraph, run);
          BagValue value = evaluator.estimate(all);
          return new WidthSearch.Snapshot(
              evaluator.estimate(VertexSet.EMPTY).value(),
              "the value of the empty bag",
              false,
              value.value(),
              List.of(new Solution.ValuedBag(all, value)));
        };
    return Job.start(run, work)
        .await(0, GRACE_SECONDS + all.size() / 1e5, () -> {})
        .orElseThrow(
            () ->
                new SolverException(
                    requireNonNull(run.stopReason()).text
                        + " before the width function '"
                        + function.name()
                        + "' had valued any decomposition",
                    null));
  }
}
