package org.hyperwidth.internal.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.hyperwidth.internal.graph.DisjointPaths;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Splits a weighted part of a graph by flows, after Fomin, Lokshtanov, Pilipczuk, Saurabh and
 * Wrochna. Let the weights add up to T ≥ 16s, and L = T / 16s. If some decomposition has no bag of
 * more than s vertices, this finds O(s²) vertices that leave no component heavier than T - L.
 *
 * <p>Some bag S leaves no component heavier than T / 2. While there is a component heavier than 3T
 * / 4, cut a spanning tree of it into O(s) connected pieces of weight L to 2L, which share only
 * their roots. If S holds no root, it meets pieces of weight at most T / 8, so it parts two others,
 * and a flow between those finds a cut of at most s vertices. Otherwise removing the roots removes
 * a vertex of S, which can happen only s times.
 */
final class Separators {
  static final int PIECES_PER_BAG_VERTEX = 16;

  // Where the guarantee could not beat the heuristic anyway, only this many pairs of pieces are
  // tried.
  private static final int HASTY_PAIRS = 3;

  private final int[][] neighbours;
  private final int size;
  private final boolean thorough;
  private final DisjointPaths paths;
  private final int[] partOf;
  private final int[] sinkOf;
  private final int[] seenAt;
  private final int[] above;
  private int part;
  private int stamp;

  /** The size is s. */
  Separators(int[][] neighbours, int size, boolean thorough) {
    this.neighbours = neighbours;
    this.size = size;
    this.thorough = thorough;
    paths = new DisjointPaths(neighbours);
    partOf = new int[neighbours.length];
    sinkOf = new int[neighbours.length];
    seenAt = new int[neighbours.length];
    above = new int[neighbours.length];
  }

  /** Returns the components of some vertices less others, each in breadth-first order. */
  List<int[]> components(int[] vertices, int[] removed) {
    part++;
    for (int v : vertices) {
      partOf[v] = part;
    }
    for (int v : removed) {
      partOf[v] = 0;
    }
    List<int[]> components = new ArrayList<>();
    stamp++;
    for (int v : vertices) {
      if (partOf[v] == part && seenAt[v] != stamp) {
        components.add(spread(v));
      }
    }
    return components;
  }

  private int[] spread(int start) {
    IntList reached = new IntList();
    reached.add(start);
    seenAt[start] = stamp;
    for (int head = 0; head < reached.size(); head++) {
      WorkerThread.checkpoint();
      for (int u : neighbours[reached.get(head)]) {
        if (partOf[u] == part && seenAt[u] != stamp) {
          seenAt[u] = stamp;
          above[u] = reached.get(head);
          reached.add(u);
        }
      }
    }
    return reached.toArray();
  }

  /**
   * Each vertex weighs 1 or nothing. Returns nothing if every decomposition seems to have a larger
   * bag.
   */
  Optional<int[]> split(int[] vertices, IntPredicate weighs) {
    int total = weight(vertices, weighs);
    int least = Math.max(1, total / (PIECES_PER_BAG_VERTEX * size));
    int[] removed = new int[0];
    for (int round = 0; round <= (thorough ? size : 0); round++) {
      int[] heavy =
          components(vertices, removed).stream()
              .filter(component -> 4L * weight(component, weighs) > 3L * total)
              .findAny()
              .orElse(null);
      if (heavy == null) {
        return Optional.of(removed);
      }
      // The far ends of a long component are the best guess, and give the most even cut.
      stamp++;
      int[] fromAnEnd = spread(heavy[heavy.length - 1]);
      int[] weighted = Arrays.stream(fromAnEnd).filter(weighs).toArray();
      int third = Math.max(least, weighted.length / 3);
      int[] cut =
          cut(
              Arrays.copyOf(weighted, third),
              Arrays.copyOfRange(weighted, weighted.length - third, weighted.length));
      List<int[]> pieces = cut != null ? List.of() : pieces(fromAnEnd, weighs, least);
      for (int pair = 0;
          cut == null
              && pair
                  < (thorough
                      ? pieces.size() * pieces.size()
                      : Math.min(pieces.size() / 2, HASTY_PAIRS));
          pair++) {
        int first = pair % pieces.size();
        cut =
            cut(
                pieces.get(first),
                pieces.get(Math.floorMod(-1 - first - pair / pieces.size(), pieces.size())));
      }
      if (cut != null) {
        return Optional.of(Ints.append(removed, cut));
      }
      removed =
          Ints.append(removed, pieces.stream().mapToInt(piece -> piece[0]).distinct().toArray());
    }
    return Optional.empty();
  }

  private static int weight(int[] vertices, IntPredicate weighs) {
    return (int) Arrays.stream(vertices).filter(weighs).count();
  }

  private int @Nullable [] cut(int[] sources, int[] sinks) {
    int mark = ++stamp;
    for (int v : sinks) {
      sinkOf[v] = mark;
    }
    return paths.count(sources, v -> sinkOf[v] == mark, v -> partOf[v] == part, size + 1) > size
        ? null
        : paths.cut();
  }

  /** Cuts the tree of the last search from the leaves up. Each piece lists its root first. */
  private List<int[]> pieces(int[] topDown, IntPredicate weighs, int least) {
    Map<Integer, IntList> open = new HashMap<>();
    Map<Integer, Integer> weights = new HashMap<>();
    List<int[]> pieces = new ArrayList<>();
    for (int i = topDown.length - 1; i > 0; i--) {
      int v = topDown[i];
      IntList own = Objects.requireNonNullElseGet(open.remove(v), IntList::new);
      own.add(v);
      int weight = Objects.requireNonNullElse(weights.remove(v), 0) + (weighs.test(v) ? 1 : 0);
      IntList siblings = open.merge(above[v], own, Separators::merged);
      if (weights.merge(above[v], weight, Integer::sum) >= least) {
        pieces.add(Ints.append(new int[] {above[v]}, siblings.toArray()));
        open.remove(above[v]);
        weights.remove(above[v]);
      }
    }
    return pieces;
  }

  private static IntList merged(IntList a, IntList b) {
    IntList larger = a.size() < b.size() ? b : a;
    larger.addAll((a.size() < b.size() ? a : b).toArray());
    return larger;
  }
}
