package org.hyperwidth.plugins.cover;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.VertexSet;

/**
 * Cuts the edges of a hypergraph down to a bag, in time that does not follow the degree of hubs.
 */
final class TraceFinder {
  private static final int HUB_DEGREE = 200;
  // Larger sets of hubs hardly ever recur.
  private static final int CACHED_HUBS = 8;
  // From this many incidences on, counting beats sorting.
  private static final int COUNTED_PAIRS = 1 << 18;
  private static final int CACHED_HUB_SETS = 10_000;

  private final Hypergraph hypergraph;
  private final Context context;
  private final Map<VertexSet, int[]> edgesOfHubs = new HashMap<>();
  // An edge in the high half and a position in the bag in the low half.
  private long[] pairs = new long[64];
  private int pairCount;

  TraceFinder(Hypergraph hypergraph, Context context) {
    this.context = context;
    this.hypergraph = hypergraph;
  }

  /** Position i of the array becomes vertex i. Every maximal trace is among the result. */
  Traces of(int[] bag) {
    int[] hubs = new int[bag.length];
    int hubCount = 0;
    pairCount = 0;
    for (int i = 0; i < bag.length; i++) {
      if (hypergraph.degree(bag[i]) > HUB_DEGREE) {
        hubs[hubCount++] = i;
      } else {
        addIncidences(bag[i], i);
      }
    }
    if (hubCount > CACHED_HUBS) {
      for (int h = 0; h < hubCount; h++) {
        addIncidences(bag[hubs[h]], hubs[h]);
      }
    } else if (hubCount > 0) {
      addHubs(bag, Arrays.copyOf(hubs, hubCount));
    }
    return group(bag.length);
  }

  /** Returns how many incidences {@link #of} would go through. */
  long cost(VertexSet bag) {
    long all = 0;
    long withoutHubs = 0;
    int hubs = 0;
    for (int i = 0; i < bag.size(); i++) {
      int degree = hypergraph.degree(bag.get(i));
      all += degree;
      withoutHubs += degree > HUB_DEGREE ? 0 : degree;
      hubs += degree > HUB_DEGREE ? 1 : 0;
    }
    return hubs > CACHED_HUBS ? all : withoutHubs;
  }

  static int degree(Hypergraph hypergraph, int vertex) {
    if (hypergraph.degree(vertex) == 0) {
      throw new InputException("no edge covers vertex " + hypergraph.vertexName(vertex));
    }
    return hypergraph.degree(vertex);
  }

  private void addIncidences(int vertex, int position) {
    int degree = degree(hypergraph, vertex);
    for (int i = 0; i < degree; i++) {
      add(hypergraph.incidentEdge(vertex, i), position);
    }
  }

  private void addHubs(int[] bag, int[] positions) {
    VertexSet hubs = VertexSet.of(Arrays.stream(positions).map(i -> bag[i]).toArray());
    IntStream met = Arrays.stream(pairs, 0, pairCount).mapToInt(pair -> (int) (pair >>> 32));
    for (int edge : IntStream.concat(met, Arrays.stream(edgesOf(hubs))).distinct().toArray()) {
      for (int position : positions) {
        if (hypergraph.edge(edge).contains(bag[position])) {
          add(edge, position);
        }
      }
    }
  }

  /** One edge for each maximal trace on the hubs alone. */
  private int[] edgesOf(VertexSet hubs) {
    if (edgesOfHubs.size() == CACHED_HUB_SETS) {
      edgesOfHubs.clear();
    }
    return edgesOfHubs.computeIfAbsent(
        hubs,
        unused -> {
          TraceFinder finder = new TraceFinder(hypergraph, context);
          for (int i = 0; i < hubs.size(); i++) {
            finder.addIncidences(hubs.get(i), i);
          }
          return finder.group(hubs.size()).maximal(context).edges();
        });
  }

  private void add(int edge, int position) {
    if (pairCount == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * pairCount);
    }
    pairs[pairCount++] = (long) edge << 32 | position;
  }

  private Traces group(int size) {
    sortPairs();
    int[][] sets = new int[pairCount][];
    int[] edges = new int[pairCount];
    int count = 0;
    for (int from = 0, to = 0; from < pairCount; from = to) {
      edges[count] = (int) (pairs[from] >>> 32);
      while (to < pairCount && pairs[to] >>> 32 == edges[count]) {
        to++;
      }
      sets[count] = new int[to - from];
      for (int i = from; i < to; i++) {
        sets[count][i - from] = (int) pairs[i];
      }
      count++;
    }
    return new Traces(size, Arrays.copyOf(sets, count), Arrays.copyOf(edges, count));
  }

  private void sortPairs() {
    if (pairCount < COUNTED_PAIRS) {
      Arrays.sort(pairs, 0, pairCount);
      return;
    }
    context.checkpoint();
    int[] next = new int[hypergraph.edgeCount() + 1];
    for (int i = 0; i < pairCount; i++) {
      next[(int) (pairs[i] >>> 32) + 1]++;
    }
    for (int e = 1; e < next.length; e++) {
      next[e] += next[e - 1];
    }
    long[] byEdge = new long[pairCount];
    for (int i = 0; i < pairCount; i++) {
      byEdge[next[(int) (pairs[i] >>> 32)]++] = pairs[i];
    }
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      context.checkpoint();
      Arrays.sort(byEdge, e == 0 ? 0 : next[e - 1], next[e]);
    }
    pairs = byEdge;
  }
}
