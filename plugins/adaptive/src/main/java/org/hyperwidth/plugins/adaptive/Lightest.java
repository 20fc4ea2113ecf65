package org.hyperwidth.plugins.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.plugins.ortools.LinearProgram;

/**
 * The most that the lightest of some sums can weigh, by a linear programme with an exact
 * certificate.
 *
 * @param point the variables that are not 0
 * @param sums the places of the sums that the bound rests on
 * @param rows the same for the rows
 */
record Lightest(Rational value, Map<Integer, Rational> point, int[] sums, int[] rows) {
  // Below this, the exact simplex is done before OR-Tools would have loaded.
  private static final int SMALL_TABLE = 600;

  private static final int LOAD = 0;
  private static final int ONE = 1;

  /**
   * No row may be strict. They must bound the value, and a variable that only they would lower
   * stays 0.
   */
  static Lightest maximise(List<int[]> sums, List<Inequality> rows, Context context) {
    Map<Integer, Integer> columns = new LinkedHashMap<>();
    IntUnaryOperator column =
        variable -> columns.computeIfAbsent(variable, unused -> columns.size() + 2);
    List<LinearProgram.Row> program = new ArrayList<>();
    for (int[] sum : sums) {
      int[] variables =
          IntStream.concat(Arrays.stream(sum).map(column), IntStream.of(LOAD)).toArray();
      program.add(
          new LinearProgram.Row(
              variables, Arrays.stream(variables).map(v -> v == LOAD ? 1 : -1).toArray(), 0));
    }
    for (Inequality row : rows) {
      for (int i = 0; i < row.variables().length; i++) {
        if (row.coefficients()[i] < 0) {
          columns.putIfAbsent(row.variables()[i], columns.size() + 2);
        }
      }
    }
    // A variable stands for the number 1, which keeps the origin feasible whatever the bounds are.
    for (Inequality row : rows) {
      int scale = row.bound().denominator().intValueExact();
      int[] kept =
          IntStream.range(0, row.variables().length)
              .filter(i -> columns.containsKey(row.variables()[i]))
              .toArray();
      program.add(
          new LinearProgram.Row(
              IntStream.concat(
                      Arrays.stream(kept).map(i -> column.applyAsInt(row.variables()[i])),
                      IntStream.of(ONE))
                  .toArray(),
              IntStream.concat(
                      Arrays.stream(kept)
                          .map(i -> Math.multiplyExact(scale, row.coefficients()[i])),
                      IntStream.of(-row.bound().numerator().intValueExact()))
                  .toArray(),
              0));
    }
    program.add(LinearProgram.Row.packing(new int[] {ONE}));
    int[] objective = new int[columns.size() + 2];
    objective[LOAD] = 1;
    boolean inJava =
        context.solver() == Solver.SAT4J
            || (context.solver() != Solver.ORTOOLS
                && (long) objective.length * program.size() < SMALL_TABLE);
    LinearProgram linear = new LinearProgram(objective, program);
    LinearProgram.Optimum optimum = inJava ? linear.solveInJava(context) : linear.solve(context);
    Map<Integer, Rational> point = new HashMap<>();
    columns.forEach((variable, place) -> point.put(variable, optimum.primal()[place]));
    point.values().removeIf(value -> value.signum() == 0);
    return new Lightest(
        optimum.value(),
        point,
        IntStream.range(0, sums.size()).filter(s -> optimum.dual()[s].signum() > 0).toArray(),
        IntStream.range(0, rows.size())
            .filter(r -> optimum.dual()[sums.size() + r].signum() > 0)
            .toArray());
  }

  double at(int variable) {
    return point.getOrDefault(variable, Rational.ZERO).doubleValue();
  }
}
