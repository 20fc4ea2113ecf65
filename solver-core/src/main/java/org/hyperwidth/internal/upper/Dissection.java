package org.hyperwidth.internal.upper;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;

/**
 * A decomposition whose width is bounded in terms of the treewidth, in time poly(tw) m log n.
 *
 * <p>It is a nested dissection for s = 2, 4, 8 and so on. If the guarantee for s is below the
 * heuristic's width, it succeeds at the latest when s exceeds the treewidth. Otherwise it only
 * tries its best guesses. Steps alternate, as in Reed's algorithm. One splits the component, which
 * keeps the depth logarithmic. The other splits its boundary W: that removes |W| / 16s of it, and
 * the two steps add O(s²). So no bag has more than O(s³) vertices.
 */
public final class Dissection {
  // No table over a backbone with larger cuts could be built, so only the guarantee calls for them.
  private static final int LARGEST_HASTY_CUT = 32;

  private record Region(int[] vertices, boolean splitsBoundary) {}

  private final int[][] neighbours;
  private final int[] heuristicPosition;
  private final int size;
  private final long ceiling;
  private final Separators separators;
  private final boolean[] placed;
  private final IntList topDown = new IntList();

  private Dissection(int[][] neighbours, int[] heuristic, int size, long ceiling) {
    this.neighbours = neighbours;
    this.heuristicPosition = Ints.inverse(heuristic);
    this.size = size;
    this.ceiling = ceiling;
    separators = new Separators(neighbours, size, guarantee(size) < ceiling);
    placed = new boolean[neighbours.length];
  }

  /** Returns a size that no bag exceeds if the treewidth is below s. */
  static long guarantee(long size) {
    long pieces = Separators.PIECES_PER_BAG_VERTEX * size;
    long separator = (size + 1) * (2 * pieces + 1) + size;
    return pieces * (2 * separator + 1) + 2 * separator + pieces;
  }

  /** Returns an order with smaller bags than the heuristic one has, if this finds one. */
  public static Optional<int[]> below(CliqueGraph graph, int[] heuristic) {
    int ceiling = CliqueTree.largestBag(graph, heuristic);
    return graph.size() == 0 || ceiling == graph.largestClique().length
        ? Optional.empty()
        : order(graph, heuristic, ceiling)
            .filter(order -> CliqueTree.largestBag(graph, order) < ceiling);
  }

  /** Gives up where a bag reaches the ceiling. Small regions follow the heuristic order. */
  static Optional<int[]> order(CliqueGraph graph, int[] heuristic, long ceiling) {
    int[][] neighbours = null;
    for (int size = 2;
        size < ceiling && (size <= LARGEST_HASTY_CUT || guarantee(size) < ceiling);
        size *= 2) {
      if (size >= graph.largestClique().length) {
        neighbours = neighbours == null ? graph.neighbours() : neighbours;
        Optional<int[]> order = new Dissection(neighbours, heuristic, size, ceiling).run();
        if (order.isPresent()) {
          return order;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<int[]> run() {
    Deque<Region> pending = new ArrayDeque<>();
    separators
        .components(Ints.range(neighbours.length), new int[0])
        .forEach(component -> pending.push(new Region(component, false)));
    while (!pending.isEmpty()) {
      Region region = pending.pop();
      if (region.vertices.length <= Separators.PIECES_PER_BAG_VERTEX * size) {
        place(
            Ints.map(
                Ints.sortedByKey(
                    Arrays.stream(region.vertices).map(v -> -heuristicPosition[v]).toArray()),
                region.vertices));
      } else if (!split(region, pending)) {
        return Optional.empty();
      }
    }
    int[] order = new int[topDown.size()];
    Arrays.setAll(order, unused -> topDown.pop());
    return Optional.of(order);
  }

  private boolean split(Region region, Deque<Region> pending) {
    int[] boundary =
        VertexSet.of(
                Arrays.stream(region.vertices)
                    .flatMap(v -> Arrays.stream(neighbours[v]))
                    .filter(u -> placed[u])
                    .toArray())
            .toArray();
    // A boundary of a few cuts would only grow by being split.
    boolean splitsBoundary = region.splitsBoundary && boundary.length > 3 * size;
    int[] separator =
        (splitsBoundary
                ? separators.split(Ints.append(region.vertices, boundary), v -> placed[v])
                : separators.split(region.vertices, v -> true))
            .orElse(null);
    if (separator == null
        && splitsBoundary
        && boundary.length < Separators.PIECES_PER_BAG_VERTEX * size) {
      // So small a boundary need not have a separator, and does no harm.
      separator = new int[0];
    }
    if (separator == null) {
      return false;
    }
    int[] fresh = Arrays.stream(separator).filter(v -> !placed[v]).toArray();
    place(fresh);
    separators
        .components(region.vertices, fresh)
        .forEach(component -> pending.push(new Region(component, !splitsBoundary)));
    return boundary.length + fresh.length < ceiling;
  }

  private void place(int[] vertices) {
    topDown.addAll(vertices);
    for (int v : vertices) {
      placed[v] = true;
    }
  }
}
