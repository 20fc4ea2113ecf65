package org.hyperwidth.plugins.adaptive;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.plugins.ortools.CpSat;

/**
 * A formula for CP-SAT, which starts afresh each time. Numbers on a grid are its integers. Others
 * are rounded down to a grid, and each row is loosened by what that can cost, so that it only
 * prunes.
 */
final class CpSatFormula implements Formula {
  private static final int COARSE_GRID = 12;
  private static final long LARGEST_VALUE = 1_000_000;

  private final boolean isExact;
  private final int grid;
  private final Context context;
  private final List<int[]> clauses = new ArrayList<>();
  private final List<Inequality> required = new ArrayList<>();
  private final Map<Integer, Inequality> implied = new LinkedHashMap<>();
  private final Map<Integer, Integer> integers = new HashMap<>();
  private int booleans;
  private List<Long> solution = List.of();

  CpSatFormula(int grid, Context context) {
    this.context = context;
    isExact = grid > 0;
    this.grid = isExact ? grid : COARSE_GRID;
  }

  @Override
  public int variable() {
    return ++booleans;
  }

  @Override
  public void clause(int... literals) {
    clauses.add(literals);
  }

  @Override
  public void require(Inequality row) {
    required.add(row);
  }

  @Override
  public void imply(int literal, Inequality row) {
    implied.put(literal, row);
  }

  @Override
  public boolean solve() {
    CpModel model = new CpModel();
    CpModelProto.Builder proto = model.getBuilder();
    for (int v = 0; v < booleans; v++) {
      proto.addVariablesBuilder().addDomain(0).addDomain(1);
    }
    for (int[] clause : clauses) {
      BoolArgumentProto.Builder literals = BoolArgumentProto.newBuilder();
      Arrays.stream(clause).forEach(literal -> literals.addLiterals(CpSat.literal(literal)));
      proto.addConstraints(ConstraintProto.newBuilder().setBoolOr(literals));
    }
    integers.clear();
    required.forEach(row -> proto.addConstraints(linear(row, proto)));
    implied.forEach(
        (literal, row) ->
            proto.addConstraints(linear(row, proto).addEnforcementLiteral(CpSat.literal(literal))));
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setCpModelPresolve(false)
        .setSymmetryLevel(0)
        .setCpModelProbingLevel(0)
        .setLinearizationLevel(2);
    CpSolverStatus status = CpSat.solve(solver, model, context);
    if (status == CpSolverStatus.UNKNOWN) {
      throw new IllegalStateException("CP-SAT gave up on the master problem");
    }
    solution = solver.response().getSolutionList();
    return status != CpSolverStatus.INFEASIBLE;
  }

  private ConstraintProto.Builder linear(Inequality row, CpModelProto.Builder proto) {
    LinearConstraintProto.Builder sum = LinearConstraintProto.newBuilder();
    long lost = 0;
    for (int i = 0; i < row.variables().length; i++) {
      sum.addVars(
          integers.computeIfAbsent(
              row.variables()[i],
              unused -> {
                proto.addVariablesBuilder().addDomain(0).addDomain(LARGEST_VALUE * grid);
                return proto.getVariablesCount() - 1;
              }));
      sum.addCoeffs(row.coefficients()[i]);
      lost += isExact ? 0 : Math.max(0, -row.coefficients()[i]);
    }
    Limit limit =
        new Limit(
            row.bound().times(Rational.of(grid)).plus(Rational.of(lost)), row.strict() || lost > 0);
    return ConstraintProto.newBuilder()
        .setLinear(sum.addDomain(Long.MIN_VALUE).addDomain(limit.largestInteger()));
  }

  @Override
  public boolean isTrue(int variable) {
    return variable <= solution.size() - integers.size() && solution.get(variable - 1) == 1;
  }

  @Override
  public Optional<IntToDoubleFunction> point() {
    return isExact
        ? Optional.of(
            v -> integers.containsKey(v) ? (double) solution.get(integers.get(v)) / grid : 0)
        : Optional.empty();
  }
}
