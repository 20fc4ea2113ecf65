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
  // About the smallest window that holds more than a bag and its neighbours.
  private static final int FIRST_WINDOW = 16;
  // A larger window is as hard as the atom itself, or than the work allows. Repair then starts
  // afresh.
  private static final int LARGEST_WINDOW = 250;
  private static final double LARGEST_SHARE = 0.85;
  // Windows grow by an eighth when they gain nothing, and their work by a quarter at each fresh
  // start.
  private static final int WINDOW_GROWTH_DIVISOR = 8;
  private static final int WORK_GROWTH_DIVISOR = 4;
  private static final long FIRST_WORK = 5_000;
  // Repairs gain more than fresh orders do, so those get a quarter of the time.
  private static final int GREEDY_DIVISOR = 4;
  // What a greedy order costs for each word of the adjacency matrix, in tests of a bag.
  private static final long GREEDY_WORK = 50;

  private final Problem problem;
  private final Atom atom;
  private final BitGraph graph;
  private final BagScreen guide;
  private final SplittableRandom random;
  private @Nullable WindowRepair repair;
  private int attempts;
  private int window = FIRST_WINDOW;
  private long workPerWindow = FIRST_WORK;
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
    greedyCredit += work / GREEDY_DIVISOR;
    repairCredit += work - work / GREEDY_DIVISOR;
    for (; greedyCredit > 0; greedyCredit -= GREEDY_WORK * graph.size * graph.words) {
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
      window += 1 + window / WINDOW_GROWTH_DIVISOR;
      if (window > Math.min(LARGEST_SHARE * graph.size, LARGEST_WINDOW)) {
        window = FIRST_WINDOW;
        workPerWindow += workPerWindow / WORK_GROWTH_DIVISOR;
        repair = new WindowRepair(problem, atom.graph, greedy(), limit, random);
      }
    }
  }
}
