package org.hyperwidth.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * A piece of the primal graph, held as a union of cliques so that a large edge costs only its size.
 * Its vertices are numbered from 0.
 */
public final class CliqueGraph {
  /** The number of each vertex in the hypergraph. */
  public final int[] vertices;

  /** Non-empty and ascending. */
  public final int[][] cliques;

  public CliqueGraph(int[] vertices, int[][] cliques) {
    this.vertices = vertices;
    this.cliques = cliques;
  }

  /** Returns the primal graph. A vertex in no edge is left out, or becomes a clique of its own. */
  public static CliqueGraph of(Hypergraph hypergraph, boolean withIsolated) {
    int[] number = Ints.filled(hypergraph.vertexCount(), -1);
    boolean[] listed = new boolean[hypergraph.edgeCount()];
    IntList vertices = new IntList();
    List<int[]> cliques = new ArrayList<>();
    // Breadth-first numbering keeps neighbours close in memory, however the input is shuffled.
    for (int start = 0, head = 0; start < number.length; start++) {
      if (number[start] < 0 && (withIsolated || hypergraph.degree(start) > 0)) {
        number[start] = vertices.size();
        vertices.add(start);
        if (hypergraph.degree(start) == 0) {
          cliques.add(new int[] {number[start]});
        }
      }
      for (; head < vertices.size(); head++) {
        for (int i = 0; i < hypergraph.degree(vertices.get(head)); i++) {
          int edge = hypergraph.incidentEdge(vertices.get(head), i);
          if (!listed[edge]) {
            listed[edge] = true;
            cliques.add(renumber(hypergraph.edge(edge).toArray(), number, vertices));
          }
        }
      }
    }
    return new CliqueGraph(vertices.toArray(), cliques.toArray(new int[0][]));
  }

  private static int[] renumber(int[] clique, int[] number, IntList numbered) {
    WorkerThread.checkpoint();
    for (int v : clique) {
      if (number[v] < 0) {
        number[v] = numbered.size();
        numbered.add(v);
      }
    }
    return Ints.mapSorted(clique, number);
  }

  public int size() {
    return vertices.length;
  }

  /** The graph must not be empty. */
  public int[] largestClique() {
    int[] largest = cliques[0];
    for (int[] clique : cliques) {
      largest = clique.length > largest.length ? clique : largest;
    }
    return largest;
  }

  /** Returns the total size of the cliques. */
  public long incidenceCount() {
    long count = 0;
    for (int[] clique : cliques) {
      count += clique.length;
    }
    return count;
  }

  /** Returns, for each vertex, the cliques that hold it. */
  public int[][] incidence() {
    return Ints.transpose(cliques, size());
  }

  /** Returns the neighbours of each vertex, ascending. This costs the squares of the cliques. */
  public int[][] neighbours() {
    int[][] neighbours = incidence();
    int[] seenBy = Ints.filled(size(), -1);
    IntList around = new IntList();
    for (int v = 0; v < neighbours.length; v++) {
      WorkerThread.checkpoint();
      around.truncate(0);
      seenBy[v] = v;
      for (int c : neighbours[v]) {
        for (int u : cliques[c]) {
          if (seenBy[u] != v) {
            seenBy[u] = v;
            around.add(u);
          }
        }
      }
      neighbours[v] = around.toSortedArray();
    }
    return neighbours;
  }

  /** Translates vertices of this graph to those of the hypergraph. */
  public VertexSet bag(int[] members) {
    return VertexSet.of(Ints.map(members, vertices));
  }

  /**
   * Returns the translation back from the hypergraph, which drops vertices that this graph lacks.
   */
  public UnaryOperator<int[]> localiser() {
    int[] byNumber = Ints.sortedByKey(vertices);
    int[] numbers = Ints.map(byNumber, vertices);
    return members -> {
      IntList local = new IntList();
      for (int v : members) {
        int position = Arrays.binarySearch(numbers, v);
        if (position >= 0) {
          local.add(byNumber[position]);
        }
      }
      return local.toSortedArray();
    };
  }

  /** Builds graphs from cliques over the vertices of this one, each in time for its own size. */
  public final class Cutter {
    private final int[] number = Ints.filled(size(), -1);

    public Piece cut(List<int[]> pieceCliques) {
      IntList members = new IntList();
      int[][] renumbered = new int[pieceCliques.size()][];
      for (int c = 0; c < renumbered.length; c++) {
        renumbered[c] = renumber(pieceCliques.get(c), number, members);
      }
      int[] origin = members.toArray();
      for (int v : origin) {
        number[v] = -1;
      }
      return new Piece(new CliqueGraph(Ints.map(origin, vertices), renumbered), origin);
    }
  }

  /** A graph cut out of another, and the number that each of its vertices has there. */
  public record Piece(CliqueGraph graph, int[] origin) {}
}
