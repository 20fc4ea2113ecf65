package org.hyperwidth.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.internal.worker.WorkerThread;

/** A graph as an adjacency matrix, its vertices renumbered by rising degree. */
public final class BitGraph {
  public final int size;
  public final int words;

  /** Open neighbourhoods; callers leave them unchanged. */
  public final long[][] neighbours;

  /** The number of each vertex in the hypergraph. */
  public final int[] vertices;

  /** The number of each vertex in the graph that this one was made from. */
  public final int[] origin;

  public BitGraph(CliqueGraph graph) {
    size = graph.size();
    words = Math.max(1, (size + 63) / 64);
    long[][] unsorted = matrix(graph, Ints.range(size));
    int[] degrees = new int[size];
    for (int v = 0; v < size; v++) {
      degrees[v] = Bits.size(unsorted[v]);
    }
    origin = Ints.sortedByKey(degrees);
    vertices = Ints.map(origin, graph.vertices);
    neighbours = matrix(graph, Ints.inverse(origin));
  }

  private long[][] matrix(CliqueGraph graph, int[] number) {
    long[][] matrix = new long[size][words];
    for (int[] clique : graph.cliques) {
      WorkerThread.checkpoint();
      long[] mask = setOf(Ints.map(clique, number));
      for (int v : clique) {
        Bits.addAll(matrix[number[v]], mask);
        Bits.remove(matrix[number[v]], number[v]);
      }
    }
    return matrix;
  }

  public long[] none() {
    return new long[words];
  }

  public long[] all() {
    return setOf(Ints.range(size));
  }

  public long[] setOf(int[] members) {
    long[] set = none();
    for (int v : members) {
      Bits.add(set, v);
    }
    return set;
  }

  /** Returns N(set): the vertices outside it that have a neighbour in it. */
  public long[] neighbourhood(long[] set) {
    long[] around = none();
    for (int v = Bits.next(set, 0); v >= 0; v = Bits.next(set, v + 1)) {
      Bits.addAll(around, neighbours[v]);
    }
    Bits.removeAll(around, set);
    return around;
  }

  /** Returns the candidates that have a neighbour in a set. */
  public long[] touching(long[] candidates, long[] set) {
    long[] touching = none();
    for (int v = Bits.next(candidates, 0); v >= 0; v = Bits.next(candidates, v + 1)) {
      if (Bits.intersect(neighbours[v], set)) {
        Bits.add(touching, v);
      }
    }
    return touching;
  }

  /** Returns the components of the subgraph that a set induces. */
  public List<long[]> components(long[] set) {
    List<long[]> components = new ArrayList<>();
    long[] rest = set.clone();
    long[] frontier = none();
    for (int v = Bits.next(rest, 0); v >= 0; v = Bits.next(rest, v)) {
      long[] component = none();
      Bits.add(component, v);
      spread(component, rest, frontier);
      components.add(component);
    }
    return components;
  }

  /** Grows a set by all that it reaches within "rest", and takes the result out of "rest". */
  public void spread(long[] set, long[] rest, long[] frontier) {
    long left = 0;
    for (int w = 0; w < words; w++) {
      frontier[w] = set[w];
      rest[w] &= ~set[w];
      left |= rest[w];
    }
    for (int at = 0; at < words && left != 0; ) {
      if (frontier[at] == 0) {
        at++;
        continue;
      }
      long[] around = neighbours[64 * at + Long.numberOfTrailingZeros(frontier[at])];
      frontier[at] &= frontier[at] - 1;
      left = 0;
      for (int w = 0; w < words; w++) {
        long fresh = around[w] & rest[w];
        frontier[w] |= fresh;
        set[w] |= fresh;
        rest[w] ^= fresh;
        left |= rest[w];
      }
      at = 0;
    }
  }
}
