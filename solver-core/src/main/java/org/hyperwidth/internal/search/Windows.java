package org.hyperwidth.internal.search;

import java.util.Optional;
import java.util.SplittableRandom;
import org.hyperwidth.Engine;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.graph.MinimumFill;
import org.hyperwidth.internal.lower.LocalBound;
import org.hyperwidth.internal.lower.Obstructions;
import org.hyperwidth.internal.lower.Probe;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.upper.Dissection;
import org.hyperwidth.internal.upper.Realignment;
import org.hyperwidth.internal.upper.Sweep;
import org.hyperwidth.internal.upper.WindowRepair;
import org.jspecify.annotations.Nullable;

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
  // A hunt ends by itself when it has no suspect. With one, it first gets a third of a second, in
  // case the upper bound is the loose one, and then four times as much. Both grow with the work of
  // a window.
  private static final int SHORT_HUNT = 60;
  private static final int LONG_HUNT = 240;
  // A minor that gave one bound tends to give the next, which is a new question with its own costs.
  private static final int HUNT_AFTER_SUCCESS = 700;
  // A sweep in vain costs more on a longer atom, so the first hunt grows with it.
  private static final int VERTICES_PER_HUNT = 100;
  private static final long HUNT_SLICE = 100_000;
  // In units of a window's work: what the first tables may cost, and how many vertices get one
  // more.
  private static final int TABLE_WORK = 500;
  private static final int VERTICES_PER_TABLE_WORK = 20;
  // So the methods for wide atoms first get some 20 seconds.
  private static final long WORK_PER_WIDE_TURN = 40;
  public static final int FROM_SIZE = 200;

  // Up to here the bit-set methods are affordable, and take over if the first windows fail.
  private static final int DENSE_SIZE = 4_000;
  // They do worse on a narrow atom, so it gets this many rounds before.
  private static final int NARROW_ROUNDS = 2;
  // A repair costs a pass for each step down. Across a wider gap, a sweep at the lower bound is
  // sooner.
  private static final int REPAIRED_GAP = 2;
  // Each costs a pass over the atom, and the next round finds further ones.
  private static final int SUSPECTED_PLACES = 8;
  // A first window could not hold one bag of this size, with its neighbours.
  private static final int HUGE_BAG = 48;

  private final Problem problem;
  private final Atom atom;
  private final Goal goal;
  private final LocalBound lower;
  private final SplittableRandom random;
  // With the forests engine named, the programme alone improves the decomposition.
  private final boolean onlyForests;
  private @Nullable Obstructions obstructions;
  private @Nullable WindowRepair unfinished;
  private int round;
  private long work = FIRST_WORK;

  Windows(Problem problem, Atom atom, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    this.goal = goal;
    onlyForests = problem.run().settings.strategy().engine() == Engine.FORESTS;
    lower = new LocalBound(problem, atom, goal);
    random = new SplittableRandom(problem.run().settings.strategy().seed());
  }

  /** Tells whether another round is worth more than the methods that take the atom as a whole. */
  boolean hasRounds() {
    int last =
        atom.graph.size() > DENSE_SIZE || onlyForests
            ? Integer.MAX_VALUE
            : Obstructions.suit(problem, atom)
                ? NARROW_ROUNDS
                : isHopeless() || hasHugeBags() ? 0 : 1;
    return !goal.isSettled(atom)
        && round < last
        && ((long) FIRST_WINDOW << round) <= atom.graph.size();
  }

  /** Exact windows gain little where bags are large and the bounds far apart. */
  private boolean isHopeless() {
    return !onlyForests && Portfolio.isWide(atom) && Portfolio.hasWideGap(atom, goal);
  }

  private boolean hasHugeBags() {
    return !onlyForests && atom.best().largestBag() > HUGE_BAG;
  }

  /** Takes the cheapest steps, which settle most inputs. */
  void start() {

    if (!goal.isSettled(atom)) {
      lower.atWidestBag(FIRST_WINDOW / 2, BOUND_WORK_FACTOR * FIRST_WORK);
    }
    if (hasHugeBags()) {
      return;
    }
    sweep(FIRST_WINDOW, true);
    if (!goal.isSettled(atom)) {
      MinimumFill.order(atom.graph).ifPresent(order -> atom.tryOrder(problem, order));
    }
  }

  /** Tries each method once, with larger windows and more work than the last time. */
  void nextRound() {
    if (atom.graph.size() > DENSE_SIZE && isHopeless()) {
      new Portfolio(problem, atom, goal, false).work(work / WORK_PER_WIDE_TURN, this::isHopeless);
    }
    int window = FIRST_WINDOW << round++;
    boolean narrow = Obstructions.suit(problem, atom);
    if (narrow) {
      if (isGapAtMost(REPAIRED_GAP)) {
        repair(window);
      }
      hunt(window, (SHORT_HUNT + atom.graph.size() / VERTICES_PER_HUNT) * work);
    } else if (round > 1) {
      lower.atWidestBag(window / 2, BOUND_WORK_FACTOR * work);
    }
    if (onlyForests) {
      Realignment.improve(
          problem,
          atom,
          goal,
          new Alignment(round + 1, round),
          (TABLE_WORK + atom.graph.size() / VERTICES_PER_TABLE_WORK) * work);
    }
    sweep(window, false);
    contract(window / 2);
    repair(window / 2);
    if (narrow) {
      sweepThinnestFirst(window);
      hunt(window, LONG_HUNT * work);
    }
    if (round == 1 && !goal.isSettled(atom) && atom.graph.size() > DENSE_SIZE) {
      Dissection.below(atom.graph, atom.best().order())
          .ifPresent(order -> atom.tryOrder(problem, order));
    }
    work = Math.min(WORK_GROWTH * work, MOST_WORK);
  }

  /** Each new lower bound may be the width, which a sweep with one front is quick to try. */
  private void hunt(int window, long allowed) {
    Obstructions hunt = obstructions != null ? obstructions : new Obstructions(problem, atom, goal);
    obstructions = hunt;
    hunt.renewWindows();
    boolean busy = true;
    for (long left = allowed; left > 0 && busy && !goal.isSettled(atom); left -= HUNT_SLICE) {
      Rational before = goal.lower();
      busy = hunt.narrow(HUNT_SLICE);
      if (before.isLessThan(goal.lower())) {
        sweep(window, true);
        left = Math.max(left, HUNT_AFTER_SUCCESS * FIRST_WORK);
      }
    }
  }

  /** A ring is wider than its windows show, but keeps its width when it is contracted. */
  private void contract(int size) {
    for (int merging = 1;
        merging >= 0 && problem.has(Laws.Trait.CONTRACTION) && !goal.isSettled(atom);
        merging--) {
      Probe.ofContraction(problem, atom, goal, size, merging, random)
          .advance(BOUND_WORK_FACTOR * work, atom.upper());
    }
  }

  /** Tries the lower bound first, and learns from where that fails. */
  private void sweep(int window, boolean oneFront) {
    if (onlyForests) {
      return;
    }
    Rational target = goal.enough();
    for (int misses = 0;
        misses < (oneFront ? 1 : MISSES)
            && !goal.isSettled(atom)
            && target.isLessThan(atom.upper()); ) {
      Limit limit = Limit.atMost(target);
      Sweep sweep = new Sweep(problem, atom.graph, limit, window, work);
      Optional<int[]> order = sweep.run(oneFront);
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

  private void sweepThinnestFirst(int window) {
    for (boolean gained = !onlyForests; gained && !goal.isSettled(atom); ) {
      Limit limit = goal.question(atom);
      Optional<int[]> order =
          new Sweep(problem, atom.graph, limit, window, work).runThinnestFirst();
      order.ifPresent(found -> atom.offer(Solution.of(problem, atom.graph, found, limit)));
      gained = order.isPresent();
    }
  }

  private void repair(int window) {

    while (!goal.isSettled(atom) && !onlyForests) {
      Limit limit = Limit.below(atom.upper());
      // What an earlier round has mended stays mended.
      WindowRepair repair =
          unfinished != null && unfinished.limit().equals(limit)
              ? unfinished
              : new WindowRepair(problem, atom.graph, atom.best().order(), limit, random);
      unfinished = repair;
      for (int before = Integer.MAX_VALUE; repair.tooWide() > 0; before = repair.tooWide()) {
        repair.pass(window, work);
        if (repair.tooWide() > STALLED_SHARE * before) {
          suspect(repair.failedAt(), window);
          return;
        }
      }
      atom.offer(Solution.of(problem, atom.graph, repair.order(), limit));
    }
  }

  /** Where a repair fails at the last step down to the lower bound, an obstruction may lie. */
  private void suspect(int[] places, int window) {
    for (int i = 0;
        i < Math.min(places.length, SUSPECTED_PLACES) && !goal.isSettled(atom) && isGapAtMost(1);
        i++) {
      lower.around(places[i], 2 * window, work);
    }
  }

  private boolean isGapAtMost(int gap) {
    return !goal.lower().plus(Rational.of(gap)).isLessThan(atom.upper());
  }
}
