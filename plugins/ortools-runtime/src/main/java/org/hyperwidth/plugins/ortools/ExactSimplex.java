package org.hyperwidth.plugins.ortools;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Rational;
import org.jspecify.annotations.Nullable;

/** The simplex method with Edmonds' integer pivoting. Bland's rule ends any stalling. */
final class ExactSimplex {
  private static final int STALL_LIMIT = 20;

  private final LinearProgram program;
  private final int rows;
  private final int columns;
  // The last row is the objective and the last column the right-hand side, all over "scale".
  private final BigInteger[][] table;
  private final int[] rowLabel;
  private final int[] columnLabel;
  private BigInteger scale = BigInteger.ONE;

  ExactSimplex(LinearProgram program) {
    this.program = program;
    rows = program.rows.size();
    columns = program.objective.length;
    table = new BigInteger[rows + 1][columns + 1];
    for (BigInteger[] line : table) {
      Arrays.fill(line, BigInteger.ZERO);
    }
    for (int r = 0; r < rows; r++) {
      LinearProgram.Row row = program.rows.get(r);
      for (int i = 0; i < row.variables().length; i++) {
        table[r][row.variables()[i]] = BigInteger.valueOf(row.coefficients()[i]);
      }
      table[r][columns] = BigInteger.valueOf(row.bound());
    }
    for (int c = 0; c < columns; c++) {
      table[rows][c] = BigInteger.valueOf(-(long) program.objective[c]);
    }
    columnLabel = IntStream.range(0, columns).toArray();
    rowLabel = IntStream.range(columns, columns + rows).toArray();
  }

  LinearProgram.@Nullable Optimum solve(Context context) {
    int stalled = 0;
    for (int column = entering(false); column >= 0; column = entering(stalled > STALL_LIMIT)) {
      context.checkpoint();
      int row = leaving(column);
      stalled = table[row][columns].signum() == 0 ? stalled + 1 : 0;
      pivot(row, column);
    }
    Rational[] primal = new Rational[columns];
    Rational[] dual = new Rational[rows];
    Arrays.fill(primal, Rational.ZERO);
    Arrays.fill(dual, Rational.ZERO);
    for (int r = 0; r < rows; r++) {
      if (rowLabel[r] < columns) {
        primal[rowLabel[r]] = Rational.of(table[r][columns], scale);
      }
    }
    for (int c = 0; c < columns; c++) {
      if (columnLabel[c] >= columns) {
        dual[columnLabel[c] - columns] = Rational.of(table[rows][c], scale);
      }
    }
    return program.certify(primal, dual);
  }

  private int entering(boolean byLabel) {
    BigInteger[] costs = table[rows];
    int best = -1;
    for (int c = 0; c < columns; c++) {
      if (costs[c].signum() < 0
          && (best < 0
              || (byLabel
                  ? columnLabel[c] < columnLabel[best]
                  : costs[c].compareTo(costs[best]) < 0))) {
        best = c;
      }
    }
    return best;
  }

  private int leaving(int column) {
    int best = -1;
    for (int r = 0; r < rows; r++) {
      if (table[r][column].signum() > 0) {
        int order =
            best < 0
                ? -1
                : table[r][columns]
                    .multiply(table[best][column])
                    .compareTo(table[best][columns].multiply(table[r][column]));
        if (order < 0 || (order == 0 && rowLabel[r] < rowLabel[best])) {
          best = r;
        }
      }
    }
    if (best < 0) {
      throw new IllegalArgumentException("the linear programme is unbounded");
    }
    return best;
  }

  private void pivot(int row, int column) {
    BigInteger pivot = table[row][column];
    for (int r = 0; r <= rows; r++) {
      if (r == row) {
        continue;
      }
      BigInteger factor = table[r][column];
      if (factor.signum() != 0 || !pivot.equals(scale)) {
        for (int c = 0; c <= columns; c++) {
          table[r][c] =
              table[r][c].multiply(pivot).subtract(factor.multiply(table[row][c])).divide(scale);
        }
      }
      table[r][column] = factor.negate();
    }
    table[row][column] = scale;
    scale = pivot;
    int label = rowLabel[row];
    rowLabel[row] = columnLabel[column];
    columnLabel[column] = label;
  }
}
