package org.hyperwidth.internal.lower;

import java.util.SplittableRandom;
import org.hyperwidth.api.Laws;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Task;
import org.jspecify.annotations.Nullable;

/**
 * Solves shrunken copies of an atom. The next copy is larger if this one was too narrow to help,
 * and smaller if it was too hard. At full size this is the exact search with k rising from below.
 */
public final class LowerBoundTask implements Task {
  // The ways to shrink, taken in turn. Merging suits inputs of low degree best, and fusing the
  // rest.
  private static final double[] MERGE_CHANCES = {1, 0, 1, 0.5};
  // Solved in no time, and already wide enough for most queries.
  private static final int FIRST_SIZE = 12;
  // The smallest cycle without a chord.
  private static final int LEAST_SIZE = 4;
  // The work after which a copy counts as too hard. Each such copy adds a share to it.
  private static final long FIRST_PATIENCE = 20_000;
  private static final int PATIENCE_GROWTH_DIVISOR = 4;
  // Work is exponential in the size. So only a copy that took under an eighth of the patience grows
  // by a quarter, and any other changes by a twelfth.
  private static final int EASY_DIVISOR = 8;
  private static final int BOLD_STEP_DIVISOR = 4;
  private static final int CAREFUL_STEP_DIVISOR = 12;
  // What setting up a shrinker costs for each vertex of the atom, in tests of a bag.
  private static final long SET_UP_WORK = 30;

  private final Problem problem;
  private final Atom atom;
  private final Goal goal;
  private final SplittableRandom random;
  private final int[] sizes;
  private @Nullable Probe probe;
  private boolean whole;
  private int turn;
  private long patience = FIRST_PATIENCE;
  private long credit;

  public LowerBoundTask(Problem problem, Atom atom, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    this.goal = goal;
    random = new SplittableRandom(problem.run().settings.strategy().seed() + 1);
    sizes = Ints.filled(MERGE_CHANCES.length, FIRST_SIZE);
  }

  @Override
  public void advance(long work) {
    for (credit += work; credit > 0 && !goal.isSettled(atom); ) {
      Probe current = probe != null ? probe : nextProbe();
      long before = current.spent();
      boolean finished = current.advance(Math.min(Math.max(credit, 0), patience), atom.upper());
      credit -= current.spent() - before + 1;
      if (whole) {
        atom.offer(current.solution());
      }
      probe = current;
      if (finished || (!whole && current.spent() > patience)) {
        resize(finished, current.spent());
        probe = null;
      }
    }
  }

  /** Sets the next size for this way of shrinking, and passes the turn on. */
  private void resize(boolean finished, long spent) {
    boolean easy = finished && spent < patience / EASY_DIVISOR;
    int step = 1 + sizes[turn] / (easy ? BOLD_STEP_DIVISOR : CAREFUL_STEP_DIVISOR);
    sizes[turn] = Math.max(LEAST_SIZE, sizes[turn] + (finished ? step : -step));
    patience += finished ? 0 : patience / PATIENCE_GROWTH_DIVISOR;
    turn = (turn + 1) % sizes.length;
  }

  private Probe nextProbe() {
    whole = sizes[turn] >= atom.graph.size() || !problem.has(Laws.Trait.CONTRACTION);
    if (whole) {
      return new Probe(problem, atom.graph, goal, "blocks engine: an atom");
    }
    Probe next = Probe.ofContraction(problem, atom, goal, sizes[turn], MERGE_CHANCES[turn], random);
    credit -= SET_UP_WORK * atom.graph.size() + next.setUpWork();
    return next;
  }
}
