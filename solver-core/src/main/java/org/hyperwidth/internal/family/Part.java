package org.hyperwidth.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;

/** An ear or an atom, with its upper bound and what shows it. Threads share it. */
final class Part {
  final CliqueGraph graph;

  /** What each series of rounds starts from. */
  final List<int[]> orders = new CopyOnWriteArrayList<>();

  private List<VertexSet> safest;
  private Rational safestBound;
  private Rational upper;
  private Alternatives shown;

  Part(CliqueGraph graph, int[] order, WidthFamily.Members members) {
    this.graph = graph;
    orders.add(order);
    safest = bags(order);
    safestBound = members.master(vertices()).add(safest);
    upper = safestBound;
    shown = new Alternatives(graph, List.of(safest), null);
  }

  VertexSet vertices() {
    return VertexSet.of(graph.vertices);
  }

  List<VertexSet> bags(int[] order) {
    return Arrays.stream(new CliqueTree(graph, order).bags).map(graph::bag).toList();
  }

  synchronized Rational upper() {
    return upper;
  }

  /** Returns the decomposition with the least bound of its own. */
  synchronized List<VertexSet> safest() {
    return safest;
  }

  /** Takes a decomposition on which every member keeps a bound. */
  synchronized void offer(List<VertexSet> bags, Rational bound) {
    if (bound.isLessThan(safestBound)) {
      safest = bags;
      safestBound = bound;
      upper = upper.min(bound);
    }
  }

  synchronized void offer(Alternatives alternatives, Rational bound) {
    if (bound.isLessThan(upper)) {
      upper = bound;
      shown = alternatives;
    }
  }

  /** Returns the plainest witness for a bound that the part is known to keep. */
  synchronized Alternatives within(Rational bound) {
    return bound.isLessThan(safestBound) ? shown : new Alternatives(graph, List.of(safest), null);
  }
}
