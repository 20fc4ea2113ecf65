package org.hyperwidth.internal.engine.hypertree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;

/**
 * Looks for a small cover of a bag, and among those for one that takes the fewest vertices early.
 */
final class LeastSpill implements Covers.Visitor {
  private final int[] edges;
  private final int[] spills;
  private final int enough;
  private final Covers covers;
  private int[] best = new int[0];
  private int bestSpill;

  LeastSpill(
      Hypergraph hypergraph, VertexSet bag, int[] options, IntUnaryOperator spill, int enough) {
    this.enough = enough;
    int[][] traces = new int[options.length][];
    Arrays.setAll(
        traces,
        o -> hypergraph.edge(options[o]).intersection(bag).stream().map(bag::indexOf).toArray());
    int[] unsorted = Arrays.stream(options).map(spill).toArray();
    int[] order =
        IntStream.range(0, options.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(o -> -traces[o].length)
                    .thenComparingInt(o -> unsorted[o]))
            .mapToInt(o -> o)
            .toArray();
    edges = Ints.map(order, options);
    spills = Ints.map(order, unsorted);
    covers =
        new Covers(bag.size(), Arrays.stream(order).mapToObj(o -> traces[o]).toArray(int[][]::new));
  }

  int[] improve(int[] known, int knownSpill, int steps) {
    best = known;
    bestSpill = knownSpill;
    covers.enumerate(Math.max(enough, known.length), (long) steps + known.length, this);
    return best;
  }

  @Override
  public boolean admits(IntList chosen) {
    return Math.max(enough, chosen.size()) < best.length || spill(chosen) < bestSpill;
  }

  @Override
  public int accept(IntList chosen) {
    best = Ints.map(chosen.toArray(), edges);
    bestSpill = spill(chosen);
    return Math.max(enough, best.length);
  }

  private int spill(IntList chosen) {
    int sum = 0;
    for (int i = 0; i < chosen.size(); i++) {
      sum += spills[chosen.get(i)];
    }
    return sum;
  }
}
