package org.hyperwidth.plugins.adaptive;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import org.hyperwidth.api.Context;
import org.hyperwidth.plugins.ortools.CpSat;
import org.jspecify.annotations.Nullable;

/** The master problem of F_δ for CP-SAT. */
final class CpSatWeights {
  // While there are few decompositions the worst member is cheap, and it moves both bounds fast.
  private static final int OPTIMISED_CHOICES = 6;

  private CpSatWeights() {}

  static DiscreteMaster.@Nullable Reply find(DiscreteMaster.Question question, Context context) {
    CpModel model = new CpModel();
    IntVar[] weights = new IntVar[question.size()];
    Arrays.setAll(weights, unused -> model.newIntVar(0, question.delta(), ""));
    for (int[] edge : question.edges()) {
      model.addLessOrEqual(sum(weights, edge), question.delta());
    }
    boolean optimise = question.choices().size() <= OPTIMISED_CHOICES;
    long most = optimise ? Arrays.stream(question.caps()).max().orElseThrow() : question.least();
    IntVar load = model.newIntVar(question.least(), most, "");
    BoolVar[] heavy = new BoolVar[question.sets().size()];
    for (int s = 0; s < heavy.length; s++) {
      heavy[s] = model.newBoolVar("");
      model.addGreaterOrEqual(sum(weights, question.sets().get(s)), load).onlyEnforceIf(heavy[s]);
      model.addLessOrEqual(load, question.caps()[s]).onlyEnforceIf(heavy[s]);
    }
    for (int[] choice : question.choices()) {
      model.addBoolOr(Arrays.stream(choice).mapToObj(s -> heavy[s]).toArray(BoolVar[]::new));
    }
    if (optimise) {
      model.maximize(load);
    }
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setCpModelPresolve(false)
        .setSymmetryLevel(0)
        .setCpModelProbingLevel(0)
        .setLinearizationLevel(2);
    CpSolverStatus status = CpSat.solve(solver, model, context);
    if (status == CpSolverStatus.INFEASIBLE) {
      return null;
    }
    if (status != CpSolverStatus.OPTIMAL) {
      throw new IllegalStateException("CP-SAT ended with " + status + " on the master problem");
    }
    return new DiscreteMaster.Reply(
        Arrays.stream(weights).mapToLong(solver::value).toArray(),
        optimise ? solver.value(load) : -1);
  }

  private static LinearExpr sum(IntVar[] weights, int[] set) {
    return LinearExpr.sum(Arrays.stream(set).mapToObj(v -> weights[v]).toArray(IntVar[]::new));
  }
}
