package org.hyperwidth.internal.solve;

import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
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
import org.jspecify.annotations.Nullable;

/**
 * A result in the paper's terms.
 *
 * @param graph the primal graph, on whose vertices the forest and the conflicts are
 * @param before the alignment of the engine's own forest
 * @param conflicts null if that graph is too large to build
 */
public record Explanation(
    CliqueGraph graph,
    Decomposition backbone,
    Dealternation.Outcome aligned,
    Alignment before,
    Alignment after,
    @Nullable ConflictGraph conflicts) {

  /** An explanation, and the findings with the bags of its forest. */
  record Explained(Explanation explanation, Progress findings) {}

  static Explained of(Problem problem, Progress findings, BooleanSupplier goOn) {
    CliqueGraph graph = problem.primalGraph();
    Decomposition reference = BudgetSearch.backbone(problem.run().settings, graph);
    Backbone backbone = new Backbone(reference, graph);
    EliminationForest forest =
        findings.forest() != null ? findings.forest() : forestOf(findings, graph);
    Alignment before = Alignment.of(backbone, forest);
    Dealternation.Outcome aligned =
        new Dealternation(
                graph,
                backbone,
                set -> problem.evaluator().estimate(graph.bag(set.toArray())).value())
            .align(forest, goOn);
    Alignment after = Alignment.of(backbone, aligned.forest());
    Progress result = findings;
    if (!after.isWithin(before)) {
      // Swaps for one node can cost another more than they gain.
      aligned = new Dealternation.Outcome(forest, 0, aligned.complete());
      after = before;
    } else if (aligned.swaps() > 0) {
      Solution solution =
          Solution.of(problem, graph, aligned.forest().bottomUp, Limit.atMost(findings.upper()));
      result = findings.with(solution.bags(), findings.budget(), aligned.forest());
    }
    ConflictGraph conflicts = ConflictGraph.of(backbone, aligned.forest()).orElse(null);
    return new Explained(
        new Explanation(graph, reference, aligned, before, after, conflicts), result);
  }

  private static EliminationForest forestOf(Progress findings, CliqueGraph graph) {
    UnaryOperator<int[]> toLocal = graph.localiser();
    int[][] bags =
        findings.bags().stream()
            .map(bag -> toLocal.apply(bag.vertices().toArray()))
            .toArray(int[][]::new);
    return EliminationForest.of(graph, new JoinTree(bags, graph.size()).order);
  }
}
