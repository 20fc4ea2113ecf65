package org.hyperwidth.plugins.fractional;

import java.util.Arrays;
import org.hyperwidth.plugins.cover.SetSystem;

/**
 * A dense simplex tableau for the heaviest fractional independent set of a bag. A solution stays
 * feasible when the bag grows, so a larger bag takes only a few more pivots.
 */
final class Tableau {
  private static final double EPSILON = 1e-9;
  private static final int SPARE = 8;

  /** Row 0 holds the costs, and column 0 the values. */
  double[][] cells = {{0}};

  /** A label is a vertex, or the complement of a set for its slack. */
  final int[] rowLabel;

  final int[] columnLabel;
  final long[] bag;
  int rows;
  int columns;
  double determinant = 1;
  long cellUpdates;

  private final SetSystem system;
  private final int words;
  // A row, a column with its sign turned, or 0 for a set that has no place.
  private final int[] placeOfVertex;
  private final int[] placeOfSet;
  private final long[] bounded;

  Tableau(SetSystem system) {
    this.system = system;
    words = system.words;
    placeOfVertex = new int[system.traces.size()];
    placeOfSet = new int[system.setCount];
    rowLabel = new int[placeOfSet.length + 1];
    columnLabel = new int[placeOfVertex.length + 1];
    bag = new long[words];
    bounded = new long[words];
  }

  void clear() {
    rows = 0;
    columns = 0;
    determinant = 1;
    cells[0][0] = 0;
    Arrays.fill(bag, 0);
  }

  void copy(Tableau other) {
    reserve(other.rows, other.columns);
    rows = other.rows;
    columns = other.columns;
    determinant = other.determinant;
    for (int r = 0; r <= rows; r++) {
      System.arraycopy(other.cells[r], 0, cells[r], 0, columns + 1);
    }
    System.arraycopy(other.rowLabel, 0, rowLabel, 0, rows + 1);
    System.arraycopy(other.columnLabel, 0, columnLabel, 0, columns + 1);
    System.arraycopy(other.bag, 0, bag, 0, words);
  }

  /** Grows the bag, pivots until the value passes "enough" or is optimal, and returns it. */
  double solve(long[] larger, double enough) {
    grow(larger);
    double[] costs = cells[0];
    for (int step = 10 * (rows + columns); step > 0 && costs[0] <= enough; step--) {
      int column = 0;
      double steepest = -EPSILON;
      for (int c = 1; c <= columns; c++) {
        if (costs[c] < steepest) {
          steepest = costs[c];
          column = c;
        }
      }
      int row = column == 0 ? 0 : leaving(column);
      if (row == 0) {
        break;
      }
      pivot(row, column);
    }
    return costs[0];
  }

  private void grow(long[] larger) {
    Arrays.fill(placeOfSet, 0);
    for (int r = 1; r <= rows; r++) {
      place(rowLabel[r], r);
    }
    for (int c = 1; c <= columns; c++) {
      place(columnLabel[c], -c);
    }
    Arrays.fill(bounded, 0);
    for (int set = 0; set < system.setCount; set++) {
      int size = 0;
      for (int w = 0; w < words; w++) {
        size += Long.bitCount(system.sets[set * words + w] & larger[w]);
      }
      if (size > 1 || placeOfSet[set] != 0) {
        addRow(set);
      }
    }
    for (int w = 0; w < words; w++) {
      for (long rest = larger[w] & ~bounded[w]; rest != 0; rest &= rest - 1) {
        addRow(system.incidence[64 * w + Long.numberOfTrailingZeros(rest)][0]);
      }
    }
    for (int w = 0; w < words; w++) {
      for (long rest = larger[w] & ~bag[w]; rest != 0; rest &= rest - 1) {
        addColumn(64 * w + Long.numberOfTrailingZeros(rest));
      }
      bag[w] = larger[w];
    }
    cellUpdates += (long) rows * columns;
  }

  private void place(int label, int place) {
    if (label >= 0) {
      placeOfVertex[label] = place;
    } else {
      placeOfSet[~label] = place;
    }
  }

  private void reserve(int rowCount, int columnCount) {
    if (cells.length <= rowCount || cells[0].length <= columnCount) {
      double[][] old = cells;
      int width = Math.max(old[0].length, columnCount + columnCount / 4 + SPARE);
      cells = new double[Math.max(old.length, rowCount + rowCount / 4 + SPARE)][];
      for (int r = 0; r < cells.length; r++) {
        cells[r] = r <= rows ? Arrays.copyOf(old[r], width) : new double[width];
      }
    }
  }

  private void addRow(int set) {
    for (int w = 0; w < words; w++) {
      bounded[w] |= system.sets[set * words + w];
    }
    if (placeOfSet[set] != 0) {
      return;
    }
    reserve(rows + 1, columns);
    rowLabel[++rows] = ~set;
    placeOfSet[set] = rows;
    double[] line = cells[rows];
    Arrays.fill(line, 0, columns + 1, 0);
    line[0] = 1;
    for (int w = 0; w < words; w++) {
      for (long rest = system.sets[set * words + w] & bag[w]; rest != 0; rest &= rest - 1) {
        int place = placeOfVertex[64 * w + Long.numberOfTrailingZeros(rest)];
        if (place < 0) {
          line[-place]++;
        } else {
          subtract(line, 1, cells[place]);
        }
      }
    }
  }

  private void addColumn(int v) {
    reserve(rows, columns + 1);
    int column = ++columns;
    columnLabel[column] = v;
    for (int r = 1; r <= rows; r++) {
      cells[r][column] = 0;
    }
    cells[0][column] = -1;
    for (int set : system.incidence[v]) {
      int place = placeOfSet[set];
      if (place > 0) {
        cells[place][column]++;
      }
      for (int r = 0; place < 0 && r <= rows; r++) {
        cells[r][column] += cells[r][-place];
      }
    }
  }

  private int leaving(int column) {
    int best = 0;
    double bestEntry = 1e-7;
    double bestValue = 1e3;
    for (int r = 1; r <= rows; r++) {
      double entry = cells[r][column];
      // The small offset breaks ties towards large pivots.
      double value = Math.abs(cells[r][0]) + 1e-12;
      if (value * bestEntry < bestValue * entry && entry > 1e-7) {
        bestEntry = entry;
        bestValue = value;
        best = r;
      }
    }
    return best;
  }

  private void pivot(int row, int column) {
    double[] source = cells[row];
    cellUpdates += (long) rows * columns;
    determinant *= source[column];
    double inverse = 1 / source[column];
    source[column] = 1;
    int width = columns + 1;
    for (int c = 0; c < width; c++) {
      source[c] *= inverse;
    }
    for (int r = 0; r <= rows; r++) {
      double[] line = cells[r];
      double factor = line[column];
      if (r != row && Math.abs(factor) > 1e-14) {
        line[column] = 0;
        subtract(line, factor, source);
      }
    }
    int label = rowLabel[row];
    rowLabel[row] = columnLabel[column];
    columnLabel[column] = label;
  }

  private void subtract(double[] line, double factor, double[] source) {
    int width = columns + 1;
    for (int c = 0; c < width; c++) {
      line[c] -= factor * source[c];
    }
  }
}
