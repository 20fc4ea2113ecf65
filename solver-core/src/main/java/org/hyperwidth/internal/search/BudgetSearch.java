package org.hyperwidth.internal.search;

import java.util.List;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.Engine;
import org.hyperwidth.Monitor;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.engine.forests.Backbone;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.engine.forests.ForestSource;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.graph.MinimumFill;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.upper.Dissection;
import org.jspecify.annotations.Nullable;

/**
 * Finds the narrowest forest within a budget against a backbone. The budget spans the whole graph,
 * so nothing is split off. The lower bound comes from a search without the budget.
 */
public final class BudgetSearch implements Search {
  // The search without the budget only supplies the lower bound, so it gets the smaller share.
  private static final double FREE_SECONDS = 10;
  private static final double FREE_SHARE = 1 / 3.0;

  private final Hypergraph hypergraph;
  private final WidthFunction function;
  private final Run run;
  private volatile @Nullable Progress progress;
  private volatile @Nullable Goal goal;
  private volatile double secondsToDeliver;

  public BudgetSearch(Hypergraph hypergraph, WidthFunction function, Run run) {
    this.hypergraph = hypergraph;
    this.function = function;
    this.run = run;
  }

  /** Returns the user's backbone, or else a heuristic one. */
  public static Decomposition backbone(Settings settings, CliqueGraph graph) {
    return settings.budget().backbone() != null
        ? settings.budget().backbone()
        : Backbone.induced(graph, backboneOrder(graph));
  }

  private static int[] backboneOrder(CliqueGraph graph) {
    int[] byDegree = MinimumDegree.order(graph);
    int[] heuristic =
        graph.size() <= Windows.FROM_SIZE
            ? byDegree
            : MinimumFill.order(graph)
                .filter(
                    order ->
                        CliqueTree.largestBag(graph, order)
                            < CliqueTree.largestBag(graph, byDegree))
                .orElse(byDegree);
    return Dissection.below(graph, heuristic).orElse(heuristic);
  }

  /** Returns the forests of a whole hypergraph that keep the limit and the budget of the run. */
  public static ForestSource space(Problem problem, CliqueGraph graph, @Nullable Limit limit) {
    return space(
        problem, graph, new Backbone(backbone(problem.run().settings, graph), graph), limit);
  }

  private static ForestSource space(
      Problem problem, CliqueGraph graph, Backbone backbone, @Nullable Limit limit) {
    Budget budget = problem.run().settings.budget();
    return new ForestRace(
        problem,
        graph,
        backbone,
        new Alignment(budget.maxSplit(), budget.maxIrregularity()),
        limit);
  }

  @Override
  public Progress solve() {
    Problem problem = Problem.open(hypergraph, function, run);
    CliqueGraph graph = problem.primalGraph();
    if (graph.size() == 0) {
      return new WidthSearch(hypergraph, function, run).solve();
    }
    Rational atMost = run.settings.question().atMost();
    Goal goal = Goal.of(problem, atMost);
    this.goal = goal;
    Backbone backbone = new Backbone(backbone(run.settings, graph), graph);
    Solution own = Solution.of(problem, graph, backbone.order(), null);
    secondsToDeliver = Delivery.seconds(own.bags());
    Progress best = publish(goal, own.bags(), BudgetStatus.OPEN, null);
    boundFreely(goal);
    Limit limit = atMost == null ? null : Limit.atMost(atMost);
    while (true) {
      best = publish(goal, best.bags(), best.budget(), best.forest());
      if (goal.isExceeded() || (best.forest() != null && !goal.enough().isLessThan(best.upper()))) {
        return best;
      }
      ForestSource space = space(problem, graph, backbone, limit);
      EliminationForest forest = space.any().orElse(null);
      if (forest == null) {
        if (limit != null && !space.budgetHasCut()) {
          goal.refuted(
              problem,
              graph,
              limit,
              "forests engine, with a budget that cut nothing: the hypergraph");
        }
        return publish(
            goal,
            best.bags(),
            best.forest() == null ? BudgetStatus.EMPTY : best.budget(),
            best.forest());
      }
      Solution solution = Solution.of(problem, graph, forest.bottomUp, limit);
      best = publish(goal, solution.bags(), BudgetStatus.KEPT, forest);
      limit = Limit.below(solution.width());
    }
  }

  private Progress publish(
      Goal goal,
      List<Solution.ValuedBag> bags,
      BudgetStatus budget,
      @Nullable EliminationForest forest) {
    Progress now = Progress.of(goal, bags).with(bags, budget, forest);
    progress = now;
    return now;
  }

  private void boundFreely(Goal goal) {
    Settings free = run.settings.with(run.settings.strategy().withEngine(Engine.AUTO));
    Progress found =
        WidthSearch.briefly(
            run,
            free,
            Math.min(FREE_SECONDS, FREE_SHARE * run.secondsLeft()),
            helper -> new WidthSearch(hypergraph, function, helper));
    if (found != null) {
      goal.adopt(
          found.lower(), found.exceeded(), found.evidence().prefixed("without the budget, "));
    }
  }

  @Override
  public @Nullable Progress snapshot() {
    return progress;
  }

  @Override
  public @Nullable Goal goal() {
    return goal;
  }

  @Override
  public double secondsToDeliver() {
    return secondsToDeliver;
  }

  @Override
  public void report(Monitor monitor) {
    Progress now = progress;
    if (now != null) {
      monitor.bounds(now.lower(), now.upper());
    }
  }
}
