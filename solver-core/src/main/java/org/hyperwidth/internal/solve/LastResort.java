package org.hyperwidth.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.SolverException;
import org.hyperwidth.Stop;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.family.Alternatives;
import org.hyperwidth.internal.family.FamilySearch;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Evidence;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.search.Progress;
import org.jspecify.annotations.Nullable;

/** The witness with one bag, for a run that stopped before it had a better one to deliver. */
final class LastResort {
  // Only a plugin that hangs, or a busy machine, needs as long as this.
  private static final double SECONDS = 1;
  private static final double SECONDS_PER_VERTEX = 1e-5;

  private LastResort() {}

  /** Keeps what the search has proved, if it got that far. */
  static Progress singleBag(
      WidthFunction function, Hypergraph hypergraph, @Nullable Goal proved, Run stopped) {
    VertexSet all = vertices(hypergraph, function.coverKind() == CoverKind.NONE);
    BudgetStatus budget =
        stopped.settings.budget().isLimited() ? BudgetStatus.OPEN : BudgetStatus.KEPT;
    return briefly(
            hypergraph,
            stopped,
            fresh -> {
              Problem exact = Problem.open(hypergraph, function, fresh);
              Goal goal =
                  proved != null ? proved : Goal.of(exact, fresh.settings.question().atMost());
              if (!all.isEmpty()) {
                goal.raise(
                    exact.evaluator().evaluate(VertexSet.of(all.get(0))).value(),
                    Evidence.inInput("some bag holds each vertex", all.get(0)));
              }
              List<Solution.ValuedBag> bags =
                  List.of(
                      new Solution.ValuedBag(
                          all, function.open(hypergraph, stopped).estimate(all)));
              return Progress.of(goal, bags).with(bags, budget, null);
            })
        .orElseThrow(
            () ->
                new SolverException(
                    stopped.stopReason()
                        + " before the width function '"
                        + function.name()
                        + "' had valued any decomposition",
                    null));
  }

  static FamilySearch.State singleBag(
      WidthFamily.Members members, Hypergraph hypergraph, Run stopped) {
    VertexSet all = vertices(hypergraph, false);
    return briefly(
            hypergraph,
            stopped,
            fresh ->
                new FamilySearch.State(
                    Rational.ZERO,
                    null,
                    members.master(all).add(List.of(all)),
                    List.of(
                        new Alternatives(
                            CliqueGraph.of(hypergraph, false), List.of(List.of(all)), null))))
        .orElseThrow(() -> stopped.undecided("before there was any witness"));
  }

  private static VertexSet vertices(Hypergraph hypergraph, boolean withIsolated) {
    return VertexSet.of(Ints.range(hypergraph.vertexCount()))
        .filter(v -> withIsolated || hypergraph.degree(v) > 0);
  }

  /** Exact values need a run that has not stopped, and that an earlier interrupt does not stop. */
  private static <T> Optional<T> briefly(
      Hypergraph hypergraph, Run stopped, Function<Run, T> work) {
    Run fresh = stopped.sibling(stopped.settings);
    try {
      return Job.start(stopped, () -> work.apply(fresh))
          .await(0, SECONDS + SECONDS_PER_VERTEX * hypergraph.vertexCount());
    } finally {
      fresh.stop(Stop.CANCELLED);
    }
  }
}
