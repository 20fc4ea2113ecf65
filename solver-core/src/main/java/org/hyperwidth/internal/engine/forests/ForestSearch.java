package org.hyperwidth.internal.engine.forests;

import java.util.List;
import java.util.Optional;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Context;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.OrderSearch;

/** The forests engine. It widens its budget until it finds a forest or nothing was cut. */
public final class ForestSearch implements OrderSearch {
  // Beyond these, keeping tallies apart costs more than the budget saves.
  private static final List<Alignment> BUDGETS =
      List.of(new Alignment(1, 0), new Alignment(2, 1), Alignment.UNLIMITED);

  private final ForestSpace space;
  private int[] order = new int[0];

  public ForestSearch(BitGraph graph, BagScreen screen, Backbone backbone, Context context) {
    space = new ForestSpace(graph, screen, backbone, BUDGETS.get(0), new Work(context));
  }

  @Override
  public Outcome advance(long work) {
    for (int level = 1; ; level++) {
      Optional<EliminationForest> forest = space.any();
      if (forest.isPresent()) {
        order = forest.get().bottomUp;
        return Outcome.FOUND;
      }
      if (!space.budgetHasCut()) {
        return Outcome.REFUTED;
      }
      space.widen(BUDGETS.get(level));
    }
  }

  @Override
  public int[] order() {
    return order;
  }
}
