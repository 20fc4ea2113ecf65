package org.hyperwidth.plugins.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Sat4j, for a formula that grows between calls. A contradiction just makes it unsatisfiable. */
final class Formula {
  private final ISolver solver = SolverFactory.newDefault();
  private final Context context;
  private final BitSet model = new BitSet();
  private boolean contradicted;

  Formula(Context context) {
    this.context = context;
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
  }

  int[] variables(int count) {
    return IntStream.range(0, count).map(unused -> solver.nextFreeVarId(true)).toArray();
  }

  void clause(int... literals) {
    try {
      solver.addClause(new VecInt(literals.clone()));
    } catch (ContradictionException e) {
      contradicted = true;
    }
  }

  void atLeast(int[] literals, int count) {
    try {
      solver.addAtLeast(new VecInt(literals), count);
    } catch (ContradictionException e) {
      contradicted = true;
    }
  }

  boolean solve() {
    return !contradicted && context.interruptibly(this::search, solver::expireTimeout);
  }

  private boolean search() {
    try {
      if (!solver.isSatisfiable()) {
        return false;
      }
    } catch (TimeoutException e) {
      throw new IllegalStateException("Sat4j gave up", e);
    }
    model.clear();
    Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(model::set);
    return true;
  }

  boolean isTrue(int variable) {
    return model.get(variable);
  }
}
