package org.hyperwidth.plugins.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.plugins.fractional.FractionalCover;

/** What the masters of one hypergraph share: its edges, and ρ* as a cap on every member. */
final class Parts {
  final Hypergraph hypergraph;
  final Context context;

  private final BagEvaluator fractionalCover;

  Parts(Hypergraph hypergraph, Context context) {
    this.hypergraph = hypergraph;
    this.context = context;
    fractionalCover = FractionalCover.inJava(hypergraph, context);
  }

  Rational cap(VertexSet bag) {
    return fractionalCover.estimate(bag).value();
  }

  /** Returns the distinct traces of the edges on a part, as positions in it. */
  List<int[]> edges(VertexSet part) {
    return part.stream()
        .flatMap(
            v -> IntStream.range(0, hypergraph.degree(v)).map(i -> hypergraph.incidentEdge(v, i)))
        .distinct()
        .mapToObj(e -> hypergraph.edge(e).intersection(part))
        .distinct()
        .map(trace -> positions(part, trace))
        .toList();
  }

  static int[] positions(VertexSet part, VertexSet subset) {
    return subset.stream().map(part::indexOf).toArray();
  }

  /** Raises each weight in turn as far as its edges allow. A heavier member is a stronger one. */
  static void saturate(Rational[] weights, List<int[]> edges, Predicate<Rational> allowed) {
    for (int v = 0; v < weights.length; v++) {
      Rational room = Rational.ONE;
      for (int[] edge : edges) {
        if (Arrays.binarySearch(edge, v) >= 0) {
          room =
              room.min(
                  Arrays.stream(edge)
                      .mapToObj(u -> weights[u])
                      .reduce(Rational.ONE, Rational::minus));
        }
      }
      weights[v] = allowed.test(weights[v].plus(room)) ? weights[v].plus(room) : weights[v];
    }
  }

  static void checkEdges(Hypergraph hypergraph, BagEvaluator member) {
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      Rational value = member.evaluate(hypergraph.edge(e)).value();
      if (Rational.ONE.isLessThan(value)) {
        throw new IllegalArgumentException(
            "edge " + hypergraph.edgeName(e) + " has the value " + value + ", above 1");
      }
    }
  }
}
