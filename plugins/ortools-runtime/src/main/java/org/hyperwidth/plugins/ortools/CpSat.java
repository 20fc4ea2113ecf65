package org.hyperwidth.plugins.ortools;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import org.hyperwidth.api.Context;

/** Runs CP-SAT on one worker, and stops it when the run ends. */
public final class CpSat {
  private CpSat() {}

  /**
   * Translates a literal of DIMACS. CP-SAT counts from 0, and writes the negative of variable i as
   * -i - 1.
   */
  public static int literal(int dimacs) {
    return dimacs > 0 ? dimacs - 1 : dimacs;
  }

  /** Solves a model; the solver then holds the solution. */
  public static CpSolverStatus solve(CpSolver solver, CpModel model, Context context) {
    // Left alone, CP-SAT takes Ctrl-C away from the JVM.
    solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false);
    CpSolverStatus status = context.interruptibly(() -> solver.solve(model), solver::stopSearch);
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT rejects the model: " + model.validate());
    }
    return status;
  }
}
