package org.hyperwidth.plugins.fractional;

import java.util.Arrays;
import org.hyperwidth.api.Rational;
import org.hyperwidth.plugins.cover.SetSystem;
import org.jspecify.annotations.Nullable;

/**
 * A dense floating-point simplex for the heaviest fractional independent set of a bag. It decides
 * nothing itself: its solutions are rounded to integers, and their values are worked out exactly
 * from the sets. Scaling by the determinant of the basis makes that rounding lossless.
 */
final class PackingSimplex {
  private static final double EPSILON = 1e-9;
  private static final double MAX_SCALE = 1e12;

  private final SetSystem system;
  private final int words;
  private final int[] vertexOfColumn;
  private final int[] columnOfVertex;
  private final int[] setOfRow;
  // Labels below "columns" are vertices; the others are the slacks of rows.
  private final int[] rowLabel;
  private final int[] columnLabel;
  private final long[] touched;
  private final long[] received;
  private final long[] load;
  private double[][] table = new double[0][0];
  private int rows;
  private int columns;
  private double determinant;

  /** Integer weights on vertices, of which no set holds more than {@link #capacity}. */
  final long[] packing;

  long cellUpdates;
  long packed;
  long capacity;

  /** Integer weights on sets, which give each vertex of the bag at least {@link #demand}. */
  private final long[] cover;

  long coverWeight;
  long demand;

  PackingSimplex(SetSystem system) {
    this.system = system;
    words = system.words;
    int size = system.traces.size();
    vertexOfColumn = new int[size];
    columnOfVertex = new int[size];
    columnLabel = new int[size];
    packing = new long[size];
    received = new long[size];
    setOfRow = new int[system.setCount + size];
    rowLabel = new int[setOfRow.length];
    cover = new long[system.setCount];
    touched = new long[words];
    load = new long[system.setCount];
  }

  /** Returns a weight for each set, proved lightest, or null if rounding lost the proof. */
  Rational @Nullable [] exactCover(long[] bag) {
    solve(bag, Double.POSITIVE_INFINITY);
    roundPacking();
    roundCover();
    if (demand == 0 || !Rational.of(packed, capacity).equals(Rational.of(coverWeight, demand))) {
      return null;
    }
    Rational[] weights = new Rational[cover.length];
    Arrays.setAll(weights, set -> Rational.of(cover[set], demand));
    return weights;
  }

  /** Pivots until the value passes "enough" or is optimal, and returns it. */
  double solve(long[] bag, double enough) {
    load(bag);
    double[] costs = table[rows];
    for (int step = 10 * (rows + columns); step > 0 && costs[columns] <= enough; step--) {
      int column = -1;
      double steepest = -EPSILON;
      for (int c = 0; c < columns; c++) {
        if (costs[c] < steepest) {
          steepest = costs[c];
          column = c;
        }
      }
      int row = column < 0 ? -1 : leaving(column);
      if (row < 0) {
        break;
      }
      pivot(row, column);
    }
    return costs[columns];
  }

  private void load(long[] bag) {
    columns = 0;
    for (int w = 0; w < words; w++) {
      touched[w] = 0;
      for (long rest = bag[w]; rest != 0; rest &= rest - 1) {
        int v = 64 * w + Long.numberOfTrailingZeros(rest);
        columnOfVertex[v] = columns;
        columnLabel[columns] = columns;
        vertexOfColumn[columns++] = v;
      }
    }
    rows = 0;
    for (int set = 0; set < system.setCount; set++) {
      int size = 0;
      for (int w = 0; w < words; w++) {
        size += Long.bitCount(system.sets[set * words + w] & bag[w]);
      }
      if (size > 1) {
        setOfRow[rows++] = set;
        for (int w = 0; w < words; w++) {
          touched[w] |= system.sets[set * words + w];
        }
      }
    }
    for (int c = 0; c < columns; c++) {
      int v = vertexOfColumn[c];
      if ((touched[v >> 6] >>> v & 1) == 0) {
        setOfRow[rows++] = system.incidence[v][0];
      }
    }
    fillTable(bag);
  }

  private void fillTable(long[] bag) {
    if (table.length <= rows || table[0].length <= columns) {
      int width = table.length == 0 ? 0 : table[0].length;
      table = new double[Math.max(table.length, rows + 8)][Math.max(width, columns + 8)];
    }
    for (int r = 0; r < rows; r++) {
      double[] line = table[r];
      Arrays.fill(line, 0, columns, 0);
      line[columns] = 1;
      rowLabel[r] = columns + r;
      for (int w = 0; w < words; w++) {
        for (long rest = system.sets[setOfRow[r] * words + w] & bag[w];
            rest != 0;
            rest &= rest - 1) {
          line[columnOfVertex[64 * w + Long.numberOfTrailingZeros(rest)]] = 1;
        }
      }
    }
    Arrays.fill(table[rows], 0, columns, -1);
    table[rows][columns] = 0;
    determinant = 1;
  }

  private int leaving(int column) {
    int best = -1;
    double bestRatio = Double.POSITIVE_INFINITY;
    for (int r = 0; r < rows; r++) {
      double entry = table[r][column];
      // The small offset breaks ties towards large pivots.
      if (entry > 1e-7 && table[r][columns] + 1e-12 < bestRatio * entry) {
        bestRatio = (table[r][columns] + 1e-12) / entry;
        best = r;
      }
    }
    return best;
  }

  private void pivot(int row, int column) {
    double[] source = table[row];
    cellUpdates += (long) rows * columns;
    determinant *= source[column];
    double inverse = 1 / source[column];
    source[column] = 1;
    int width = columns + 1;
    for (int c = 0; c < width; c++) {
      source[c] *= inverse;
    }
    for (int r = 0; r <= rows; r++) {
      double[] line = table[r];
      double factor = line[column];
      if (r != row && Math.abs(factor) > 1e-14) {
        line[column] = 0;
        for (int c = 0; c < width; c++) {
          line[c] -= factor * source[c];
        }
      }
    }
    int label = rowLabel[row];
    rowLabel[row] = columnLabel[column];
    columnLabel[column] = label;
  }

  private long scaled(double value) {
    double scale = Math.min(MAX_SCALE, Math.max(1, Math.rint(determinant)));
    return Math.round(Math.min(2, Math.max(0, value)) * scale);
  }

  /** Afterwards packed / capacity is a proved lower bound. */
  void roundPacking() {
    Arrays.fill(packing, 0);
    Arrays.fill(load, 0);
    packed = 0;
    capacity = 1;
    for (int r = 0; r < rows; r++) {
      if (rowLabel[r] < columns) {
        int v = vertexOfColumn[rowLabel[r]];
        packing[v] = scaled(table[r][columns]);
        packed += packing[v];
        for (int set : system.incidence[v]) {
          load[set] += packing[v];
          capacity = Math.max(capacity, load[set]);
        }
      }
    }
  }

  /** Fills the room that the rounded packing leaves, so that it refutes more bags. */
  void liftPacking() {
    for (int v = 0; v < packing.length; v++) {
      long room = capacity;
      for (int set : system.incidence[v]) {
        room = Math.min(room, capacity - load[set]);
      }
      packing[v] += room;
      for (int i = 0; room > 0 && i < system.incidence[v].length; i++) {
        load[system.incidence[v][i]] += room;
      }
    }
  }

  /** Afterwards coverWeight / demand is a proved upper bound, unless the demand is 0. */
  void roundCover() {
    Arrays.fill(cover, 0);
    Arrays.fill(received, 0);
    coverWeight = 0;
    for (int c = 0; c < columns; c++) {
      if (columnLabel[c] >= columns) {
        int set = setOfRow[columnLabel[c] - columns];
        long weight = scaled(table[rows][c]);
        cover[set] += weight;
        coverWeight += weight;
        for (int v : system.traces.sets()[set]) {
          received[v] += weight;
        }
      }
    }
    demand = Long.MAX_VALUE;
    for (int c = 0; c < columns; c++) {
      demand = Math.min(demand, received[vertexOfColumn[c]]);
    }
  }

  /** Adds every vertex that the rounded cover serves as well as those of the bag. */
  void addCovered(long[] mask) {
    for (int v = 0; v < received.length; v++) {
      if (received[v] >= demand) {
        mask[v >> 6] |= 1L << v;
      }
    }
  }
}
