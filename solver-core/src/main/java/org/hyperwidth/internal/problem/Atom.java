package org.hyperwidth.internal.problem;

import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.jspecify.annotations.Nullable;

/** A piece that is solved on its own, and its narrowest solution so far. Threads share it. */
public final class Atom {
  public final CliqueGraph graph;

  private final Runnable listener;
  private volatile Solution best;

  public Atom(CliqueGraph graph, Solution first) {
    this(graph, first, () -> {});
  }

  /** Calls the listener after each improvement, on the thread that found it. */
  public Atom(CliqueGraph graph, Solution first, Runnable listener) {
    this.listener = listener;
    this.graph = graph;
    this.best = first;
  }

  public Solution best() {
    return best;
  }

  public Rational upper() {
    return best.width();
  }

  public void offer(@Nullable Solution solution) {
    if (solution != null && keep(solution)) {
      listener.run();
    }
  }

  private synchronized boolean keep(Solution solution) {
    boolean better = solution.width().isLessThan(best.width());
    if (better) {
      best = solution;
    }
    return better;
  }

  /** Keeps an order if it is an improvement. */
  public void tryOrder(Problem problem, int[] order) {
    offer(Solution.ifWithin(problem, graph, order, Limit.below(upper())));
  }
}
