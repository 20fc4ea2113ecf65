package org.hyperwidth.plugins.ortools;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.List;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.SatSolver;

/** A formula for CP-SAT, which starts afresh each time, from the last solution as a hint. */
final class CpSatFormula implements SatSolver.Formula {
  private final CpModel model = new CpModel();
  private final CpModelProto.Builder proto = model.getBuilder();
  private final Context context;
  private List<Long> solution = List.of();

  CpSatFormula(int variables, Context context) {
    this.context = context;
    for (int v = 0; v < variables; v++) {
      proto.addVariablesBuilder().addDomain(0).addDomain(1);
    }
  }

  @Override
  public void clause(int... literals) {
    BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder();
    for (int literal : literals) {
      clause.addLiterals(CpSat.literal(literal));
    }
    proto.addConstraints(ConstraintProto.newBuilder().setBoolOr(clause));
  }

  @Override
  public void atMost(int count, int... literals) {
    if (count < 0) {
      clause();
      return;
    }
    LinearConstraintProto.Builder sum = LinearConstraintProto.newBuilder();
    long negated = 0;
    for (int literal : literals) {
      sum.addVars(Math.abs(literal) - 1).addCoeffs(Integer.signum(literal));
      negated += literal < 0 ? 1 : 0;
    }
    proto.addConstraints(
        ConstraintProto.newBuilder().setLinear(sum.addDomain(-negated).addDomain(count - negated)));
  }

  @Override
  public boolean solve() {
    proto.clearSolutionHint();
    for (int v = 0; v < solution.size(); v++) {
      proto.getSolutionHintBuilder().addVars(v).addValues(solution.get(v));
    }
    CpSolver solver = new CpSolver();
    // Each of them would be done anew in every round, on some n³ clauses.
    solver
        .getParameters()
        .setCpModelPresolve(false)
        .setCpModelProbingLevel(0)
        .setLinearizationLevel(0)
        .setSymmetryLevel(0);
    CpSolverStatus status = CpSat.solve(solver, model, context);
    if (status == CpSolverStatus.UNKNOWN) {
      throw new IllegalStateException("CP-SAT gave up");
    }
    solution = solver.response().getSolutionList();
    return status != CpSolverStatus.INFEASIBLE;
  }

  @Override
  public boolean value(int variable) {
    return solution.get(variable - 1) == 1;
  }
}
