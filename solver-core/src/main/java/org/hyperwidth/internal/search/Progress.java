package org.hyperwidth.internal.search;

import java.util.List;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Proved bounds, and the bags of a decomposition whose width is the upper one. Not yet verified.
 *
 * @param reason where the lower bound came from
 * @param exceeded whether the width is proved larger than the number asked about
 * @param forest the forest behind the bags, on the primal graph, if a budget made it matter
 */
public record Progress(
    Rational lower,
    String reason,
    boolean exceeded,
    Rational upper,
    List<Solution.ValuedBag> bags,
    BudgetStatus budget,
    @Nullable EliminationForest forest) {

  public static Progress of(Goal goal, List<Solution.ValuedBag> bags) {
    return new Progress(
        goal.lower(),
        goal.reason(),
        goal.isExceeded(),
        Solution.widest(bags),
        bags,
        BudgetStatus.KEPT,
        null);
  }

  public Progress with(
      List<Solution.ValuedBag> newBags,
      BudgetStatus newBudget,
      @Nullable EliminationForest newForest) {
    return new Progress(
        lower, reason, exceeded, Solution.widest(newBags), newBags, newBudget, newForest);
  }
}
