package org.hyperwidth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/** The blocks of a small hypergraph, straight from the definitions. Sets are bit masks. */
public final class FeasibleBlocks {
  private final int size;
  private final int all;
  private final int[] around;
  private final IntPredicate fits;
  private final Map<Integer, Boolean> known = new HashMap<>();

  public FeasibleBlocks(Hypergraph h, IntPredicate fits) {
    this.fits = fits;
    size = h.vertexCount();
    all = (1 << size) - 1;
    around = new int[size];
    for (int e = 0; e < h.edgeCount(); e++) {
      int edge = BruteForce.mask(h.edge(e));
      h.edge(e).stream().forEach(v -> around[v] |= edge);
    }
  }

  public static VertexSet set(int mask) {
    return VertexSet.of(IntStream.range(0, 31).filter(v -> (mask >> v & 1) != 0).toArray());
  }

  public boolean isConnected() {
    return components(all).size() == 1;
  }

  /** Returns the small feasible sets whose neighbourhood is a minimal separator. */
  public List<VertexSet> small() {
    return IntStream.range(1, all)
        .filter(block -> 2 * Integer.bitCount(block) + Integer.bitCount(separator(block)) <= size)
        .filter(block -> components(block).size() == 1)
        .filter(
            block ->
                components(all & ~block & ~separator(block)).stream()
                    .anyMatch(other -> separator(other) == separator(block)))
        .filter(this::isFeasible)
        .mapToObj(FeasibleBlocks::set)
        .toList();
  }

  private boolean isFeasible(int block) {
    if (!known.containsKey(block)) {
      known.put(
          block,
          set(block).stream()
              .anyMatch(
                  last ->
                      fits.test(separator(block) | 1 << last)
                          && components(block & ~(1 << last)).stream().allMatch(this::isFeasible)));
    }
    return known.get(block);
  }

  private int separator(int block) {
    int next = 0;
    for (int rest = block; rest != 0; rest &= rest - 1) {
      next |= around[Integer.numberOfTrailingZeros(rest)];
    }
    return next & ~block;
  }

  private List<Integer> components(int set) {
    List<Integer> components = new ArrayList<>();
    for (int rest = set; rest != 0; ) {
      int component = Integer.lowestOneBit(rest);
      while ((separator(component) & rest) != 0) {
        component |= separator(component) & rest;
      }
      components.add(component);
      rest &= ~component;
    }
    return components;
  }
}
