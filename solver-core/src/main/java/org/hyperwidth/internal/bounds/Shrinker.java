package org.hyperwidth.internal.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/**
 * Makes a smaller hypergraph that is no wider, by the steps that the function's laws allow: fusing
 * adjacent vertices, and merging the edges of a vertex (the dilutions of Lanzinger, PODS 2022). It
 * takes the vertices with the fewest neighbours first, since they tend to matter least.
 */
final class Shrinker {
  private final List<BitSet> edges = new ArrayList<>();
  private final BitSet[] holders;
  private final BitSet alive = new BitSet();
  private final boolean mayMerge;
  private final SplittableRandom random;

  Shrinker(Hypergraph hypergraph, int[] vertices, boolean mayMerge, SplittableRandom random) {
    this.mayMerge = mayMerge;
    this.random = random;
    holders = new BitSet[vertices.length];
    alive.set(0, vertices.length);
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int v = 0; v < vertices.length; v++) {
      holders[v] = new BitSet();
      for (int i = 0; i < hypergraph.degree(vertices[v]); i++) {
        int e =
            numbers.computeIfAbsent(
                hypergraph.incidentEdge(vertices[v], i), unused -> edges.size());
        if (e == edges.size()) {
          edges.add(new BitSet());
        }
        edges.get(e).set(v);
        holders[v].set(e);
      }
    }
  }

  /** Returns a connected hypergraph with at most this many vertices, given a connected one. */
  Hypergraph shrink(int size, double mergeChance) {
    double[] noise = random.doubles(holders.length, 1, 1.3).toArray();
    Queue<double[]> queue = new PriorityQueue<>(Comparator.comparingDouble(entry -> entry[0]));
    alive.stream().forEach(v -> queue.add(new double[] {0, v}));
    for (int left = holders.length; left > size; ) {
      double[] entry = queue.remove();
      int v = (int) entry[1];
      BitSet around = around(v);
      double key = isRedundant(v, around) ? 0 : around.cardinality() * noise[v];
      if (alive.get(v) && key > entry[0]) {
        queue.add(new double[] {key, v});
      } else if (alive.get(v)) {
        if (key > 0 && mayMerge && random.nextDouble() < mergeChance) {
          merge(v, around);
        } else if (key > 0) {
          fuse(v, around);
        }
        delete(v);
        left--;
        around.stream().forEach(u -> queue.add(new double[] {0, u}));
      }
    }
    int[] number = new int[holders.length];
    int[] kept = alive.stream().toArray();
    for (int i = 0; i < kept.length; i++) {
      number[kept[i]] = i;
    }
    return Hypergraph.numbered(
        kept.length,
        edges.stream()
            .filter(edge -> !edge.isEmpty())
            .map(edge -> VertexSet.of(edge.stream().map(v -> number[v]).toArray()))
            .toList());
  }

  private BitSet around(int v) {
    BitSet around = new BitSet();
    for (int e = holders[v].nextSetBit(0); e >= 0; e = holders[v].nextSetBit(e + 1)) {
      around.or(edges.get(e));
    }
    around.clear(v);
    return around;
  }

  /**
   * A cover pays nothing for a vertex that has a twin, or whose neighbours share an edge with it.
   */
  private boolean isRedundant(int v, BitSet around) {
    int size = around.cardinality();
    return size == 0
        || (mayMerge
            && (holders[v].stream().anyMatch(e -> edges.get(e).cardinality() > size)
                || around.stream().anyMatch(u -> holders[u].equals(holders[v]))));
  }

  private void merge(int v, BitSet around) {
    BitSet old = (BitSet) holders[v].clone();
    old.stream().forEach(this::clear);
    int merged = old.nextSetBit(0);
    edges.get(merged).or(around);
    around.stream().forEach(u -> holders[u].set(merged));
    around.stream()
        .flatMap(u -> holders[u].stream())
        .filter(e -> e != merged && isInside(edges.get(e), around))
        .boxed()
        .toList()
        .forEach(this::clear);
  }

  private static boolean isInside(BitSet edge, BitSet set) {
    return edge.stream().allMatch(set::get);
  }

  private void clear(int e) {
    edges.get(e).stream().forEach(u -> holders[u].clear(e));
    edges.get(e).clear();
  }

  /** Fuses with the neighbour that shares the fewest neighbours, which loses the fewest edges. */
  private void fuse(int v, BitSet around) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int u = around.nextSetBit(0); u >= 0; u = around.nextSetBit(u + 1)) {
      BitSet common = around(u);
      double size = common.cardinality();
      common.and(around);
      double score = common.cardinality() + size / 4 + random.nextDouble();
      if (score < least) {
        least = score;
        best = u;
      }
    }
    for (int e = holders[v].nextSetBit(0); e >= 0; e = holders[v].nextSetBit(e + 1)) {
      edges.get(e).set(best);
    }
    holders[best].or(holders[v]);
  }

  private void delete(int v) {
    holders[v].stream().forEach(e -> edges.get(e).clear(v));
    holders[v].clear();
    alive.clear(v);
  }
}
