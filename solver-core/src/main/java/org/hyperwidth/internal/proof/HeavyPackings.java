package org.hyperwidth.internal.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperwidth.api.Limit;

/**
 * Proposes packings, by the simplex method in doubles. Nothing rests on them until they are
 * checked.
 */
final class HeavyPackings {
  private static final double EPSILON = 1e-9;
  // Up to here a double still tells a whole number from its neighbours after the rounding of a
  // solve.
  private static final double LARGEST_SCALE = 0x1p44;
  // Bags in a row are much alike, so a recent packing often serves again.
  private static final int RECENT = 64;
  // Stands in for a rule against cycling.
  private static final int PIVOTS_PER_LINE = 20;

  private record Packing(long[] weights, double scale) {}

  private final int vertexCount;
  private final BitSet[] edges;
  private final double goal;
  private final Deque<Packing> recent = new ArrayDeque<>();

  HeavyPackings(int vertexCount, BitSet[] edges, Limit limit) {
    this.vertexCount = vertexCount;
    this.edges = edges;
    goal = limit.bound().doubleValue() + (limit.strict() ? -EPSILON : EPSILON);
  }

  /**
   * Returns weights in proportion to a packing of the bag that is beyond the limit, if there is
   * one.
   */
  long[] propose(BitSet bag) {
    int[] members = bag.stream().toArray();
    for (Packing packing : recent) {
      long total = 0;
      for (int v : members) {
        total += packing.weights[v];
      }
      if (total > goal * packing.scale) {
        return packing.weights;
      }
    }
    double[][] table = table(bag, members);
    int rows = table.length - 1;
    int[] basic = IntStream.range(members.length, members.length + rows).toArray();
    // Times the determinant, the weights are whole numbers, which settles a tie exactly.
    double scale = Math.min(LARGEST_SCALE, Math.rint(optimise(table, basic)));
    long[] weights = new long[vertexCount];
    for (int r = 0; r < rows; r++) {
      if (basic[r] < members.length) {
        weights[members[basic[r]]] = Math.round(Math.min(1, table[r][members.length]) * scale);
      }
    }
    if (table[rows][members.length] > goal) {
      recent.addFirst(new Packing(weights, scale));
    }
    if (recent.size() > RECENT) {
      recent.removeLast();
    }
    return weights;
  }

  /** A row for each maximal trace of an edge, and a last one for the gains. */
  private double[][] table(BitSet bag, int[] members) {
    List<BitSet> traces =
        Arrays.stream(edges)
            .map(edge -> Sets.common(edge, bag))
            .sorted(Comparator.comparingInt(trace -> -trace.cardinality()))
            .toList();
    List<BitSet> outsides = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (BitSet trace : traces) {
      if (Sets.meetsAll(trace, outsides)) {
        outsides.add(Sets.minus(bag, trace));
        double[] row = new double[members.length + 1];
        Arrays.setAll(row, c -> c == members.length || trace.get(members[c]) ? 1 : 0);
        rows.add(row);
      }
    }
    double[] gains = new double[members.length + 1];
    Arrays.fill(gains, 0, members.length, -1);
    rows.add(gains);
    return rows.toArray(new double[0][]);
  }

  /** Returns the determinant of the last basis. */
  private static double optimise(double[][] table, int[] basic) {
    double[] gains = table[basic.length];
    int last = gains.length - 1;
    int[] free = IntStream.range(0, last).toArray();
    double determinant = 1;
    for (int left = PIVOTS_PER_LINE * (last + basic.length); left > 0; left--) {
      int column = 0;
      for (int c = 0; c < last; c++) {
        column = gains[c] < gains[column] ? c : column;
      }
      int row = -1;
      for (int r = 0; r < basic.length; r++) {
        if (table[r][column] > EPSILON
            && (row < 0
                || table[r][last] * table[row][column] < table[row][last] * table[r][column])) {
          row = r;
        }
      }
      if (gains[column] > -EPSILON || row < 0) {
        break;
      }
      determinant *= table[row][column];
      pivot(table, row, column);
      int entering = free[column];
      free[column] = basic[row];
      basic[row] = entering;
    }
    return determinant;
  }

  private static void pivot(double[][] table, int row, int column) {
    double[] leaving = table[row];
    double inverse = 1 / leaving[column];
    leaving[column] = 1;
    for (int c = 0; c < leaving.length; c++) {
      leaving[c] *= inverse;
    }
    for (int r = 0; r < table.length; r++) {
      double[] line = table[r];
      double factor = line[column];
      if (r != row && factor != 0) {
        line[column] = 0;
        for (int c = 0; c < line.length; c++) {
          line[c] -= factor * leaving[c];
        }
      }
    }
  }
}
