package org.hyperwidth.internal.upper;

import java.util.SplittableRandom;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Limit;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.problem.Task;
import org.jspecify.annotations.Nullable;

/** Alternates fresh greedy orders with repairs of the best decomposition, in growing windows. */
public final class UpperBoundTask implements Task {
  private static final int FIRST_WINDOW = 16;

  private final Problem problem;
  private final Atom atom;
  private final BitGraph graph;
  private final BagScreen guide;
  private final SplittableRandom random;
  private @Nullable WindowRepair repair;
  private int attempts;
  private int window = FIRST_WINDOW;
  private long workPerWindow = 5_000;
  private long greedyCredit;
  private long repairCredit;

  public UpperBoundTask(Problem problem, Atom atom, BitGraph graph) {
    this.problem = problem;
    this.atom = atom;
    this.graph = graph;
    guide = problem.screen(graph, Limit.below(atom.upper()));
    random = new SplittableRandom(problem.run().settings.strategy().seed());
  }

  /** Tries one more greedy order and returns it. */
  public int[] greedy() {
    int[] order = GreedyOrder.of(graph, guide, random, attempts++, problem.run());
    atom.tryOrder(problem, order);
    return order;
  }

  @Override
  public void advance(long work) {
    greedyCredit += work / 4;
    repairCredit += work - work / 4;
    for (; greedyCredit > 0; greedyCredit -= 50L * graph.size * graph.words) {
      greedy();
    }
    while (repairCredit > 0) {
      repair();
    }
  }

  private void repair() {
    Limit limit = Limit.below(atom.upper());
    if (repair == null || !repair.limit().equals(limit)) {
      repair = new WindowRepair(problem, atom.graph, atom.best().order(), limit, random);
    }
    int before = repair.tooWide();
    long spent = repair.spent();
    repair.pass(window, workPerWindow);
    repairCredit -= repair.spent() - spent + graph.size;
    if (repair.tooWide() == 0) {
      atom.offer(Solution.of(problem, atom.graph, repair.order(), limit));
    } else if (repair.tooWide() >= before) {
      window += 1 + window / 8;
      if (window > Math.min(0.85 * graph.size, 250)) {
        window = FIRST_WINDOW;
        workPerWindow += workPerWindow / 4;
        repair = new WindowRepair(problem, atom.graph, greedy(), limit, random);
      }
    }
  }
}
