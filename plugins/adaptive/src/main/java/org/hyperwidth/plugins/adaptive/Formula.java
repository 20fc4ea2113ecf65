package org.hyperwidth.plugins.adaptive;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Solver;
import org.hyperwidth.plugins.ortools.Natives;

/** Clauses, and linear inequalities that some literals imply. It grows between calls. */
interface Formula {
  static Formula open(int grid, Context context) {
    return context.solver() == Solver.ORTOOLS && Natives.available(context)
        ? new CpSatFormula(grid, context)
        : new Sat4jFormula(context);
  }

  /** Returns a new Boolean variable. A literal is that or its negative. */
  int variable();

  void clause(int... literals);

  void require(Inequality row);

  /** A later row for the same literal must imply the earlier one. */
  void imply(int literal, Inequality row);

  /** Advises that a variable needs a decision only once another is true. */
  default void follow(int earlier, int later) {}

  /** Advises that a variable should be decided before all others. */
  default void lead(int variable) {}

  /** False is a proof that the constraints cannot all hold. True is sure of the clauses only. */
  boolean solve();

  boolean isTrue(int variable);

  /** Returns numbers that seem to keep the inequalities, if the solver has any. */
  Optional<IntToDoubleFunction> point();
}
