package org.hyperwidth.internal.lower;

import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Ints;

/**
 * An atom with connected sets of vertices fused. Orders pass between contractions as ranks, one for
 * each vertex of the atom.
 */
final class Contraction {
  final Minor minor;
  final BitGraph graph;

  // For each vertex of the atom, the one of the bit graph that it is fused into.
  private final int[] classOf;

  Contraction(Minor atom) {
    minor = atom;
    graph = new BitGraph(atom.graph());
    classOf = Ints.inverse(graph.origin);
  }

  private Contraction(Minor minor, int[] labels) {
    this.minor = minor;
    graph = new BitGraph(minor.graph());
    classOf = Ints.map(labels, Ints.inverse(graph.vertices));
  }

  /** The two must be adjacent. */
  Contraction fused(int u, int v) {
    int[] label = new int[graph.size];
    for (int w = 0; w < label.length; w++) {
      int own = w == u ? v : w;
      label[w] = own > u ? own - 1 : own;
    }
    return new Contraction(
        minor.contracted(
            Ints.map(Ints.inverse(graph.origin), label), graph.size - 1, Ints.range(graph.size)),
        Ints.map(classOf, label));
  }

  int classOf(int vertexOfTheAtom) {
    return classOf[vertexOfTheAtom];
  }

  /** Returns some vertex of the atom that is fused into this one. */
  int memberOf(int v) {
    int member = 0;
    while (classOf[member] != v) {
      member++;
    }
    return member;
  }

  /** A class goes when its last member does. Then each bag lies inside a contracted one. */
  int[] order(int[] ranks) {
    int[] last = new int[graph.size];
    for (int v = 0; v < ranks.length; v++) {
      last[classOf[v]] = Math.max(last[classOf[v]], ranks[v]);
    }
    return Ints.sortedByKey(last);
  }

  int[] ranks(int[] order) {
    return Ints.map(classOf, Ints.inverse(order));
  }

  /** Takes an order in the numbers of the minor's graph, as an engine returns it. */
  int[] ranksOfFound(int[] order) {
    return ranks(Ints.map(order, Ints.inverse(graph.origin)));
  }
}
