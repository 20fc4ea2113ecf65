package org.hyperwidth.internal.engine.forests;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Four consecutive colour intervals of a spine, of which the middle two change places. */
record Swap(List<int[]> intervals) {
  EliminationForest apply(EliminationForest forest) {
    int[] parent = forest.parent.clone();
    parent[first(2)] = last(0);
    parent[first(1)] = last(2);
    parent[first(3)] = last(1);
    return new EliminationForest(parent);
  }

  int first(int interval) {
    return intervals.get(interval)[0];
  }

  int last(int interval) {
    return intervals.get(interval)[intervals.get(interval).length - 1];
  }

  /** The only vertices whose bags change. */
  IntStream moved() {
    return IntStream.concat(Arrays.stream(intervals.get(1)), Arrays.stream(intervals.get(2)));
  }
}
