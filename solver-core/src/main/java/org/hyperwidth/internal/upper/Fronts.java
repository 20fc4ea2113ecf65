package org.hyperwidth.internal.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Hops;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Sweeps across a graph, in the order of the difference of the distances to two far-apart vertices.
 * On a mesh that is a straight front. Greedy orders and dissections leave fronts that meet at an
 * angle, which costs half as much again.
 */
final class Fronts {
  private static final int LANDMARKS = 5;
  // Beyond this many members in all, consecutive bags are joined, since writing them would take
  // seconds.
  private static final long MOST_MEMBERS = 3_000_000;

  private Fronts() {}

  /** An order, and the most vertices on its front. */
  record Sweep(int[] order, int size) {}

  /** Returns a sweep between each two landmarks, those with short fronts first. */
  static List<Sweep> of(CliqueGraph graph, SplittableRandom random) {
    int[][] holders = graph.incidence();
    List<int[]> distances = new ArrayList<>();
    int[] nearest = Hops.from(random.nextInt(graph.size()), graph.cliques, holders);
    for (int i = 0; i < LANDMARKS; i++) {
      int[] distance = Hops.from(Hops.farthest(nearest), graph.cliques, holders);
      distances.add(distance);
      for (int v = 0; v < nearest.length; v++) {
        nearest[v] = i == 0 ? distance[v] : Math.min(nearest[v], distance[v]);
      }
    }
    List<Sweep> sweeps = new ArrayList<>();
    for (int i = 0; i < LANDMARKS; i++) {
      int[] near = distances.get(i);
      for (int[] far : distances.subList(i + 1, LANDMARKS)) {
        int[] along = Ints.sortedByKey(near);
        int[] keys = Arrays.stream(along).map(v -> near[v] - far[v]).toArray();
        sweeps.add(sweep(graph, Ints.map(Ints.sortedByKey(keys), along)));
      }
      // On a ring or a long strip, the plain distance does better.
      if (i < 2) {
        int[] along = Ints.sortedByKey(distances.get(LANDMARKS - 1 - i));
        sweeps.add(sweep(graph, Ints.map(Ints.sortedByKey(Ints.map(along, near)), along)));
      }
    }
    sweeps.sort(Comparator.comparingInt(Sweep::size));
    return sweeps;
  }

  private static Sweep sweep(CliqueGraph graph, int[] order) {
    int front = 0;
    int largest = 0;
    for (int[] arriving : arrivals(graph, order)) {
      front += arriving.length;
      largest = Math.max(largest, front--);
    }
    return new Sweep(order, largest);
  }

  /** Returns, for each step, the vertices that join the front. */
  private static int[][] arrivals(CliqueGraph graph, int[] order) {
    int[] position = Ints.inverse(order);
    int[] first = position.clone();
    for (int[] clique : graph.cliques) {
      int earliest = order.length;
      for (int v : clique) {
        earliest = Math.min(earliest, position[v]);
      }
      for (int v : clique) {
        first[v] = Math.min(first[v], earliest);
      }
    }
    WorkerThread.checkpoint();
    return Ints.group(first, order.length);
  }

  /** Returns the bags of a path decomposition. */
  static int[][] bags(CliqueGraph graph, Sweep sweep) {
    int[] position = Ints.inverse(sweep.order);
    int[][] arrivals = arrivals(graph, sweep.order);
    int stride = (int) (1 + (long) graph.size() * sweep.size / MOST_MEMBERS);
    List<int[]> bags = new ArrayList<>();
    int[] front = {};
    for (int step = 0; step < arrivals.length; step += stride) {
      WorkerThread.checkpoint();
      int from = step;
      int[] fresh =
          Arrays.stream(arrivals, step, Math.min(arrivals.length, step + stride))
              .flatMapToInt(Arrays::stream)
              .toArray();
      if (fresh.length > 0) {
        front = Ints.append(Ints.filter(front, v -> position[v] >= from), fresh);
        bags.add(front);
      }
    }
    return bags.toArray(new int[0][]);
  }
}
