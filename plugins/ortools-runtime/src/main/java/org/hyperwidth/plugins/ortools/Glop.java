package org.hyperwidth.plugins.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Rational;
import org.jspecify.annotations.Nullable;

/** Solves in floating point and reads the answer back as the simplest nearby fractions. */
public final class Glop {
  private Glop() {}

  /** Returns null if the fractions do not prove an optimum. */
  static LinearProgram.@Nullable Optimum solve(LinearProgram program, Context context) {
    MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    try {
      MPVariable[] variables = new MPVariable[program.objective.length];
      MPObjective objective = solver.objective();
      objective.setMaximization();
      for (int v = 0; v < variables.length; v++) {
        variables[v] = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        objective.setCoefficient(variables[v], program.objective[v]);
      }
      MPConstraint[] constraints = new MPConstraint[program.rows.size()];
      for (int r = 0; r < constraints.length; r++) {
        LinearProgram.Row row = program.rows.get(r);
        constraints[r] = solver.makeConstraint(Double.NEGATIVE_INFINITY, row.bound());
        for (int i = 0; i < row.variables().length; i++) {
          constraints[r].setCoefficient(variables[row.variables()[i]], row.coefficients()[i]);
        }
      }
      if (context.interruptibly(solver::solve, solver::interruptSolve)
          != MPSolver.ResultStatus.OPTIMAL) {
        return null;
      }
      Rational[] primal = new Rational[variables.length];
      Arrays.setAll(primal, v -> nearest(variables[v].solutionValue()));
      Rational[] dual = new Rational[constraints.length];
      Arrays.setAll(dual, r -> nearest(constraints[r].dualValue()));
      return program.certify(primal, dual);
    } finally {
      solver.delete();
    }
  }

  private static Rational nearest(double value) {
    return nearest(value, 1e-12);
  }

  /**
   * Returns the first convergent of the continued fraction that is as close as rounding explains.
   */
  public static Rational nearest(double value, double error) {
    long numerator = 1;
    long denominator = 0;
    long previousNumerator = 0;
    long previousDenominator = 1;
    double rest = Math.max(value, 0);
    while (true) {
      long whole = (long) rest;
      long nextNumerator = whole * numerator + previousNumerator;
      long nextDenominator = whole * denominator + previousDenominator;
      previousNumerator = numerator;
      previousDenominator = denominator;
      numerator = nextNumerator;
      denominator = nextDenominator;
      double fraction = rest - (double) whole;
      if (fraction < 1e-9
          || denominator > 100_000_000
          || Math.abs(value - (double) numerator / denominator) < error) {
        return Rational.of(numerator, denominator);
      }
      rest = 1 / fraction;
    }
  }
}
