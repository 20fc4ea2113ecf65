package org.hyperwidth.internal.upper;

import org.hyperwidth.api.Limit;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.engine.forests.Backbone;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.engine.forests.Work;
import org.hyperwidth.internal.engine.tables.Programme;
import org.hyperwidth.internal.engine.tables.Purpose;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;

/**
 * Improves a whole decomposition at once: it is the backbone, and the programme finds a narrower
 * forest.
 */
public final class Realignment {
  private Realignment() {}

  /** Goes on while that succeeds within the work. A budget that cut nothing gives a lower bound. */
  public static void improve(
      Problem problem, Atom atom, Goal goal, Alignment budget, long allowed) {
    Work work = new Work(problem.run());
    work.allow(allowed);
    try {
      while (!goal.isSettled(atom) && Programme.takes(atom.graph)) {
        Limit limit = goal.question(atom);
        Backbone backbone =
            new Backbone(Backbone.induced(atom.graph, atom.best().order()), atom.graph);
        Programme programme =
            new Programme(problem.bags(atom.graph, limit), backbone, budget, Purpose.FIND, work);
        EliminationForest forest = programme.canRun() ? programme.any().orElse(null) : null;
        if (forest == null) {
          if (programme.canRun() && !programme.budgetHasCut()) {
            goal.refuted(
                problem,
                atom.graph,
                limit,
                "forests engine, with a budget that cut nothing: an atom");
          }
          return;
        }
        atom.offer(Solution.of(problem, atom.graph, forest.bottomUp, limit));
      }
    } catch (Work.TurnIsOver tablesAreTooLarge) {
      problem.run().checkpoint();
    }
  }
}
