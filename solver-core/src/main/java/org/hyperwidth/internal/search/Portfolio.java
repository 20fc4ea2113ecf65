package org.hyperwidth.internal.search;

import org.hyperwidth.Stop;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.lower.LowerBoundTask;
import org.hyperwidth.internal.lower.Obstructions;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Task;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.upper.UpperBoundTask;

/** Shares time among the exact search and the two bounds, and later gives those a second thread. */
final class Portfolio {
  // Slices start short, since most atoms are easy, and grow by half until switching costs nothing.
  private static final long FIRST_SLICE = 2_000;
  private static final long LARGEST_SLICE = 50_000;
  // Only the exact search can close an atom, so it gets this many slices for one of each bound.
  private static final int EXACT_SHARE = 4;
  // One greedy order by fill and one by cost come first, where the atom is large enough to repay
  // them.
  private static final int FIRST_ORDERS = 2;
  private static final int VERTICES_PER_ORDER = 8;
  // An atom with room for fewer bags side by side is hardly larger than its obstruction would be.
  private static final int BAGS_IN_A_LONG_ATOM = 8;
  private static final int LONG_SIZE = 50;
  private static final int OBSTRUCTION_SHARE = 2;

  private final Problem problem;
  private final Atom atom;
  private final Goal goal;
  private final BitGraph graph;

  Portfolio(Problem problem, Atom atom, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    this.goal = goal;
    graph = new BitGraph(atom.graph);
  }

  void solve() {
    UpperBoundTask upper = new UpperBoundTask(problem, atom, graph);
    for (int i = 0;
        i < Math.min(FIRST_ORDERS, graph.size / VERTICES_PER_ORDER) && !goal.isSettled(atom);
        i++) {
      upper.greedy();
    }
    Task exact = new ExactTask(problem, atom, graph, goal);
    Task lower = lowerBounds(problem);
    long slice = FIRST_SLICE;
    while (!goal.isSettled(atom)) {
      if (slice == LARGEST_SLICE && problem.run().settings.strategy().threads() > 1) {
        solveOnTwoThreads(exact);
        return;
      }
      exact.advance(EXACT_SHARE * slice);
      if (!goal.isSettled(atom)) {
        upper.advance(slice);
      }
      lower.advance(slice);
      slice = Math.min(LARGEST_SLICE, slice + slice / 2);
    }
  }

  /**
   * An atom that turns out hard although it is narrow is most likely long, and has a small
   * obstruction.
   */
  private Task lowerBounds(Problem own) {
    Task contractions = new LowerBoundTask(own, atom, goal);
    if (graph.size < LONG_SIZE
        || graph.size < BAGS_IN_A_LONG_ATOM * CliqueTree.largestBag(atom.graph, atom.best().order())
        || !Obstructions.suit(own, atom)) {
      return contractions;
    }
    Task obstructions = new Obstructions(own, atom, goal);
    return work -> {
      contractions.advance(work);
      if (work == LARGEST_SLICE && !goal.isSettled(atom)) {
        obstructions.advance(OBSTRUCTION_SHARE * work);
      }
    };
  }

  private void solveOnTwoThreads(Task exact) {
    Run run = problem.run();
    Run helper = run.sibling(run.settings);
    Job<Boolean> job = Job.start(helper, () -> narrowBounds(helper));
    try {
      run.interruptibly(
          () -> {
            while (!goal.isSettled(atom)) {
              exact.advance(LARGEST_SLICE);
              job.rethrow();
            }
            return true;
          },
          () -> helper.stop(Stop.CANCELLED));
    } finally {
      helper.stop(Stop.CANCELLED);
      job.abandon();
    }
  }

  private boolean narrowBounds(Run helper) {
    Problem own = problem.reopened(helper);
    Task upper = new UpperBoundTask(own, atom, graph);
    Task lower = lowerBounds(own);
    while (!goal.isSettled(atom)) {
      upper.advance(LARGEST_SLICE);
      lower.advance(LARGEST_SLICE);
    }
    return true;
  }
}
