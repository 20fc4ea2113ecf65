package org.hyperwidth.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hyperwidth.Stop;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.lower.FlowBound;
import org.hyperwidth.internal.lower.LowerBoundTask;
import org.hyperwidth.internal.lower.Obstructions;
import org.hyperwidth.internal.lower.Recursion;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Task;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.upper.UpperBoundTask;
import org.hyperwidth.internal.upper.WideUpperBound;
import org.jspecify.annotations.Nullable;

/** Shares the time and the threads among the exact search and the bounds of one atom. */
final class Portfolio {
  // Slices start short, since most atoms are easy, and grow by half until switching costs nothing.
  private static final long FIRST_SLICE = 2_000;
  private static final long LARGEST_SLICE = 50_000;
  // One greedy order by fill and one by cost come first, where the atom is large enough to repay
  // them.
  private static final int FIRST_ORDERS = 2;
  private static final int VERTICES_PER_ORDER = 8;
  // An atom with room for fewer bags side by side is hardly larger than its obstruction would be.
  private static final int BAGS_IN_A_LONG_ATOM = 8;
  private static final int LONG_SIZE = 50;
  private static final int OBSTRUCTION_SHARE = 2;
  // An atom is wide from this size on, if it has a bag too large for the methods for long ones.
  private static final int WIDE_SIZE = 100;
  private static final int WIDE_BAG = 17;
  // A bag of the exact search goes over the adjacency matrix, which its count of work leaves out.
  private static final int PAIRS_PER_TEST = 40_000;
  private static final int SET_UP_WORK_PER_MEMBER = 5;
  // Across a gap of more than this factor, plus one, no exact search is going to finish.
  private static final Rational WIDE_GAP = Rational.of(3, 2);

  // The longer the upper bound of a short atom stands, the likelier it needs a refutation. So the
  // methods that can close it get their share once more after each so many turns.
  private static final int TURNS_OF_PATIENCE = 8;
  private static final int LARGEST_BOOST = 12;

  /** How many slices a method gets in each turn: usually, and across a wide gap in a wide atom. */
  private record Share(double usual, double acrossAGap, boolean closes) {}

  // Only the exact search and the recursion can close an atom, so they get the most unless that is
  // out of reach.
  private static final Share EXACT = new Share(4, 0.25, true);
  // On the thread of the bounds.
  private static final Share EXACT_ON_THE_SIDE = new Share(1, 0, true);
  private static final Share WINDOWS = new Share(1, 0.25, false);
  private static final Share CONTRACTIONS = new Share(1, 0.25, false);
  private static final Share RECURSION = new Share(16, 1, true);
  private static final Share CUTS = new Share(0.5, 6, false);
  private static final Share FLOW = new Share(0.25, 1, false);

  private final Problem problem;
  private final Atom atom;
  private final Goal goal;
  // Null for an atom that is too large for bit sets.
  private final @Nullable BitGraph graph;
  private final ExactTask.Shared search = new ExactTask.Shared();
  private final boolean wide;

  Portfolio(Problem problem, Atom atom, Goal goal, boolean withBitSets) {
    this.problem = problem;
    this.atom = atom;
    this.goal = goal;
    graph = withBitSets ? new BitGraph(atom.graph) : null;
    wide = isWide(atom);
  }

  static boolean isWide(Atom atom) {
    return atom.graph.size() >= WIDE_SIZE && atom.best().largestBag() >= WIDE_BAG;
  }

  static boolean hasWideGap(Atom atom, Goal goal) {
    return goal.lower().times(WIDE_GAP).plus(Rational.ONE).isLessThan(atom.upper());
  }

  /**
   * Works for at most this many turns, while the atom is open and the condition holds. The first,
   * short turns are taken in any case.
   */
  void work(long turns, BooleanSupplier goOn) {
    Lane first = new Lane(problem, 0, turns, goOn);
    first.add(EXACT, first.exact());
    first.addBounds(true);
    for (long slice = FIRST_SLICE;
        slice < LARGEST_SLICE && !goal.isSettled(atom);
        slice += slice / 2) {
      first.takeTurn(slice);
    }
    if (!first.isOpen()) {
      return;
    }

    int threads = problem.run().settings.strategy().threads();
    if (threads > 1) {
      first.keepOnlyTheFirst();
    } else {
      first.addFlow();
    }
    first.addCuts();
    first.addRecursion();
    withHelpers(first, threads, turns, goOn);
  }

  /** The second thread takes over the bounds, and any further one does as the first does. */
  private void withHelpers(Lane first, int threads, long turns, BooleanSupplier goOn) {
    Run run = problem.run();
    Run helper = run.sibling(run.settings);
    List<Job<Boolean>> jobs = new ArrayList<>();
    try {
      for (int number = 1; number < threads; number++) {
        int own = number;
        jobs.add(
            Job.start(
                helper,
                () -> {
                  Lane lane = new Lane(problem.reopened(helper), own, turns, goOn);
                  lane.add(own == 1 ? EXACT_ON_THE_SIDE : EXACT, lane.exact());
                  if (own == 1) {
                    lane.addBounds(false);
                    lane.addFlow();
                  } else {
                    lane.addCuts();
                  }
                  return lane.finish(() -> {});
                }));
      }
      run.interruptibly(
          () ->
              first.finish(
                  () -> {
                    jobs.forEach(Job::rethrow);
                    // Work that a helper has lost is never done, so the search could not end.
                    if (helper.stopReason() == Stop.MEMORY) {
                      run.stop(Stop.MEMORY);
                    }
                  }),
          () -> helper.stop(Stop.CANCELLED));
    } finally {
      helper.stop(Stop.CANCELLED);
      jobs.forEach(Job::abandon);
    }
  }

  /** The methods that take turns on one thread. */
  private final class Lane {
    private record Entry(Share share, Task task) {}

    private final Problem own;
    private final int number;
    private final BooleanSupplier goOn;
    private final List<Entry> entries = new ArrayList<>();
    private long turnsLeft;
    private Rational upper = Rational.ZERO;
    private int idleTurns;

    Lane(Problem own, int number, long turns, BooleanSupplier goOn) {
      this.own = own;
      this.number = number;
      this.goOn = goOn;
      turnsLeft = turns;
    }

    void add(Share share, Task task) {
      entries.add(new Entry(share, task));
    }

    void keepOnlyTheFirst() {
      entries.subList(1, entries.size()).clear();
    }

    Task exact() {
      if (graph == null) {
        return work -> {};
      }
      Task exact = new ExactTask(own, atom, graph, goal, search);
      long slowness = wide ? 1 + (long) graph.size * graph.size / PAIRS_PER_TEST : 1;
      return work -> exact.advance((work + slowness - 1) / slowness);
    }

    void addBounds(boolean withFirstOrders) {
      if (graph != null) {
        UpperBoundTask upper = new UpperBoundTask(own, atom, graph);
        for (int i = 0;
            withFirstOrders
                && i < Math.min(FIRST_ORDERS, graph.size / VERTICES_PER_ORDER)
                && !goal.isSettled(atom);
            i++) {
          upper.greedy();
        }
        add(WINDOWS, upper);
        add(CONTRACTIONS, lowerBounds());
      } else if (own.has(Laws.Trait.CONTRACTION)) {
        add(CONTRACTIONS, new Deferred(setUpWork(), this::lowerBounds));
      }
    }

    /**
     * An atom that turns out hard although it is narrow is most likely long, and has a small
     * obstruction.
     */
    private Task lowerBounds() {
      Task contractions = new LowerBoundTask(own, atom, goal);
      if (atom.graph.size() < Math.max(LONG_SIZE, BAGS_IN_A_LONG_ATOM * atom.best().largestBag())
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

    void addRecursion() {
      if (graph != null && Recursion.suits(own, atom)) {
        add(RECURSION, new Recursion(own, atom, goal));
      }
    }

    void addCuts() {
      if (wide) {
        add(CUTS, new WideUpperBound(own, atom, own.run().settings.strategy().seed() + number));
      }
    }

    void addFlow() {
      if (wide && FlowBound.suits(own, atom)) {
        add(FLOW, new Deferred(setUpWork(), () -> new FlowBound(own, atom, goal)));
      }
    }

    private long setUpWork() {
      return SET_UP_WORK_PER_MEMBER * atom.graph.incidenceCount();
    }

    boolean isOpen() {
      return turnsLeft > 0 && !goal.isSettled(atom) && goOn.getAsBoolean();
    }

    void takeTurn(long slice) {
      turnsLeft--;
      own.run().checkpoint();
      boolean stands = upper.equals(atom.upper()) && slice == LARGEST_SLICE;
      idleTurns = stands && atom.graph.size() <= Windows.FROM_SIZE ? idleTurns + 1 : 0;
      upper = atom.upper();
      int boost = Math.min(LARGEST_BOOST, 1 + idleTurns / TURNS_OF_PATIENCE);
      for (Entry entry : entries) {
        double share =
            wide && hasWideGap(atom, goal)
                ? entry.share.acrossAGap
                : entry.share.usual * (entry.share.closes ? boost : 1);
        if (!goal.isSettled(atom)) {
          entry.task.advance((long) (share * slice));
        }
      }
    }

    boolean finish(Runnable betweenTurns) {
      while (isOpen()) {
        takeTurn(LARGEST_SLICE);
        betweenTurns.run();
      }
      return true;
    }
  }
}
