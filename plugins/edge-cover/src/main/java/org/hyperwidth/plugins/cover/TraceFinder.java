package org.hyperwidth.plugins.cover;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.VertexSet;

/**
 * Cuts the edges of a hypergraph down to a bag, in time that does not follow the degree of hubs.
 */
final class TraceFinder {
  private static final int HUB_DEGREE = 200;
  private static final int CACHED_HUB_SETS = 10_000;

  private final Hypergraph hypergraph;
  private final Map<VertexSet, int[]> edgesOfHubs = new HashMap<>();
  // An edge in the high half and a position in the bag in the low half.
  private long[] pairs = new long[64];
  private int pairCount;

  TraceFinder(Hypergraph hypergraph) {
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
    if (hubCount > 8) {
      for (int h = 0; h < hubCount; h++) {
        addIncidences(bag[hubs[h]], hubs[h]);
      }
    } else if (hubCount > 0) {
      addHubs(bag, Arrays.copyOf(hubs, hubCount));
    }
    return group(bag.length);
  }

  private void addIncidences(int vertex, int position) {
    int degree = hypergraph.degree(vertex);
    if (degree == 0) {
      throw new InputException("no edge covers vertex " + hypergraph.vertexName(vertex));
    }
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
          TraceFinder finder = new TraceFinder(hypergraph);
          for (int i = 0; i < hubs.size(); i++) {
            finder.addIncidences(hubs.get(i), i);
          }
          return finder.group(hubs.size()).maximal().edges();
        });
  }

  private void add(int edge, int position) {
    if (pairCount == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * pairCount);
    }
    pairs[pairCount++] = (long) edge << 32 | position;
  }

  private Traces group(int size) {
    Arrays.sort(pairs, 0, pairCount);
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
}
