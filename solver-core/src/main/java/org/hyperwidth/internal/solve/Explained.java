package org.hyperwidth.internal.solve;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.hyperwidth.Explanation;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Limit;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.engine.forests.Backbone;
import org.hyperwidth.internal.engine.forests.ConflictGraph;
import org.hyperwidth.internal.engine.forests.Dealternation;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.search.BudgetSearch;
import org.hyperwidth.internal.search.Progress;

/** An explanation, and the search's progress with the bags of the explained forest. */
record Explained(Explanation explanation, Progress progress) {
  static Explained of(Problem problem, Progress progress, BooleanSupplier goOn) {
    CliqueGraph graph = problem.primalGraph();
    Decomposition reference = BudgetSearch.backbone(problem.run().settings, graph);
    Backbone backbone = new Backbone(reference, graph);
    EliminationForest forest =
        progress.forest() != null ? progress.forest() : forestOf(progress, graph);
    Alignment before = Alignment.of(backbone, forest);
    // A swap keeps the values of the bags, but not the special condition.
    Dealternation.Outcome aligned =
        problem.function().specialCondition()
            ? new Dealternation.Outcome(forest, 0, true)
            : new Dealternation(
                    graph,
                    backbone,
                    set -> problem.evaluator().evaluate(graph.bag(set.toArray())).value())
                .align(forest, goOn);
    Alignment after = Alignment.of(backbone, aligned.forest());
    Progress result = progress;
    if (!after.isWithin(before)) {
      // Swaps for one node can cost another more than they gain.
      aligned = new Dealternation.Outcome(forest, 0, aligned.complete());
      after = before;
    } else if (aligned.swaps() > 0) {
      Solution solution =
          Solution.of(problem, graph, aligned.forest().bottomUp, Limit.atMost(progress.upper()));
      result = progress.with(solution.bags(), progress.budget(), aligned.forest());
    }
    Optional<Explanation.Conflicts> conflicts =
        ConflictGraph.of(backbone, aligned.forest())
            .map(
                found ->
                    new Explanation.Conflicts(
                        found.edges().stream().map(graph::bag).toList(), found.chromaticNumber()));
    return new Explained(
        new Explanation(
            Forests.named(graph, aligned.forest()),
            reference,
            fit(before),
            fit(after),
            aligned.swaps(),
            aligned.complete(),
            conflicts),
        result);
  }

  private static Explanation.Fit fit(Alignment alignment) {
    return new Explanation.Fit(alignment.split(), alignment.irregularity());
  }

  private static EliminationForest forestOf(Progress progress, CliqueGraph graph) {
    UnaryOperator<int[]> toLocal = graph.localiser();
    int[][] bags =
        progress.bags().stream()
            .map(bag -> toLocal.apply(bag.vertices().toArray()))
            .toArray(int[][]::new);
    return EliminationForest.of(graph, new JoinTree(bags, graph.size()).order);
  }
}
