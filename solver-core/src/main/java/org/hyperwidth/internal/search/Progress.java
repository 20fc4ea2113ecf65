package org.hyperwidth.internal.search;

import java.util.List;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.problem.Evidence;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Proved bounds, and the bags of a decomposition whose width is the upper one. Not yet verified.
 *
 * @param evidence where the lower bound came from
 * @param exceeded whether the width is proved larger than the number asked about
 * @param forest the forest behind the bags, on the primal graph, if a budget made it matter
 */
public record Progress(
    Rational lower,
    Evidence evidence,
    boolean exceeded,
    Rational upper,
    List<Solution.ValuedBag> bags,
    BudgetStatus budget,
    @Nullable EliminationForest forest) {

  public static Progress of(Goal goal, List<Solution.ValuedBag> bags) {
    Rational lower = goal.lower();
    boolean exceeded = goal.isExceeded();
    return new Progress(
        lower, goal.evidence(), exceeded, Solution.widest(bags), bags, BudgetStatus.KEPT, null);
  }

  public Progress with(
      List<Solution.ValuedBag> newBags,
      BudgetStatus newBudget,
      @Nullable EliminationForest newForest) {
    return new Progress(
        lower, evidence, exceeded, Solution.widest(newBags), newBags, newBudget, newForest);
  }
}
