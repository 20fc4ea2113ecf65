package org.hyperwidth.internal.lower;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;

/**
 * Contracts the edges of highest effective resistance. Those run along a thin stretch and not
 * across it, so contracting them rarely narrows a cut. Floating point is safe here: any contraction
 * is legal.
 */
final class Resistances {
  /**
   * Inverting the Laplacian is cubic, and takes about as long as a test of a minor at this size.
   */
  static final int LARGEST_SIZE = 200;

  // Lets a step that was taken back go another way the next time.
  private static final double NOISE = 0.1;

  private Resistances() {}

  /** Returns labels from 0 for the vertices of a connected graph, after this many contractions. */
  static int[] labels(CliqueGraph graph, int contractions, SplittableRandom random) {
    int[][] neighbours = graph.neighbours();
    double[][] inverse = inverseLaplacian(neighbours);
    int[] label = Ints.range(graph.size());
    for (int step = 0; step < contractions; step++) {
      int[] best = {0, 0};
      double highest = Double.NEGATIVE_INFINITY;
      for (int v = 0; v < label.length; v++) {
        for (int u : neighbours[v]) {
          double noisy = resistance(inverse, u, v) * (1 + NOISE * random.nextDouble());
          if (label[u] < label[v] && !(noisy <= highest)) {
            highest = noisy;
            best = new int[] {u, v};
          }
        }
      }
      shortCircuit(inverse, best[0], best[1]);
      int kept = label[best[0]];
      int gone = label[best[1]];
      Arrays.setAll(
          label, v -> label[v] == gone ? kept : label[v] > gone ? label[v] - 1 : label[v]);
    }
    return label;
  }

  private static double resistance(double[][] inverse, int u, int v) {
    return inverse[u][u] + inverse[v][v] - 2 * inverse[u][v];
  }

  private static void shortCircuit(double[][] inverse, int u, int v) {
    double resistance = resistance(inverse, u, v);
    double[] potential = new double[inverse.length];
    Arrays.setAll(potential, w -> inverse[u][w] - inverse[v][w]);
    for (int i = 0; i < inverse.length; i++) {
      for (int j = 0; j < inverse.length; j++) {
        inverse[i][j] -= potential[i] * potential[j] / resistance;
      }
    }
  }

  /** Gauss-Jordan in place. Grounding vertex 0 makes the matrix positive definite. */
  private static double[][] inverseLaplacian(int[][] neighbours) {
    double[][] matrix = new double[neighbours.length][neighbours.length];
    for (int v = 0; v < matrix.length; v++) {
      matrix[v][v] = neighbours[v].length + (v == 0 ? 1 : 0);
      for (int u : neighbours[v]) {
        matrix[v][u] = -1;
      }
    }
    for (int p = 0; p < matrix.length; p++) {
      double[] pivot = matrix[p];
      double scale = 1 / pivot[p];
      pivot[p] = 1;
      for (int c = 0; c < pivot.length; c++) {
        pivot[c] *= scale;
      }
      for (int r = 0; r < matrix.length; r++) {
        double factor = r == p ? 0 : matrix[r][p];
        if (factor != 0) {
          matrix[r][p] = 0;
          for (int c = 0; c < pivot.length; c++) {
            matrix[r][c] -= factor * pivot[c];
          }
        }
      }
    }
    return matrix;
  }
}
