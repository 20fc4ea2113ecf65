package org.hyperwidth.internal.engine.hypertree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.reduce.Twins;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * A hypergraph on bit sets, after the three reductions that keep the special condition's width: of
 * equal edges and of twins one stays, and a vertex in one edge goes. An edge inside another must
 * stay, since it may cover a bag where the larger one would take too much.
 */
public final class Board {
  final BitGraph graph;
  final long[][] edges;
  final int[][] edgesOf;
  private final Hypergraph hypergraph;
  private final Twins twins;
  private final int[] edgeNumbers;

  public Board(Hypergraph hypergraph) {
    this.hypergraph = hypergraph;
    Set<VertexSet> seen = new HashSet<>(List.of(VertexSet.EMPTY));
    edgeNumbers =
        IntStream.range(0, hypergraph.edgeCount()).filter(e -> seen.add(shared(e))).toArray();
    CliqueGraph whole = new CliqueGraph(Ints.range(hypergraph.vertexCount()), new int[0][]);
    twins =
        Twins.of(
            whole.new Cutter()
                .cut(Arrays.stream(edgeNumbers).mapToObj(e -> shared(e).toArray()).toList())
                .graph());
    graph = new BitGraph(twins.graph);
    int[] place = Ints.inverse(graph.origin);
    int[][] members =
        Arrays.stream(twins.graph.cliques).map(edge -> Ints.map(edge, place)).toArray(int[][]::new);
    edges = Arrays.stream(members).map(graph::setOf).toArray(long[][]::new);
    edgesOf = Ints.transpose(members, graph.size);
  }

  private VertexSet shared(int edge) {
    WorkerThread.checkpoint();
    return hypergraph.edge(edge).filter(v -> hypergraph.degree(v) > 1);
  }

  /** Translates a bag and its cover, still without the vertices that lie in one edge. */
  Decomposition.Bag bag(int parent, long[] members, int[] cover) {
    return new Decomposition.Bag(
        parent,
        twins.expand(VertexSet.of(Ints.map(Bits.members(members), graph.vertices))),
        Cover.of(Ints.map(cover, edgeNumbers)));
  }

  /**
   * Puts the vertices that lie in one edge back, at the highest bag that holds the rest of that
   * edge. By the special condition no bag above it uses the edge. If it does itself, it takes them,
   * and otherwise a new leaf does.
   */
  Decomposition complete(List<Decomposition.Bag> reduced) {
    List<Decomposition.Bag> bags = new ArrayList<>(reduced);
    int[] top = new int[hypergraph.vertexCount()];
    for (int node = bags.size() - 1; node >= 0; node--) {
      for (int v : bags.get(node).vertices().toArray()) {
        top[v] = node;
      }
    }
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      VertexSet edge = hypergraph.edge(e);
      if (shared(e).size() < edge.size()) {
        int home = bags.isEmpty() ? -1 : edge.stream().map(v -> top[v]).max().orElseThrow();
        if (home >= 0 && uses(bags.get(home), e)) {
          Decomposition.Bag bag = bags.get(home);
          bags.set(
              home, new Decomposition.Bag(bag.parent(), bag.vertices().union(edge), bag.cover()));
        } else {
          bags.add(new Decomposition.Bag(home, edge, Cover.of(e)));
        }
      }
    }
    return new Decomposition(
        bags.isEmpty() ? List.of(new Decomposition.Bag(-1, VertexSet.EMPTY, Cover.of())) : bags);
  }

  private static boolean uses(Decomposition.Bag bag, int edge) {
    Cover cover = requireNonNull(bag.cover());
    return IntStream.range(0, cover.size()).anyMatch(i -> cover.edge(i) == edge);
  }
}
