package org.hyperwidth.plugins.cover;

import java.util.Arrays;
import org.hyperwidth.api.Context;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Set cover for Sat4j: a clause for each vertex and one cardinality constraint. */
final class SatCover {
  private final Traces traces;
  private final Context context;
  private int[] chosen = new int[0];

  SatCover(Traces traces, Context context) {
    this.traces = traces;
    this.context = context;
  }

  CoverSearch.Answer cover(int k, int conflictCap) {
    int count = traces.sets().length;
    ISolver solver = SolverFactory.newDefault();
    solver.newVar(count);
    solver.setTimeoutOnConflicts(conflictCap);
    try {
      for (int[] holders : traces.incidence()) {
        VecInt clause = new VecInt(holders.length);
        for (int set : holders) {
          clause.push(set + 1);
        }
        solver.addClause(clause);
      }
      VecInt all = new VecInt(count);
      for (int set = 1; set <= count; set++) {
        all.push(set);
      }
      solver.addAtMost(all, Math.min(k, count));
    } catch (ContradictionException e) {
      return CoverSearch.Answer.NO;
    }
    return context.interruptibly(() -> run(solver), solver::expireTimeout);
  }

  private CoverSearch.Answer run(ISolver solver) {
    try {
      if (!solver.isSatisfiable()) {
        return CoverSearch.Answer.NO;
      }
      chosen = Arrays.stream(solver.model()).filter(l -> l > 0).map(l -> l - 1).toArray();
      return CoverSearch.Answer.YES;
    } catch (TimeoutException e) {
      return CoverSearch.Answer.GAVE_UP;
    }
  }

  /** Decides without a cap. */
  boolean covers(int k) {
    CoverSearch.Answer answer = cover(k, Integer.MAX_VALUE);
    if (answer == CoverSearch.Answer.GAVE_UP) {
      throw new IllegalStateException("Sat4j gave up on a bag");
    }
    return answer == CoverSearch.Answer.YES;
  }

  /** Returns a smallest cover, given any cover. */
  int[] minimum(int[] known) {
    chosen = known;
    while (covers(chosen.length - 1)) {
      context.checkpoint();
    }
    return chosen;
  }
}
