package org.hyperwidth.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.posed.BoundPart;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Solution.ValuedBag;
import org.hyperwidth.internal.search.Progress;

/**
 * Rebuilds a decomposition so that its top holds just the outputs. The bags are cut down once to
 * the outputs, and once to each bound part with its neighbours. Some bag holds those neighbours, so
 * the trees can be linked there, and no bag grows.
 */
final class OutputsFirst {
  private final List<ValuedBag> bags = new ArrayList<>();
  private final IntList parents = new IntList();

  private OutputsFirst() {}

  /**
   * Takes the value of each old bag for the pieces of it, until the operator finds a better one.
   */
  static Progress of(
      Progress found, Hypergraph shape, VertexSet free, UnaryOperator<ValuedBag> revalue) {
    List<ValuedBag> top =
        found.bags().stream()
            .map(bag -> cut(bag, free))
            .filter(bag -> !bag.vertices().isEmpty())
            .toList();
    if (top.isEmpty()) {
      return found;
    }
    OutputsFirst tree = new OutputsFirst();
    tree.add(top, -1);
    int[] firstNode = new int[shape.vertexCount()];
    for (int node = tree.bags.size() - 1; node >= 0; node--) {
      for (int v : tree.bags.get(node).vertices().toArray()) {
        firstNode[v] = node;
      }
    }
    int[][] holders =
        Ints.transpose(
            found.bags().stream().map(bag -> bag.vertices().toArray()).toArray(int[][]::new),
            shape.vertexCount());
    for (BoundPart part : BoundPart.all(shape, free)) {
      VertexSet own = part.vertices().union(part.outputs());
      List<ValuedBag> below =
          part.vertices().stream()
              .flatMap(v -> Arrays.stream(holders[v]))
              .distinct()
              .mapToObj(b -> cut(found.bags().get(b), own))
              .sorted(Comparator.comparing(bag -> !bag.vertices().containsAll(part.outputs())))
              .toList();
      if (!below.isEmpty()) {
        tree.add(below, part.outputs().stream().map(v -> firstNode[v]).max().orElse(0));
      }
    }
    return found
        .with(tree.bags.stream().map(revalue).toList(), found.budget(), null)
        .asTree(tree.parents.toArray());
  }

  /** The same for bags without values. */
  static Decomposition of(Decomposition tree, Hypergraph shape, VertexSet free) {
    List<ValuedBag> bags =
        tree.bags().stream()
            .map(bag -> new ValuedBag(bag.vertices(), BagValue.of(Rational.ZERO)))
            .toList();
    return of(Progress.of(new Goal(null, Rational.ZERO), bags), shape, free, bag -> bag)
        .arranged(shape)
        .decomposition(CoverKind.NONE);
  }

  private static ValuedBag cut(ValuedBag bag, VertexSet kept) {
    return new ValuedBag(bag.vertices().filter(kept::contains), bag.value());
  }

  /** The first bag, or one that holds it, goes under the parent. */
  private void add(List<ValuedBag> pieces, int parent) {
    VertexSet all =
        VertexSet.of(pieces.stream().flatMapToInt(bag -> bag.vertices().stream()).toArray());
    JoinTree tree =
        new JoinTree(
            pieces.stream()
                .map(bag -> bag.vertices().stream().map(all::indexOf).toArray())
                .toArray(int[][]::new),
            all.size());
    int offset = bags.size();
    for (int node = 0; node < tree.bagAt.length; node++) {
      bags.add(pieces.get(tree.bagAt[node]));
      parents.add(node == 0 ? parent : offset + tree.parent[node]);
    }
  }
}
