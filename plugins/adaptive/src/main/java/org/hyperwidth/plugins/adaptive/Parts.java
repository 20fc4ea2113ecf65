package org.hyperwidth.plugins.adaptive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final Map<VertexSet, Rational> caps = new HashMap<>();

  Parts(Hypergraph hypergraph, Context context) {
    this.hypergraph = hypergraph;
    this.context = context;
    fractionalCover = FractionalCover.inJava(hypergraph, context);
  }

  Rational cap(VertexSet bag) {
    return caps.computeIfAbsent(bag, unused -> fractionalCover.estimate(bag).value());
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
    return subset.stream().map(part::indexOf).filter(place -> place >= 0).toArray();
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
