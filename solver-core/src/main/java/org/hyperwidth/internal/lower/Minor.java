package org.hyperwidth.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Lineage;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Step;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.worker.WorkerThread;

/** A connected hypergraph that is no wider than the input, and the graph to search it on. */
record Minor(Problem problem, CliqueGraph graph, String description) {
  static Minor of(Problem problem, String description) {
    return new Minor(problem, problem.primalGraph(), description);
  }

  int size() {
    return graph.size();
  }

  /**
   * Fuses connected sets of vertices and deletes others. The function must allow contraction.
   *
   * @param label for each vertex of the graph, a number below the count, or -1 to delete it
   * @param sources vertices such that every edge with two labels holds one of them
   */
  Minor contracted(int[] label, int count, int[] sources) {
    Hypergraph hypergraph = problem.hypergraph();
    IntUnaryOperator labelOfNamed = byName(label);
    BitSet met = new BitSet();
    for (int source : Ints.map(sources, graph.vertices)) {
      for (int i = 0; i < hypergraph.degree(source); i++) {
        met.set(hypergraph.incidentEdge(source, i));
      }
    }
    Set<VertexSet> edges = new LinkedHashSet<>();
    for (int e = met.nextSetBit(0); e >= 0; e = met.nextSetBit(e + 1)) {
      WorkerThread.checkpoint();
      edges.add(VertexSet.of(labels(hypergraph.edge(e), labelOfNamed)));
    }
    return of(
        problem.shrunk(
            Hypergraph.numbered(count, List.copyOf(edges)), fusions(graph.vertices, label, count)),
        description);
  }

  private static int[] labels(VertexSet edge, IntUnaryOperator labelOfNamed) {
    int[] labels = edge.toArray();
    Arrays.setAll(labels, i -> labelOfNamed.applyAsInt(labels[i]));
    return Ints.filter(labels, own -> own >= 0);
  }

  /** Looks labels up by the hypergraph's numbers, at a cost that follows the size of the graph. */
  private IntUnaryOperator byName(int[] label) {
    VertexSet names = VertexSet.of(graph.vertices);
    int[] sorted = Ints.map(Ints.sortedByKey(graph.vertices), label);
    return v -> {
      int place = names.indexOf(v);
      return place < 0 ? -1 : sorted[place];
    };
  }

  private static Supplier<Lineage.Stage> fusions(int[] vertices, int[] label, int count) {
    return () -> {
      int[] kept = IntStream.range(0, label.length).filter(v -> label[v] >= 0).toArray();
      int[] names = Ints.map(kept, vertices);
      int[] survivors = new int[count];
      List<Step> steps = new ArrayList<>();
      int[][] groups = Ints.group(Ints.map(kept, label), count);
      for (int i = 0; i < count; i++) {
        int into = names[groups[i][0]];
        survivors[i] = into;
        if (groups[i].length > 1) {
          steps.add(
              new Step.Fuse(into, VertexSet.of(Ints.map(groups[i], names)).filter(v -> v != into)));
        }
      }
      return new Lineage.Stage(VertexSet.of(names), steps, survivors);
    };
  }

  /** Returns the largest atom, which most likely has the width. There is none if it is acyclic. */
  Optional<Minor> largestAtom() {
    return Atoms.of(Ears.of(graph).core()).stream()
        .filter(atom -> atom.size() > 0)
        .max(Comparator.comparingInt(CliqueGraph::size))
        .map(atom -> new Minor(problem, atom, description));
  }
}
