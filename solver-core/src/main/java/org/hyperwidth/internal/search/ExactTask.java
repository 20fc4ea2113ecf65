package org.hyperwidth.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.locks.LockSupport;
import org.hyperwidth.api.Limit;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.problem.Task;
import org.jspecify.annotations.Nullable;

/** One thread's part in asking the blocks engine to beat the best solution, until nothing does. */
final class ExactTask implements Task {
  // How often the task looks whether another thread has changed the question.
  private static final long SLICE = 5_000;
  private static final long IDLE_NANOS = 50_000;

  /** The search for the latest question, which all threads of an atom work on. */
  static final class Shared {
    private @Nullable Limit limit;
    private @Nullable BlockSearch search;
  }

  private final Problem problem;
  private final Atom atom;
  private final BitGraph graph;
  private final Goal goal;
  private final Shared shared;
  private @Nullable Limit limit;
  private @Nullable BlockSearch search;

  ExactTask(Problem problem, Atom atom, BitGraph graph, Goal goal, Shared shared) {
    this.problem = problem;
    this.atom = atom;
    this.graph = graph;
    this.goal = goal;
    this.shared = shared;
  }

  @Override
  public void advance(long work) {
    for (long left = work; left > 0 && !goal.isSettled(atom); ) {
      if (!goal.question(atom).equals(limit)) {
        join();
      }
      BlockSearch own = requireNonNull(search);
      Limit asked = requireNonNull(limit);
      long before = own.spent();
      OrderSearch.Outcome outcome = own.advance(Math.min(left, SLICE));
      left -= own.spent() - before;
      if (outcome == OrderSearch.Outcome.FOUND) {
        atom.offer(Solution.of(problem, atom.graph, own.order(), asked));
        return;
      }
      if (outcome == OrderSearch.Outcome.REFUTED) {
        goal.refuted(
            problem, atom.graph, asked, "blocks engine: an atom of " + graph.size + " vertices");
      } else if (own.spent() == before) {
        // Another thread holds the only work there is.
        problem.run().checkpoint();
        LockSupport.parkNanos(IDLE_NANOS);
        return;
      }
    }
  }

  private void join() {
    synchronized (shared) {
      Limit question = goal.question(atom);
      BlockSearch latest = shared.search;
      if (latest != null && question.equals(shared.limit)) {
        search = latest.shared(problem.screen(graph, question), problem.run());
      } else {
        search = problem.blocks(graph, question);
        if (latest != null) {
          search.inherit(latest);
        }
        shared.search = search;
        shared.limit = question;
      }
      limit = question;
    }
  }
}
