package org.hyperwidth;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;

/**
 * Hypertree width by trying every bag and every cover, for at most some 13 vertices. Sets are bit
 * masks.
 */
public final class HypertreeBruteForce {
  private final int[] edges;
  private final int width;
  private final Map<Integer, Boolean> known = new HashMap<>();

  private HypertreeBruteForce(int[] edges, int width) {
    this.edges = edges;
    this.width = width;
  }

  public static int width(Hypergraph h) {
    int[] edges = IntStream.range(0, h.edgeCount()).map(e -> BruteForce.mask(h.edge(e))).toArray();
    int all = Arrays.stream(edges).reduce(0, (a, b) -> a | b);
    return IntStream.iterate(0, k -> k + 1)
        .filter(k -> new HypertreeBruteForce(edges, k).hasForest(all))
        .findFirst()
        .orElseThrow();
  }

  /** No edge may join two subtrees, so each component of what first appears below gets its own. */
  private boolean hasForest(int below) {
    int component = Integer.lowestOneBit(below);
    while ((around(component) & below) != component) {
      component = around(component) & below;
    }
    return below == 0 || (hasTree(component) && hasForest(below & ~component));
  }

  private boolean hasTree(int below) {
    if (!known.containsKey(below)) {
      boolean found = false;
      for (int fresh = below; fresh > 0 && !found; fresh = (fresh - 1) & below) {
        int deeper = below & ~fresh;
        found = hasCover(around(below) & ~deeper, deeper, width) && hasForest(deeper);
      }
      known.put(below, found);
    }
    return known.get(below);
  }

  private boolean hasCover(int bag, int deeper, int count) {
    for (int edge : edges) {
      if (count > 0
          && (edge & Integer.lowestOneBit(bag)) != 0
          && (edge & deeper) == 0
          && hasCover(bag & ~edge, deeper, count - 1)) {
        return true;
      }
    }
    return bag == 0;
  }

  private int around(int set) {
    int all = set;
    for (int edge : edges) {
      all |= (edge & set) != 0 ? edge : 0;
    }
    return all;
  }
}
