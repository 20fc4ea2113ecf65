package org.hyperwidth.cli.draw;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Places the nodes of a graph so that distances on the page follow those in the graph, by the
 * stochastic gradient descent of Zheng, Pawar and Goodman. One link is about one unit long.
 */
final class StressLayout {
  private static final int ROUNDS = 30;
  private static final double CLEARANCE = 0.8;

  final double[] x;
  final double[] y;

  StressLayout(int[][] neighbours) {
    int count = neighbours.length;
    SplittableRandom random = new SplittableRandom(1);
    x = random.doubles(count).toArray();
    y = random.doubles(count).toArray();
    short[][] distances = new short[count][];
    Arrays.setAll(distances, node -> distancesFrom(node, neighbours));
    int farthest = 1;
    for (short[] row : distances) {
      for (short distance : row) {
        farthest = Math.max(farthest, distance);
      }
    }
    // Dense graphs have short distances, and need more room than those give.
    double stretch = Math.max(1, 1.3 * Math.sqrt(count) / farthest);
    for (int round = 0; round < ROUNDS; round++) {
      double step =
          farthest
              * (double) farthest
              * Math.pow(0.05 / farthest / farthest, round / (ROUNDS - 1.0));
      for (long pair = 0; pair < (long) count * count / 2 + 50; pair++) {
        int a = random.nextInt(count);
        int b = random.nextInt(count);
        double distance = distances[a][b] < 0 ? farthest / 2.0 + 1 : distances[a][b];
        pull(a, b, stretch * distance, a == b ? 0 : Math.min(1, step / distance / distance));
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      separate();
    }
  }

  private void separate() {
    for (int a = 0; a < x.length; a++) {
      for (int b = 0; b < a; b++) {
        if (Math.abs(x[a] - x[b]) < CLEARANCE && Math.hypot(x[a] - x[b], y[a] - y[b]) < CLEARANCE) {
          pull(a, b, CLEARANCE, 1);
        }
      }
    }
  }

  private void pull(int a, int b, double wanted, double strength) {
    double dx = x[a] - x[b];
    double dy = y[a] - y[b];
    double share = strength * (1 - wanted / Math.max(1e-6, Math.sqrt(dx * dx + dy * dy))) / 2;
    x[a] -= share * dx;
    y[a] -= share * dy;
    x[b] += share * dx;
    y[b] += share * dy;
  }

  private static short[] distancesFrom(int start, int[][] neighbours) {
    short[] distances = new short[neighbours.length];
    Arrays.fill(distances, (short) -1);
    distances[start] = 0;
    int[] queue = new int[neighbours.length];
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int next : neighbours[queue[head]]) {
        if (distances[next] < 0) {
          distances[next] = (short) (distances[queue[head]] + 1);
          queue[tail++] = next;
        }
      }
    }
    return distances;
  }
}
