package org.hyperwidth.plugins.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * A lower bound from balanced separators. Keep only the vertices of degree 2: they form a graph
 * whose m nodes are the edges. Some bag of any decomposition leaves no component that touches more
 * than m/2 nodes. If the graph is k-connected and 2k ≤ m + 1, a bag that fewer than k edges cover
 * leaves the other nodes connected, and they are too many. So the width is at least k. Fractional
 * covers are no lighter once the graph is made bipartite.
 */
final class ConnectivityBound {
  private static final int MAX_NODES = 400;

  private final Context context;
  private final BitSet[] neighbours;
  private final int[][] incidence;

  ConnectivityBound(Traces traces, CoverKind kind, Context context) {
    this.context = context;
    neighbours = new BitSet[traces.sets().length <= MAX_NODES ? traces.sets().length : 0];
    Arrays.setAll(neighbours, unused -> new BitSet());
    incidence = neighbours.length > 0 ? traces.incidence() : new int[0][];
    if (neighbours.length > 0) {
      int[] colours = traces.twoColouring(incidence);
      for (int[] pair : incidence) {
        if (pair.length == 2
            && (kind == CoverKind.INTEGRAL || colours[pair[0]] != colours[pair[1]])) {
          neighbours[pair[0]].set(pair[1]);
          neighbours[pair[1]].set(pair[0]);
        }
      }
    }
  }

  /** Returns the best bound above the known one, or else the known one. */
  int above(int known) {
    for (int k = (neighbours.length + 1) / 2; k > Math.max(known, 1); k--) {
      BitSet core = core(k);
      if (2 * k <= core.cardinality() + 1 && isConnected(core, k)) {
        return k;
      }
    }
    return known;
  }

  /** Tells which vertices are links of the graph that gave the bound k. */
  IntPredicate links(int k) {
    BitSet core = core(k);
    return v ->
        incidence[v].length == 2
            && core.get(incidence[v][0])
            && core.get(incidence[v][1])
            && neighbours[incidence[v][0]].get(incidence[v][1]);
  }

  /** The largest subgraph in which every degree is at least k. */
  private BitSet core(int k) {
    BitSet core = new BitSet();
    core.set(0, neighbours.length);
    for (boolean shrunk = true; shrunk; ) {
      shrunk = false;
      for (int v = core.nextSetBit(0); v >= 0; v = core.nextSetBit(v + 1)) {
        if (neighbours[v].cardinality() < k || commonNeighbours(v, v, core) < k) {
          core.clear(v);
          shrunk = true;
        }
      }
    }
    return core;
  }

  private int commonNeighbours(int u, int v, BitSet core) {
    BitSet common = (BitSet) core.clone();
    common.and(neighbours[u]);
    common.and(neighbours[v]);
    return common.cardinality();
  }

  /** A cut of fewer than k nodes misses one of the first k, and parts it from a later node. */
  private boolean isConnected(BitSet core, int k) {
    int[] nodes = core.stream().toArray();
    Graph<Integer, DefaultEdge> network = null;
    for (int i = 0; i < k; i++) {
      for (int j = i + 1; j < nodes.length; j++) {
        if (!neighbours[nodes[i]].get(nodes[j]) && commonNeighbours(nodes[i], nodes[j], core) < k) {
          context.checkpoint();
          network = network == null ? network(core) : network;
          // Unit capacities keep the flow an exact integer.
          if (new DinicMFImpl<>(network).getMaximumFlowValue(~nodes[i], nodes[j]) < k - 0.5) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Node v becomes an arc from v to its complement, so that disjoint paths are a flow. */
  private Graph<Integer, DefaultEdge> network(BitSet core) {
    Graph<Integer, DefaultEdge> network = new DefaultDirectedGraph<>(DefaultEdge.class);
    int[] nodes = core.stream().toArray();
    for (int v : nodes) {
      network.addVertex(v);
      network.addVertex(~v);
      network.addEdge(v, ~v);
    }
    for (int v : nodes) {
      neighbours[v].stream().filter(core::get).forEach(u -> network.addEdge(~v, u));
    }
    return network;
  }
}
