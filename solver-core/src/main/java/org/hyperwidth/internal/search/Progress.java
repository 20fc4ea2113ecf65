package org.hyperwidth.internal.search;

import java.util.List;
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
    Budget budget,
    @Nullable EliminationForest forest) {

  /** How the witness stands to the user's budget. */
  public enum Budget {
    /** There is no budget, or the witness keeps it. */
    KEPT,
    /** No forest of the wanted width keeps it. */
    EMPTY,
    /** The run stopped before a forest within it was found. */
    OPEN
  }

  public static Progress of(Goal goal, List<Solution.ValuedBag> bags) {
    return new Progress(
        goal.lower(),
        goal.reason(),
        goal.isExceeded(),
        Solution.widest(bags),
        bags,
        Budget.KEPT,
        null);
  }

  public Progress with(
      List<Solution.ValuedBag> newBags, Budget newBudget, @Nullable EliminationForest newForest) {
    return new Progress(
        lower, reason, exceeded, Solution.widest(newBags), newBags, newBudget, newForest);
  }
}
