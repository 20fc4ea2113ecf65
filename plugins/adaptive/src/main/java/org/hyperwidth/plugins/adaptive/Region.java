package org.hyperwidth.plugins.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.plugins.ortools.Glop;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a point within inequalities that come and go, by the dual simplex method in floating point.
 * A search asks millions of times about a few rows among many, so only the variables that have
 * moved have a place in the basis. A contradiction is reported only once its multipliers pass an
 * exact check.
 */
final class Region {
  // A strict row must hold by this much. Where only that makes the difference, the check fails.
  private static final double MARGIN = 1e-4;

  /** How far a number here may be from the fraction that it stands for. */
  static final double TOLERANCE = 1e-8;

  private static final double LEAST_PIVOT = 1e-6;

  // The basis starts afresh after this many pivots, or when it has outgrown the rows in force.
  private static final int FRESH_PIVOTS = 1_000;
  private static final int SPARE_DIMENSIONS = 96;
  private static final int MOST_STEPS = 10_000;

  // Factors with a common denominator below the first are made whole exactly. Others are rounded at
  // the second.
  private static final long EXACT_SCALE = 1L << 14;
  private static final long ROUNDING_SCALE = 1L << 24;
  private static final long LARGEST_FACTOR = 1L << 40;

  /** An inequality, with a label for the caller. */
  static final class Row {
    final Inequality exact;
    final int label;
    private final double bound;
    private final double norm;
    private double excess;
    private boolean holds;
    private boolean isWaiting;

    Row(Inequality exact, int label) {
      this.exact = exact;
      this.label = label;
      norm = 1 / Math.sqrt(exact.variables().length);
      bound = exact.bound().doubleValue() - (exact.strict() ? MARGIN : 0);
    }
  }

  private static final class Variable {
    final Row sign;
    // Never in force. It holds a place in the basis for a value that is not 0.
    final Row free;
    long sum;
    // No point of the region exceeds this.
    long most = Integer.MAX_VALUE;
    Row[] rows = new Row[4];
    int[] coefficients = new int[4];
    int rowCount;
    int place = -1;
    double value;

    Variable(int number) {
      sign = new Row(Inequality.atLeast(new int[] {number}, Rational.ZERO), 0);
      free = new Row(sign.exact, 0);
      sign.holds = true;
      add(sign, -1);
    }

    void add(Row row, int coefficient) {
      if (rowCount == rows.length) {
        rows = Arrays.copyOf(rows, 2 * rowCount);
        coefficients = Arrays.copyOf(coefficients, 2 * rowCount);
      }
      rows[rowCount] = row;
      coefficients[rowCount++] = coefficient;
    }

    void remove(Row row) {
      int at = --rowCount;
      while (rows[at] != row) {
        at--;
      }
      rows[at] = rows[rowCount];
      coefficients[at] = coefficients[rowCount];
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> assumed = new ArrayList<>();
  private final List<Row> waiting = new ArrayList<>();

  private final SplittableRandom random = new SplittableRandom(1);

  // The rows of the basis meet in the point. Each has a direction that raises it alone by 1.
  private Variable[] moved = new Variable[0];
  private Row[] basis = new Row[0];
  private double[][] directions = new double[0][];
  private double[] slopes = new double[0];
  private double[] costs = new double[0];
  private int dimension;
  private int pivots;
  // The dimension that the last fresh start came to.
  private int needed;

  double value(int variable) {
    return variable < variables.size() ? variables.get(variable).value : 0;
  }

  /** Adds a row for good. */
  void require(Inequality inequality) {
    enter(new Row(inequality, 0));
    if (Arrays.stream(inequality.coefficients()).allMatch(coefficient -> coefficient > 0)) {
      long most = Limit.atMost(inequality.bound().ceiling()).largestInteger();
      Arrays.stream(inequality.variables())
          .mapToObj(variables::get)
          .forEach(variable -> variable.most = Math.min(variable.most, most));
    }
  }

  /** Adds a row until it is retracted. */
  void assume(Row row) {
    assumed.add(row);
    enter(row);
  }

  /** Takes back the last row that was assumed. */
  void retract() {
    Row row = assumed.remove(assumed.size() - 1);
    row.holds = false;
    for (int number : row.exact.variables()) {
      variables.get(number).remove(row);
    }
  }

  private void enter(Row row) {
    row.holds = true;
    for (int i = 0; i < row.exact.variables().length; i++) {
      int number = row.exact.variables()[i];
      while (variables.size() <= number) {
        variables.add(new Variable(variables.size()));
      }
      variables.get(number).add(row, row.exact.coefficients()[i]);
    }
    row.excess = excess(row);
    suspect(row);
  }

  private void suspect(Row row) {
    if (row.excess > TOLERANCE && !row.isWaiting) {
      row.isWaiting = true;
      waiting.add(row);
    }
  }

  boolean isKept(Row row) {
    double sum = -row.bound;
    for (int i = 0; i < row.exact.variables().length; i++) {
      sum += row.exact.coefficients()[i] * value(row.exact.variables()[i]);
    }
    return sum <= TOLERANCE;
  }

  private double excess(Row row) {
    int[] numbers = row.exact.variables();
    int[] coefficients = row.exact.coefficients();
    double sum = -row.bound;
    for (int i = 0; i < numbers.length; i++) {
      sum += coefficients[i] * variables.get(numbers[i]).value;
    }
    return sum;
  }

  /**
   * Moves the point into the region, or returns rows that cannot all hold. It may fail to do
   * either.
   */
  List<Row> repair() {
    boolean isFresh = false;
    int steps = 0;
    for (Row row = worst(); row != null; row = worst()) {
      if (steps++ == 0) {
        isFresh = dimension > Math.max(SPARE_DIMENSIONS, 2 * needed) || pivots > FRESH_PIVOTS;
        if (isFresh) {
          restart();
        }
        // Any positive costs make the present point the cheapest, and random ones prevent cycling.
        for (int i = 0; i < dimension; i++) {
          costs[i] = 1 + random.nextDouble();
        }
      }
      int leaving = leaving(row);
      needed = isFresh ? dimension : needed;
      if (leaving >= 0 && steps < MOST_STEPS) {
        pivot(row, leaving, row.excess);
        continue;
      }
      List<Row> conflict = leaving < 0 ? certified(row) : List.of();
      if (!conflict.isEmpty()) {
        return conflict;
      }
      if (isFresh) {

        waiting.forEach(one -> one.isWaiting = false);
        waiting.clear();
      } else {
        restart();
        isFresh = true;
      }
    }
    return List.of();
  }

  /** Returns the row that the point is furthest from keeping, if it breaks any. */
  private @Nullable Row worst() {
    while (true) {
      Row worst = null;
      int kept = 0;
      for (int i = 0; i < waiting.size(); i++) {
        Row row = waiting.get(i);
        row.isWaiting = row.holds && row.excess > TOLERANCE;
        if (row.isWaiting) {
          waiting.set(kept++, row);
          worst = worst == null || row.excess * row.norm > worst.excess * worst.norm ? row : worst;
        }
      }
      while (waiting.size() > kept) {
        waiting.remove(waiting.size() - 1);
      }
      if (worst == null) {
        return null;
      }
      // The running sum has gathered errors.
      worst.excess = excess(worst);
      if (worst.excess > TOLERANCE) {
        return worst;
      }
    }
  }

  private void restart() {
    for (int i = 0; i < dimension; i++) {
      moved[i].place = -1;
    }
    dimension = 0;
    pivots = 0;
  }

  /**
   * Sets the slopes of a row along all directions, and returns the one that mends it most cheaply,
   * or -1.
   */
  private int leaving(Row row) {
    int[] numbers = row.exact.variables();
    int[] coefficients = row.exact.coefficients();
    for (int i = 0; i < numbers.length; i++) {
      // A variable that the row would only lower has nowhere to go from 0.
      Variable variable = variables.get(numbers[i]);
      if (variable.place < 0 && (coefficients[i] < 0 || Math.abs(variable.value) > TOLERANCE)) {
        admit(numbers[i]);
      }
    }
    Arrays.fill(slopes, 0, dimension, 0);
    for (int i = 0; i < numbers.length; i++) {
      int place = variables.get(numbers[i]).place;
      for (int d = 0; place >= 0 && d < dimension; d++) {
        slopes[d] += coefficients[i] * directions[d][place];
      }
    }
    int best = -1;
    for (int d = 0; d < dimension; d++) {
      if (!basis[d].holds && Math.abs(slopes[d]) > LEAST_PIVOT) {
        costs[d] = 0;
        return d;
      }
      if (slopes[d] > LEAST_PIVOT
          && (best < 0 || costs[d] * slopes[best] < costs[best] * slopes[d])) {
        best = d;
      }
    }
    return best;
  }

  private void admit(int number) {
    if (dimension == basis.length) {
      int capacity = 2 * dimension + SPARE_DIMENSIONS;
      moved = Arrays.copyOf(moved, capacity);
      basis = Arrays.copyOf(basis, capacity);
      slopes = Arrays.copyOf(slopes, capacity);
      costs = Arrays.copyOf(costs, capacity);
      double[][] old = directions;
      directions = new double[capacity][];
      Arrays.setAll(
          directions, d -> d < old.length ? Arrays.copyOf(old[d], capacity) : new double[capacity]);
    }
    double[] direction = directions[dimension];
    Arrays.fill(direction, 0, dimension, 0);
    direction[dimension] = -1;
    for (int d = 0; d < dimension; d++) {
      directions[d][dimension] = 0;
      Inequality tight = basis[d].exact;
      for (int i = 0; i < tight.variables().length; i++) {
        if (tight.variables()[i] == number) {
          addMultiple(direction, tight.coefficients()[i], directions[d]);
        }
      }
    }
    Variable variable = variables.get(number);
    variable.place = dimension;
    moved[dimension] = variable;
    basis[dimension] = Math.abs(variable.value) > TOLERANCE ? variable.free : variable.sign;
    costs[dimension++] = 1 + random.nextDouble();
  }

  private void addMultiple(double[] target, double factor, double[] source) {
    for (int i = 0; i < dimension; i++) {
      target[i] += factor * source[i];
    }
  }

  private void move(Variable variable, double change) {
    variable.value += change;
    for (int r = 0; r < variable.rowCount; r++) {
      variable.rows[r].excess += change * variable.coefficients[r];
      suspect(variable.rows[r]);
    }
  }

  private void pivot(Row row, int leaving, double excess) {
    pivots++;

    double[] direction = directions[leaving];
    for (int i = 0; i < dimension; i++) {
      direction[i] = Math.abs(direction[i]) < TOLERANCE ? 0 : direction[i] / slopes[leaving];
      if (direction[i] != 0) {
        move(moved[i], -excess * direction[i]);
      }
    }
    costs[leaving] /= Math.abs(slopes[leaving]);
    for (int d = 0; d < dimension; d++) {
      if (d != leaving && Math.abs(slopes[d]) > TOLERANCE) {
        addMultiple(directions[d], -slopes[d], direction);
        costs[d] = Math.max(costs[d] - slopes[d] * costs[leaving], TOLERANCE);
      }
    }
    costs[leaving] = basis[leaving].holds ? costs[leaving] : 1 + random.nextDouble();
    basis[leaving] = row;
  }

  /**
   * Returns rows whose sum, with the slopes as factors, no point can keep; or none. The factors are
   * made whole, exactly where their denominators are small. What rounding leaves of a variable is
   * bounded by its range.
   */
  private List<Row> certified(Row broken) {
    long scale = 1;
    for (int d = 0; d < dimension && scale < EXACT_SCALE; d++) {
      double factor = -slopes[d] * scale;
      if (slopes[d] < -LEAST_PIVOT && Math.abs(factor - Math.rint(factor)) > TOLERANCE * scale) {
        scale *= Glop.nearest(factor, TOLERANCE * scale).denominator().intValue();
      }
    }
    scale = scale < EXACT_SCALE ? scale : ROUNDING_SCALE;
    List<Row> rows = new ArrayList<>();
    Rational bound = Rational.ZERO;
    boolean strict = false;
    for (int d = 0; d <= dimension; d++) {
      long factor = d == dimension ? scale : Math.round(-slopes[d] * scale);
      Row row = d == dimension ? broken : basis[d];
      if (factor > 0 && factor < LARGEST_FACTOR && row.holds) {
        rows.add(row);
        for (int i = 0; i < row.exact.variables().length; i++) {
          variables.get(row.exact.variables()[i]).sum += factor * row.exact.coefficients()[i];
        }
        bound = bound.plus(row.exact.bound().times(Rational.of(factor)));
        strict |= row.exact.strict();
      }
    }
    for (Row row : rows) {
      for (int number : row.exact.variables()) {
        Variable variable = variables.get(number);
        if (variable.sum < 0) {
          bound = bound.plus(Rational.of(-variable.sum).times(Rational.of(variable.most)));
        }
        variable.sum = 0;
      }
    }
    return bound.signum() < (strict ? 1 : 0) ? rows : List.of();
  }
}
