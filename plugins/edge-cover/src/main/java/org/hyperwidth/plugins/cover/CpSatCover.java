package org.hyperwidth.plugins.cover;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.hyperwidth.plugins.ortools.CpSat;

/** Minimum set cover for CP-SAT. */
final class CpSatCover {
  private CpSatCover() {}

  static int[] minimum(Traces traces, Context context) {
    CpModel model = new CpModel();
    BoolVar[] taken = new BoolVar[traces.sets().length];
    Arrays.setAll(taken, unused -> model.newBoolVar(""));
    for (int[] holders : traces.incidence()) {
      model.addBoolOr(Arrays.stream(holders).mapToObj(set -> taken[set]).toArray(BoolVar[]::new));
    }
    model.minimize(LinearExpr.sum(taken));
    CpSolver solver = new CpSolver();
    solver.getParameters().setLinearizationLevel(2);
    CpSolverStatus status = CpSat.solve(solver, model, context);
    if (status != CpSolverStatus.OPTIMAL) {
      throw new IllegalStateException("CP-SAT ended with " + status + " on a bag");
    }
    return IntStream.range(0, taken.length)
        .filter(set -> solver.booleanValue(taken[set]))
        .toArray();
  }
}
