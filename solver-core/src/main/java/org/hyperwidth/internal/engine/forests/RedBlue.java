package org.hyperwidth.internal.engine.forests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.IntList;

/** The canonical partition at a node: its component is red, its adhesion X, and the rest blue. */
final class RedBlue {
  enum Colour {
    RED,
    X,
    BLUE
  }

  /** The three parts of a bag, which no edge joins. */
  record Balls(VertexSet x, VertexSet red, VertexSet blue) {}

  private final Backbone backbone;
  private final int node;
  private final VertexSet separator;

  RedBlue(Backbone backbone, int node) {
    this.backbone = backbone;
    this.node = node;
    separator = backbone.adhesion(node);
  }

  Colour of(int v) {
    return backbone.componentHas(node, v)
        ? Colour.RED
        : separator.contains(v) ? Colour.X : Colour.BLUE;
  }

  /** Returns the spines of the maximal context factors of the red and blue vertices together. */
  List<int[]> spines(EliminationForest forest) {
    List<int[]> spines = new ArrayList<>();
    for (Factor factor : Factor.maximal(forest, v -> !separator.contains(v))) {
      if (factor instanceof Factor.Context context) {
        spines.add(context.spine());
      }
    }
    return spines;
  }

  /** Cuts a spine into its maximal stretches of one colour. */
  List<int[]> intervals(int[] spine) {
    List<int[]> intervals = new ArrayList<>();
    for (int from = 0, to = 0; from < spine.length; from = to) {
      while (to < spine.length && of(spine[to]) == of(spine[from])) {
        to++;
      }
      intervals.add(Arrays.copyOfRange(spine, from, to));
    }
    return intervals;
  }

  /** The X-ball is what the bag connects to X. Each other component has one colour. */
  Balls balls(VertexSet bag, CliqueGraph graph, int[][] incidence) {
    IntList ball = new IntList();
    ball.addAll(bag.intersection(separator).toArray());
    boolean[] reached = new boolean[bag.size()];
    Arrays.stream(ball.toArray()).forEach(v -> reached[bag.indexOf(v)] = true);
    for (int i = 0; i < ball.size(); i++) {
      for (int clique : incidence[ball.get(i)]) {
        for (int v : graph.cliques[clique]) {
          int position = bag.indexOf(v);
          if (position >= 0 && !reached[position]) {
            reached[position] = true;
            ball.add(v);
          }
        }
      }
    }
    VertexSet rest = bag.filter(v -> !reached[bag.indexOf(v)]);
    return new Balls(
        VertexSet.of(ball.toArray()),
        rest.filter(v -> of(v) == Colour.RED),
        rest.filter(v -> of(v) == Colour.BLUE));
  }
}
