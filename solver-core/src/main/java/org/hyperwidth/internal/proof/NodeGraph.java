package org.hyperwidth.internal.proof;

import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The graph whose nodes are the edges of a hypergraph, linked by the vertices that they share. */
final class NodeGraph {
  private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
  // Node v is an arc from v to its complement, so that disjoint paths are a flow.
  private final Graph<Integer, DefaultEdge> network = new DefaultDirectedGraph<>(DefaultEdge.class);
  private final Context context;

  NodeGraph(Hypergraph shape, Context context) {
    this.context = context;
    Flaw.unless(
        shape.edgeCount() <= Proof.MOST_PAIRED,
        "the obstruction has more edges than the limit of " + Proof.MOST_PAIRED);
    for (int node = 0; node < shape.edgeCount(); node++) {
      graph.addVertex(node);
      Graphs.addEdgeWithVertices(network, node, ~node);
    }
    for (int v = 0; v < shape.vertexCount(); v++) {
      Flaw.unless(shape.degree(v) == 2, "a vertex does not lie in exactly two edges");
      int one = shape.incidentEdge(v, 0);
      int other = shape.incidentEdge(v, 1);
      graph.addEdge(one, other);
      network.addEdge(~one, other);
      network.addEdge(~other, one);
    }
  }

  void check(int k, boolean fractional) {
    int nodes = graph.vertexSet().size();
    Flaw.unless(
        k >= 2 && 2L * k <= nodes + 1, "k is below 2, or too large for the number of edges");
    Flaw.unless(
        !fractional || GraphTests.isBipartite(graph),
        "two colours cannot tell the edges of each vertex apart");
    // A cut of fewer than k nodes misses one of the first k, and parts the first such from a later
    // node.
    for (int from = 0; from < k; from++) {
      for (int to = from + 1; to < nodes; to++) {
        context.checkpoint();
        Flaw.unless(areJoined(from, to, k), "fewer than k edges separate two others");
      }
    }
  }

  private boolean areJoined(int from, int to, int k) {
    return graph.containsEdge(from, to)
        || Graphs.neighborListOf(graph, from).stream()
                .filter(via -> graph.containsEdge(via, to))
                .count()
            >= k
        // With capacities of 1, each double is a small whole number.
        || new EdmondsKarpMFImpl<>(network).getMaximumFlowValue(~from, to) >= k;
  }
}
