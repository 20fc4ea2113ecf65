package org.hyperwidth.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.problem.Evidence;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Proved bounds, and the bags of a decomposition whose width is the upper one. Not yet verified.
 *
 * @param evidence where the lower bound came from
 * @param exceeded whether the width is proved larger than the number asked about
 * @param forest the forest behind the bags, on the primal graph, if a budget made it matter
 * @param parents the parent of each bag, or null while the bags are not arranged as a tree
 */
public record Progress(
    Rational lower,
    Evidence evidence,
    boolean exceeded,
    Rational upper,
    List<Solution.ValuedBag> bags,
    BudgetStatus budget,
    @Nullable EliminationForest forest,
    int @Nullable [] parents) {

  public static Progress of(Goal goal, List<Solution.ValuedBag> bags) {
    Rational lower = goal.lower();
    boolean exceeded = goal.isExceeded();
    return new Progress(
        lower,
        goal.evidence(),
        exceeded,
        Solution.widest(bags),
        bags,
        BudgetStatus.KEPT,
        null,
        null);
  }

  /** Takes a tree whose root matters, and values each bag by the size of its cover. */
  static Progress of(Goal goal, Decomposition tree) {
    return of(
            goal,
            tree.bags().stream()
                .map(
                    bag ->
                        new Solution.ValuedBag(
                            bag.vertices(), BagValue.of(requireNonNull(bag.cover()))))
                .toList())
        .asTree(tree.bags().stream().mapToInt(Decomposition.Bag::parent).toArray());
  }

  public Progress asTree(int[] parentOfEach) {
    return new Progress(lower, evidence, exceeded, upper, bags, budget, forest, parentOfEach);
  }

  /** Returns the same witness with what the goal has proved by now. */
  Progress under(Goal goal) {
    Rational bound = goal.lower();
    boolean beyond = goal.isExceeded();
    return new Progress(bound, goal.evidence(), beyond, upper, bags, budget, forest, parents);
  }

  /** Arranges the bags as a tree unless they are one, and drops those that lie inside another. */
  public Progress arranged(Hypergraph hypergraph) {
    if (parents != null) {
      return this;
    }
    int[][] members = new int[bags.size()][];
    Arrays.setAll(members, b -> bags.get(b).vertices().toArray());
    JoinTree tree = new JoinTree(members, hypergraph.vertexCount());
    return with(Arrays.stream(tree.bagAt).mapToObj(bags::get).toList(), budget, forest)
        .asTree(tree.parent);
  }

  /** The bags must be arranged. */
  public Decomposition decomposition(CoverKind covers) {
    List<Decomposition.Bag> nodes = new ArrayList<>();
    for (Solution.ValuedBag bag : bags) {
      nodes.add(
          new Decomposition.Bag(
              requireNonNull(parents)[nodes.size()],
              bag.vertices(),
              covers == CoverKind.NONE ? null : bag.value().cover()));
    }
    return new Decomposition(nodes);
  }

  public Progress with(
      List<Solution.ValuedBag> newBags,
      BudgetStatus newBudget,
      @Nullable EliminationForest newForest) {
    return new Progress(
        lower, evidence, exceeded, Solution.widest(newBags), newBags, newBudget, newForest, null);
  }
}
