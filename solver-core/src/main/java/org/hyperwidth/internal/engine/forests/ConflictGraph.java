package org.hyperwidth.internal.engine.forests;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jgrapht.Graph;
import org.jgrapht.alg.color.ChordalGraphColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Joins the vertices whose stains meet. The stain of a vertex is the part of the backbone that
 * links its margin to those of its children. Subtrees of a tree make a chordal graph.
 *
 * @param edges pairs of vertices
 */
public record ConflictGraph(List<int[]> edges, int chromaticNumber) {
  private static final int MAX_PAIRS = 3_000_000;

  /** Returns nothing if the graph would be too large to build. */
  public static Optional<ConflictGraph> of(Backbone backbone, EliminationForest forest) {
    return build(backbone, forest)
        .map(
            graph ->
                new ConflictGraph(
                    graph.edgeSet().stream()
                        .map(e -> new int[] {graph.getEdgeSource(e), graph.getEdgeTarget(e)})
                        .toList(),
                    new ChordalGraphColoring<>(graph).getColoring().getNumberColors()));
  }

  static Optional<Graph<Integer, DefaultEdge>> build(Backbone backbone, EliminationForest forest) {
    int[][] stains = new int[forest.parent.length][];
    int[] stainedBy = Ints.filled(backbone.nodeCount(), -1);
    int[] load = new int[backbone.nodeCount()];
    long pairs = 0;
    for (int v = 0; v < stains.length; v++) {
      stains[v] = stain(backbone, forest, v, stainedBy);
      for (int x : stains[v]) {
        pairs += ++load[x];
      }
      if (pairs > MAX_PAIRS) {
        return Optional.empty();
      }
    }
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, stains.length).forEach(graph::addVertex);
    for (int[] meeting : Ints.transpose(stains, backbone.nodeCount())) {
      for (int i = 0; i < meeting.length; i++) {
        WorkerThread.checkpoint();
        for (int j = 0; j < i; j++) {
          graph.addEdge(meeting[j], meeting[i]);
        }
      }
    }
    return Optional.of(graph);
  }

  private static int[] stain(Backbone backbone, EliminationForest forest, int v, int[] stainedBy) {
    IntList ends = new IntList();
    ends.addAll(Ints.map(forest.children[v], backbone.marginOf));
    ends.add(backbone.marginOf[v]);
    int top = Arrays.stream(ends.toArray()).reduce(backbone::lowestCommonAncestor).orElseThrow();
    IntList stain = new IntList();
    stain.add(top);
    stainedBy[top] = v;
    for (int end : ends.toArray()) {
      for (int x = end; stainedBy[x] != v; x = backbone.parent[x]) {
        stainedBy[x] = v;
        stain.add(x);
      }
    }
    return stain.toArray();
  }
}
