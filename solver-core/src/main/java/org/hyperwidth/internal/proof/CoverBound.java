package org.hyperwidth.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;

/**
 * Shows that every cover of a bag is too heavy, by packings that it checks. For whole edges it may
 * first split into cases, by the edge that covers some vertex.
 */
final class CoverBound {
  private static final int MOST_REMEMBERED = 1_000_000;

  private final Hypergraph shape;
  private final BitSet[] edges;
  private final BitSet[] around;
  private final Guesses guesses;
  private final HeavyPackings heavy;
  private final boolean wholeEdges;
  private final Limit limit;
  private final Context context;
  // For each number of edges, whether a set needs more.
  private final Map<Long, Map<BitSet, Boolean>> remembered = new HashMap<>();

  CoverBound(Hypergraph shape, boolean wholeEdges, Limit limit, Context context) {
    this.shape = shape;
    this.wholeEdges = wholeEdges;
    this.limit = limit;
    this.context = context;
    edges =
        IntStream.range(0, shape.edgeCount())
            .mapToObj(e -> Sets.of(shape.edge(e)))
            .toArray(BitSet[]::new);
    around = Sets.closedNeighbourhoods(shape);
    guesses = new Guesses(shape, edges);
    heavy = new HeavyPackings(shape.vertexCount(), edges, limit);
  }

  boolean exceeds(BitSet bag) {
    if (!limit.admits(Rational.of(independentVertices(bag)))) {
      return true;
    }
    if (limit.admits(Rational.of(guesses.coverSize(bag)))) {
      return false;
    }
    return wholeEdges
        ? needsMoreThan(limit.largestInteger(), bag)
        : !limit.admits(packed(heavy.propose(bag), bag));
  }

  private boolean needsMoreThan(long count, BitSet set) {
    if (independentVertices(set) > count) {
      return true;
    }
    if (set.cardinality() <= count) {
      return false;
    }
    context.checkpoint();
    Map<BitSet, Boolean> known = remembered.computeIfAbsent(count, unused -> new HashMap<>());
    Boolean answer = known.get(set);
    if (answer == null) {
      answer =
          Rational.of(count).isLessThan(packed(guesses.evenPacking(set), set))
              || needsMoreInEachCase(count, set);
      if (known.size() == MOST_REMEMBERED) {
        known.clear();
      }
      known.put(set, answer);
    }
    return answer;
  }

  /**
   * Some edge covers the vertex. One that covers less of the set than another is no better case.
   */
  private boolean needsMoreInEachCase(long count, BitSet set) {
    int vertex = guesses.rarest(set);
    List<BitSet> traces = new ArrayList<>();
    for (int i = 0; i < shape.degree(vertex); i++) {
      traces.add(Sets.common(edges[shape.incidentEdge(vertex, i)], set));
    }
    traces.sort(Comparator.comparingInt(BitSet::cardinality).reversed());
    List<BitSet> rests = new ArrayList<>();
    for (BitSet trace : traces) {
      if (Sets.meetsAll(trace, rests)) {
        rests.add(Sets.minus(set, trace));
      }
    }
    return rests.stream().allMatch(rest -> needsMoreThan(count - 1, rest));
  }

  /** Counts some vertices of which no two share an edge. */
  private int independentVertices(BitSet bag) {
    int count = 0;
    for (BitSet rest = Sets.copy(bag); !rest.isEmpty(); count++) {
      rest.andNot(around[rest.nextSetBit(0)]);
    }
    return count;
  }

  /**
   * Whatever the weights are, no cover is lighter than their total over the load of the fullest
   * edge.
   */
  private Rational packed(long[] weights, BitSet bag) {
    long total = 0;
    long fullest = 1;
    long[] loads = new long[edges.length];
    for (int v = bag.nextSetBit(0); v >= 0; v = bag.nextSetBit(v + 1)) {
      long weight = Math.max(0, weights[v]);
      // No load is above the total, so this guards them too.
      total = Math.addExact(total, weight);
      for (int i = 0; i < shape.degree(v); i++) {
        loads[shape.incidentEdge(v, i)] += weight;
        fullest = Math.max(fullest, loads[shape.incidentEdge(v, i)]);
      }
    }
    return Rational.of(total, fullest);
  }
}
