package org.hyperwidth.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * A tidy order of a strip or a ring: one front moves, by the step that keeps the cap of its bag
 * least, and the other stands still. Small windows of such a decomposition hold what other members
 * need. A search that only asks for the width leaves far-apart vertices in a bag, and no window
 * mends that.
 */
final class OneFront {
  // While it grows across the strip, a front may be this much larger than it need be.
  private static final int EXCESS = 3;

  // The other cuts are the fronts of this many steps, halfway round.
  private static final int CUTS = 12;

  private final CliqueGraph graph;
  private final int size;
  private final List<int[]> cuts = new ArrayList<>();
  private int[] first = {};
  private final Function<VertexSet, Rational> cap;
  private final int[][] neighbours;
  private final int[] unreached;
  private final boolean[] isReached;
  // The oldest first.
  private int[] front = {};

  private OneFront(CliqueGraph graph, int size, Function<VertexSet, Rational> cap) {
    this.size = size;
    this.graph = graph;
    this.cap = cap;
    neighbours = graph.neighbours();
    unreached = new int[graph.size()];
    isReached = new boolean[graph.size()];
  }

  /** Returns nothing unless most bags keep this size. The graph must be connected. */
  static Optional<OneFront> of(CliqueGraph graph, int size, Function<VertexSet, Rational> cap) {
    OneFront sweep = new OneFront(graph, size, cap);
    return sweep.order(new int[0]).map(first -> sweep.withCuts(first));
  }

  /**
   * On a ring, the moving front passes through other cuts, each of which could be the one that
   * stands still.
   */
  private OneFront withCuts(int[] order) {
    int[] position = Ints.inverse(order);
    int[] arrival =
        Arrays.stream(Ints.range(order.length))
            .map(
                v ->
                    Arrays.stream(neighbours[v])
                        .map(u -> position[u])
                        .reduce(position[v], Math::min))
            .toArray();
    IntPredicate isStill = v -> 2 * (position[v] - arrival[v]) > order.length;
    if (IntStream.range(0, order.length).anyMatch(isStill)) {
      IntStream.range(order.length / 2, Math.min(order.length, order.length / 2 + CUTS))
          .forEach(
              step ->
                  cuts.add(
                      Ints.filter(
                          order,
                          v -> arrival[v] < step && position[v] >= step && !isStill.test(v))));
    }
    first = another(cap).orElse(order);
    return this;
  }

  int[] first() {
    return first;
  }

  /** Returns the order for the lightest cut that has not been used, if there is one. */
  Optional<int[]> another(Function<VertexSet, Rational> weight) {
    Optional<int[]> lightest =
        cuts.stream().min(Comparator.comparing(cut -> weight.apply(graph.bag(cut))));
    lightest.ifPresent(cuts::remove);
    return lightest.flatMap(this::order);
  }

  private Optional<int[]> order(int[] cut) {
    Arrays.setAll(unreached, v -> neighbours[v].length);
    Arrays.fill(isReached, false);
    front = new int[0];
    Arrays.stream(cut).forEach(this::reach);
    int[] starts =
        cut.length == 0
            ? Ints.range(graph.size())
            : Arrays.stream(cut).flatMap(v -> Arrays.stream(arrivals(v))).toArray();
    if (starts.length == 0) {
      return Optional.empty();
    }
    reach(starts[Ints.sortedByKey(Ints.map(starts, unreached))[0]]);
    VertexSet held = VertexSet.of(cut);
    int[] order = new int[graph.size()];
    int oversized = 0;
    for (int i = 0; i < order.length; i++) {
      WorkerThread.checkpoint();
      int[] free = Ints.filter(front, v -> !held.contains(v) || unreached[v] == 0);
      free = free.length > 0 ? free : front;
      int fewest = Arrays.stream(free).map(v -> unreached[v]).min().orElseThrow();
      oversized += front.length + fewest > size ? 1 : 0;
      if (front.length + fewest > size + EXCESS || 4 * oversized > order.length) {
        return Optional.empty();
      }
      int[] candidates = Ints.filter(free, v -> unreached[v] == fewest);
      int next =
          fewest == 0 || candidates.length == 1 ? candidates[0] : best(candidates, fewest == 1);
      order[i] = next;
      Arrays.stream(arrivals(next)).forEach(this::reach);
      front = Ints.filter(front, v -> v != next);
    }
    return Optional.of(order);
  }

  /**
   * Among equals, a front that grows does so all round, and one that moves goes on where it last
   * did.
   */
  private int best(int[] candidates, boolean moves) {
    record Step(int vertex, Rational bag, Rational left) {}
    Comparator<Step> byCaps = Comparator.comparing(Step::bag).thenComparing(Step::left);
    return Arrays.stream(candidates)
        .mapToObj(
            v -> {
              int[] bag = Ints.append(front, arrivals(v));
              return new Step(
                  v,
                  cap.apply(graph.bag(bag)),
                  cap.apply(graph.bag(Ints.filter(bag, u -> u != v))));
            })
        .reduce((older, newer) -> moves && byCaps.compare(newer, older) <= 0 ? newer : older)
        .orElseThrow()
        .vertex;
  }

  private int[] arrivals(int vertex) {
    return Ints.filter(neighbours[vertex], v -> !isReached[v]);
  }

  private void reach(int vertex) {
    isReached[vertex] = true;
    front = Ints.append(front, vertex);
    for (int v : neighbours[vertex]) {
      unreached[v]--;
    }
  }
}
