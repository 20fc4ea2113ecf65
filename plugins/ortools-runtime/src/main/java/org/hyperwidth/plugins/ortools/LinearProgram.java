package org.hyperwidth.plugins.ortools;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Maximises c·x subject to Ax ≤ b and x ≥ 0, with integer data and b ≥ 0. Every optimum that leaves
 * this class has passed an exact check of a primal and a dual solution of equal value.
 */
public final class LinearProgram {
  /** One constraint: the sum of coefficient times variable is at most the bound. */
  public record Row(int[] variables, int[] coefficients, int bound) {
    /** The constraint that these variables sum to at most 1. */
    public static Row packing(int[] variables) {
      int[] ones = new int[variables.length];
      Arrays.fill(ones, 1);
      return new Row(variables, ones, 1);
    }
  }

  /** The value, with a value for each variable and a multiplier for each row. */
  public record Optimum(Rational value, Rational[] primal, Rational[] dual) {}

  final int[] objective;
  final List<Row> rows;

  public LinearProgram(int[] objective, List<Row> rows) {
    this.objective = objective;
    this.rows = rows;
  }

  /** Solves with GLOP, and in exact arithmetic if GLOP is missing or its answer does not check. */
  public Optimum solve(Context context) {
    Optimum optimum = Natives.available(context) ? Glop.solve(this, context) : null;
    return optimum != null ? optimum : solveInJava(context);
  }

  /** Solves without floating point. */
  public Optimum solveInJava(Context context) {
    return requireNonNull(new ExactSimplex(this).solve(context), "the simplex method went wrong");
  }

  /** Returns the optimum if the two solutions are feasible and equal in value, else null. */
  public @Nullable Optimum certify(Rational[] primal, Rational[] dual) {
    Rational[] price = new Rational[objective.length];
    Arrays.fill(price, Rational.ZERO);
    Rational dualValue = Rational.ZERO;
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      Rational load = Rational.ZERO;
      for (int i = 0; i < row.variables.length; i++) {
        int variable = row.variables[i];
        load = plusMultiple(load, primal[variable], row.coefficients[i]);
        price[variable] = plusMultiple(price[variable], dual[r], row.coefficients[i]);
      }
      if (dual[r].signum() < 0 || Rational.of(row.bound).isLessThan(load)) {
        return null;
      }
      dualValue = plusMultiple(dualValue, dual[r], row.bound);
    }
    Rational value = Rational.ZERO;
    for (int v = 0; v < objective.length; v++) {
      if (primal[v].signum() < 0 || price[v].isLessThan(Rational.of(objective[v]))) {
        return null;
      }
      value = plusMultiple(value, primal[v], objective[v]);
    }
    return value.equals(dualValue) ? new Optimum(value, primal, dual) : null;
  }

  private static Rational plusMultiple(Rational sum, Rational term, int factor) {
    return term.signum() == 0
        ? sum
        : sum.plus(factor == 1 ? term : term.times(Rational.of(factor)));
  }
}
