package org.hyperwidth.internal.search;

import org.hyperwidth.api.Limit;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.problem.Task;

/** Asks the blocks engine to beat the best solution, until it proves that nothing does. */
final class ExactTask implements Task {
  // How often the task looks whether another thread has changed the question.
  private static final long SLICE = 5_000;
  private final Problem problem;
  private final Atom atom;
  private final BitGraph graph;
  private final Goal goal;
  private Limit limit;
  private BlockSearch search;

  ExactTask(Problem problem, Atom atom, BitGraph graph, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    this.graph = graph;
    this.goal = goal;
    limit = goal.question(atom);
    search = problem.blocks(graph, limit);
  }

  @Override
  public void advance(long work) {
    for (long left = work; left > 0 && !goal.isSettled(atom); ) {
      Limit question = goal.question(atom);
      if (!question.equals(limit)) {
        BlockSearch wider = search;
        limit = question;
        search = problem.blocks(graph, limit);
        search.inherit(wider);
      }
      long before = search.spent();
      OrderSearch.Outcome outcome = search.advance(Math.min(left, SLICE));
      left -= search.spent() - before;
      if (outcome == OrderSearch.Outcome.FOUND) {
        atom.offer(Solution.of(problem, atom.graph, search.order(), limit));
        return;
      }
      if (outcome == OrderSearch.Outcome.REFUTED) {
        goal.refuted(
            problem, atom.graph, limit, "blocks engine: an atom of " + graph.size + " vertices");
      }
    }
  }
}
