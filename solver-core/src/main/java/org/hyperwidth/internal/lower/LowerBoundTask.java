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
  private static final double[] MERGE_CHANCES = {1, 0, 1, 0.5};

  private final Problem problem;
  private final Atom atom;
  private final Goal goal;
  private final SplittableRandom random;
  private final int[] sizes;
  private @Nullable Probe probe;
  private boolean whole;
  private int turn;
  private long patience = 20_000;
  private long credit;

  public LowerBoundTask(Problem problem, Atom atom, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    this.goal = goal;
    random = new SplittableRandom(problem.run().settings.strategy().seed() + 1);
    sizes = Ints.filled(MERGE_CHANCES.length, 12);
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
        int step = 1 + sizes[turn] / (finished && current.spent() < patience / 8 ? 4 : 12);
        sizes[turn] = Math.max(4, sizes[turn] + (finished ? step : -step));
        patience += finished ? 0 : patience / 4;
        turn = (turn + 1) % sizes.length;
        probe = null;
      }
    }
  }

  private Probe nextProbe() {
    whole = sizes[turn] >= atom.graph.size() || !problem.has(Laws.Trait.CONTRACTION);
    if (whole) {
      return new Probe(problem, atom.graph, goal, "blocks engine: an atom");
    }
    Probe next = Probe.ofContraction(problem, atom, goal, sizes[turn], MERGE_CHANCES[turn], random);
    credit -= 30L * atom.graph.size() + next.setUpWork();
    return next;
  }
}
