package org.hyperwidth.internal.engine.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.internal.engine.forests.Backbone;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * The steps for a backbone, bottom-up, as a programme for a stack of tables. The boundary of a
 * table is only the neighbourhood of what it has forgotten, which may be less than the adhesion.
 */
final class Schedule {
  enum Action {
    /** Pushes the table of the empty forest. */
    START,
    INTRODUCE,
    /** As INTRODUCE, for the table below the top. */
    INTRODUCE_BELOW,
    FORGET,
    /** As FORGET, for the last vertex of a margin. */
    FORGET_LAST,
    /** Replaces the top two tables. */
    JOIN,
    /** The argument says whether the parent has more children than may be irregular. */
    CLOSE
  }

  record Step(Action action, int argument) {}

  final List<Step> steps = new ArrayList<>();

  private final int[][] neighbours;
  private final boolean[] forgotten;
  private final Deque<Set<Integer>> boundaries = new ArrayDeque<>();
  private int widestBoundary;

  /** It stops short once a boundary is too large for a frame. */
  Schedule(Backbone backbone, int[][] neighbours, int irregularity) {
    this.neighbours = neighbours;
    forgotten = new boolean[neighbours.length];
    int[][] children = Ints.group(backbone.parent, backbone.parent.length);
    int[][] margins = Ints.group(backbone.marginOf, backbone.parent.length);
    int[] done = new int[children.length];
    for (int node = 0; node >= 0 && isComplete(); ) {
      WorkerThread.checkpoint();
      if (done[node] < children[node].length) {
        node = children[node][done[node]];
        continue;
      }
      if (children[node].length == 0) {
        steps.add(new Step(Action.START, 0));
        boundaries.push(new LinkedHashSet<>());
      }
      forget(margins[node]);
      node = backbone.parent[node];
      steps.add(new Step(Action.CLOSE, node >= 0 && children[node].length > irregularity ? 1 : 0));
      if (node >= 0 && done[node]++ > 0) {
        join();
      }
    }
  }

  boolean isComplete() {
    return widestBoundary < Frame.INNER;
  }

  /** Takes the vertex that brings in the fewest others first, which keeps the boundary small. */
  private void forget(int[] margin) {
    Set<Integer> boundary = boundaries.element();
    Set<Integer> left = new LinkedHashSet<>(Arrays.stream(margin).boxed().toList());
    while (!left.isEmpty() && isComplete()) {
      int next =
          Stream.concat(boundary.stream().filter(left::contains), left.stream().limit(Frame.INNER))
              .min(
                  Comparator.comparingLong(
                      v ->
                          unknownAround(v)
                              .filter(u -> !boundary.contains(u))
                              .limit(Frame.INNER)
                              .count()))
              .orElseThrow();
      unknownAround(next).forEach(v -> introduce(boundary, v, Action.INTRODUCE));
      left.remove(next);
      boundary.remove(next);
      forgotten[next] = true;
      steps.add(new Step(left.isEmpty() ? Action.FORGET_LAST : Action.FORGET, next));
    }
  }

  private IntStream unknownAround(int v) {
    return IntStream.concat(IntStream.of(v), Arrays.stream(neighbours[v]))
        .filter(u -> !forgotten[u]);
  }

  private void join() {
    Set<Integer> right = boundaries.pop();
    Set<Integer> left = boundaries.element();
    left.forEach(v -> introduce(right, v, Action.INTRODUCE));
    right.forEach(v -> introduce(left, v, Action.INTRODUCE_BELOW));
    steps.add(new Step(Action.JOIN, 0));
  }

  private void introduce(Set<Integer> boundary, int v, Action action) {
    if (boundary.add(v)) {
      steps.add(new Step(action, v));
      widestBoundary = Math.max(widestBoundary, boundary.size());
    }
  }
}
