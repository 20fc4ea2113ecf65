package org.hyperwidth.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.Hops;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;

/** Looks for a way to contract some vertices into a separator so that it becomes a clique. */
final class RootedClique {
  private static final int TRIES = 4;
  // More pairs than this hardly ever find disjoint paths, unless they share a vertex.
  private static final int MOST_MISSING = 60;

  private final BitGraph graph;
  private final int[] separator;
  private final long[] free;
  private final long[][] branches;
  private final long[][] reach;

  private RootedClique(BitGraph graph, int[] separator, long[] side) {
    this.graph = graph;
    this.separator = separator;
    free = side.clone();
    branches = new long[separator.length][graph.words];
    reach =
        Arrays.stream(separator).mapToObj(v -> graph.neighbours[v].clone()).toArray(long[][]::new);
    for (int i = 0; i < separator.length; i++) {
      Bits.add(branches[i], separator[i]);
    }
  }

  /** Returns a connected set for each vertex of the separator: itself, and vertices of the side. */
  static Optional<long[][]> find(
      BitGraph graph, int[] separator, long[] side, SplittableRandom random) {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      RootedClique search = new RootedClique(graph, separator, side);
      int[] missing = search.missing();
      int pairs = Arrays.stream(missing).sum() / 2;
      if (pairs > Math.max(MOST_MISSING, Arrays.stream(missing).max().orElse(0))) {
        return Optional.empty();
      }
      if (search.joinAll(random)) {
        return Optional.of(search.branches);
      }
    }
    return Optional.empty();
  }

  private boolean isApart(int a, int b) {
    return a != b && !Bits.intersect(reach[a], branches[b]);
  }

  private int[] missing() {
    return IntStream.range(0, separator.length)
        .map(a -> (int) IntStream.range(0, separator.length).filter(b -> isApart(a, b)).count())
        .toArray();
  }

  /**
   * The vertex that lacks the most neighbours takes a shortest path to one of them, again and
   * again.
   */
  private boolean joinAll(SplittableRandom random) {
    while (true) {
      WorkerThread.checkpoint();
      int[] missing = missing();
      int neediest =
          Hops.farthest(
              Arrays.stream(missing)
                  .map(count -> count == 0 ? 0 : 4 * count + random.nextInt(4))
                  .toArray());
      if (missing[neediest] == 0) {
        return true;
      }
      int[] others = Ints.filter(Ints.range(separator.length), b -> isApart(neediest, b));
      if (!join(neediest, others[random.nextInt(others.length)], random)) {
        return false;
      }
    }
  }

  private boolean join(int from, int to, SplittableRandom random) {
    List<long[]> layers = new ArrayList<>();
    long[] unseen = free.clone();
    for (long[] layer = reach[from].clone(); ; layer = graph.neighbourhood(layer)) {
      Bits.retainAll(layer, unseen);
      Bits.removeAll(unseen, layer);
      layers.add(layer);
      if (Bits.next(layer, 0) < 0) {
        return false;
      }
      if (Bits.intersect(layer, reach[to])) {
        break;
      }
    }
    long[] wanted = reach[to];
    for (int i = layers.size() - 1; i >= 0; i--) {
      Bits.retainAll(layers.get(i), wanted);
      int[] choices = Bits.members(layers.get(i));
      int v = choices[random.nextInt(choices.length)];
      Bits.remove(free, v);
      Bits.add(branches[from], v);
      Bits.addAll(reach[from], graph.neighbours[v]);
      wanted = graph.neighbours[v];
    }
    return true;
  }
}
