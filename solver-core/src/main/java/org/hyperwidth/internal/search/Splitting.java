package org.hyperwidth.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hyperwidth.Engine;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.graph.MinimumFill;
import org.hyperwidth.internal.lower.Degeneracy;
import org.hyperwidth.internal.lower.SafeSeparators;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.upper.GreedyOrder;

/**
 * Replaces an atom by minors that are solved on their own, and passes their solutions back to it.
 */
final class Splitting {
  // A smaller atom is solved sooner than it is split, and a larger one has no room for bit sets.
  private static final int LEAST_SIZE = 40;
  private static final int MOST_SIZE = 4_000;
  private static final long MOST_GREEDY_WORK = 500_000;

  /** An atom, and the problem whose vertices it has. */
  record Part(Problem problem, Atom atom, boolean isWhole) {}

  private final Problem problem;
  private final Atom atom;
  private final SafeSeparators.Split split;
  private final List<Part> parts = new ArrayList<>();

  private Splitting(Problem problem, Atom atom, SafeSeparators.Split split) {
    // Any thread may find a solution, so the gluing has an evaluator of its own.
    this.problem = problem.reopened(problem.run());
    this.atom = atom;
    this.split = split;
    for (SafeSeparators.Piece piece : split.pieces()) {
      Solution first =
          Solution.of(
              piece.problem(), piece.graph(), MinimumFill.orderOrByDegree(piece.graph()), null);
      parts.add(new Part(piece.problem(), new Atom(piece.graph(), first, this::glue), false));
    }
    glue();
  }

  /**
   * Returns the parts to solve first, which may be none. With covers, or with twins that count, a
   * contraction is mostly narrower than the atom, so that solving it would settle nothing.
   */
  static List<Part> of(Part whole, Goal goal) {
    Problem problem = whole.problem;
    Atom atom = whole.atom;
    Engine engine = problem.run().settings.strategy().engine();
    if (!whole.isWhole
        || (engine != Engine.AUTO && engine != Engine.BLOCKS)
        || !problem.has(Laws.Trait.CONTRACTION)
        || !problem.has(Laws.Trait.INVARIANT)
        || problem.function().coverKind() != CoverKind.NONE
        || atom.graph.size() < LEAST_SIZE
        || atom.graph.size() > MOST_SIZE
        || goal.isSettled(atom)) {
      return List.of();
    }
    Degeneracy.raise(problem, atom, new BitGraph(atom.graph), goal);
    if (goal.isSettled(atom)) {
      return List.of();
    }
    SplittableRandom random = new SplittableRandom(problem.run().settings.strategy().seed());
    SafeSeparators.Split split =
        SafeSeparators.of(
            problem, atom, goal, (piece, attempt) -> order(piece, attempt, goal, random));
    return split.pieces().size() == 1 && split.bags().isEmpty()
        ? List.of()
        : new Splitting(problem, atom, split).parts;
  }

  private static int[] order(
      SafeSeparators.Piece piece, int attempt, Goal goal, SplittableRandom random) {
    int[] byDegree = MinimumDegree.order(piece.graph());
    if (attempt == 0
        || GreedyOrder.work(piece.graph(), CliqueTree.largestBag(piece.graph(), byDegree))
            > MOST_GREEDY_WORK) {
      return byDegree;
    }
    BitGraph bits = new BitGraph(piece.graph());
    return GreedyOrder.of(
        bits,
        piece.problem().screen(bits, Limit.atMost(goal.lower())),
        random,
        2 * attempt - 2,
        piece.problem().run());
  }

  private synchronized void glue() {
    List<int[]> bags = new ArrayList<>(split.bags());
    for (int i = 0; i < parts.size(); i++) {
      Atom part = parts.get(i).atom;
      if (!part.upper().isLessThan(atom.upper())) {
        return;
      }
      for (int[] bag : new CliqueTree(part.graph, part.best().order()).bags) {
        bags.add(Ints.map(bag, split.pieces().get(i).origin()));
      }
    }
    atom.tryOrder(problem, new JoinTree(bags.toArray(new int[0][]), atom.graph.size()).order);
  }
}
