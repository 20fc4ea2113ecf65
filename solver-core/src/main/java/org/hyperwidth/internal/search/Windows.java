package org.hyperwidth.internal.search;

import java.util.Optional;
import java.util.SplittableRandom;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.lower.LocalBound;
import org.hyperwidth.internal.lower.Probe;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.upper.Sweep;
import org.hyperwidth.internal.upper.WindowRepair;

/** Narrows the bounds of a large atom in linear time, with windows that grow until they meet. */
public final class Windows {
  // One word of bits.
  private static final int FIRST_WINDOW = 64;
  // Enough for a window of small width. A window of twice the size gets four times the work.
  private static final long FIRST_WORK = 20_000;
  private static final int WORK_GROWTH = 4;
  private static final long MOST_WORK = 1L << 50;
  // A lower bound is worked on once, where a sweep solves many windows.
  private static final int BOUND_WORK_FACTOR = 5;
  // A sweep that fails this often without a better bound needs a larger window.
  private static final int MISSES = 3;
  // So does a repair that leaves more than this share of the wide bags.
  private static final double STALLED_SHARE = 0.9;
  public static final int FROM_SIZE = 200;

  // Up to here the bit-set methods are affordable, and take over if the first windows fail.
  private static final int DENSE_SIZE = 4_000;

  private final Problem problem;
  private final Atom atom;
  private final Goal goal;
  private final LocalBound lower;
  private final SplittableRandom random;

  Windows(Problem problem, Atom atom, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    this.goal = goal;
    lower = new LocalBound(problem, atom, goal);
    random = new SplittableRandom(problem.run().settings.strategy().seed());
  }

  void narrow() {
    int last = atom.graph.size() <= DENSE_SIZE ? FIRST_WINDOW : atom.graph.size();
    long work = FIRST_WORK;
    for (int window = FIRST_WINDOW; window <= last && !goal.isSettled(atom); window *= 2) {
      lower.atWidestBag(window / 2, BOUND_WORK_FACTOR * work);
      sweep(window, work);
      // A ring is wider than its windows show, but keeps its width when it is contracted.
      for (int merging = 1;
          merging >= 0 && problem.has(Laws.Trait.CONTRACTION) && !goal.isSettled(atom);
          merging--) {
        Probe.ofContraction(problem, atom, goal, window / 2, merging, random)
            .advance(BOUND_WORK_FACTOR * work, atom.upper());
      }
      repair(window / 2, work);
      work = Math.min(WORK_GROWTH * work, MOST_WORK);
    }
  }

  /** Tries the lower bound first, and learns from where that fails. */
  private void sweep(int window, long work) {
    Rational target = goal.enough();
    for (int misses = 0;
        misses < MISSES && !goal.isSettled(atom) && target.isLessThan(atom.upper()); ) {
      Limit limit = Limit.atMost(target);
      Sweep sweep = new Sweep(problem, atom.graph, limit, window, work);
      Optional<int[]> order = sweep.run();
      if (order.isPresent()) {
        atom.offer(Solution.of(problem, atom.graph, order.get(), limit));
        return;
      }
      lower.around(sweep.stuckAt(), window, BOUND_WORK_FACTOR * work);
      if (target.isLessThan(goal.enough())) {
        target = goal.enough();
      } else {
        target = target.floor().plus(Rational.ONE);
        misses++;
      }
    }
  }

  private void repair(int window, long work) {

    while (!goal.isSettled(atom)) {
      Limit limit = Limit.below(atom.upper());
      WindowRepair repair =
          new WindowRepair(problem, atom.graph, atom.best().order(), limit, random);
      for (int before = Integer.MAX_VALUE; repair.tooWide() > 0; before = repair.tooWide()) {
        repair.pass(window, work);
        if (repair.tooWide() > STALLED_SHARE * before) {
          return;
        }
      }
      atom.offer(Solution.of(problem, atom.graph, repair.order(), limit));
    }
  }
}
