package org.hyperwidth.plugins.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hyperwidth.api.Context;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.MixedDataStructureDanielWL;
import org.sat4j.minisat.constraints.cnf.LearntWLClause;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.Solver;
import org.sat4j.minisat.core.Undoable;
import org.sat4j.minisat.learning.MiniSATLearning;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.minisat.restarts.Glucose21Restarts;
import org.sat4j.minisat.restarts.NoRestarts;
import org.sat4j.specs.Constr;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.MandatoryLiteralListener;
import org.sat4j.specs.Propagatable;
import org.sat4j.specs.RandomAccessModel;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.sat4j.specs.UnitPropagationListener;

/**
 * Sat4j, with a {@link Region} that watches the literals and objects as soon as their rows
 * contradict.
 */
final class Sat4jFormula implements Formula {
  private final Engine solver = new Engine(new MiniSATLearning<>());
  private final Region region = new Region();
  private final Frontier order =
      new Frontier(solver::decisionLevel, solver::backtrackTo, this::holdsNow);
  private final Map<Integer, Watch> watches = new HashMap<>();
  private final Context context;
  private final BitSet model = new BitSet();
  private boolean contradicted;

  /** Sat4j's default solver, which can also be told to take decisions back. */
  private static final class Engine extends Solver<DataStructureFactory> {
    private static final long serialVersionUID = 1;

    Engine(MiniSATLearning<DataStructureFactory> learning) {
      super(learning, new MixedDataStructureDanielWL(), new VarOrderHeap(), new NoRestarts());
      learning.setDataStructureFactory(getDSFactory());
      learning.setVarActivityListener(this);
      setSimplifier(EXPENSIVE_SIMPLIFICATION);
      setLearnedConstraintsDeletionStrategy(lbd_based);
    }

    void backtrackTo(int level) {
      cancelUntil(level);
    }
  }

  /** Puts a row in force while its literal is true. Literals have Sat4j's inner numbers here. */
  private final class Watch implements Propagatable, Undoable {
    private Region.Row row;
    private final VecInt conflict = new VecInt();

    Watch(Region.Row row) {
      this.row = row;
    }

    @Override
    public boolean propagate(UnitPropagationListener listener, int literal) {
      solver.getVocabulary().watch(literal, this);
      solver.getVocabulary().undos(literal).push(this);
      region.assume(row);
      List<Region.Row> rows = region.repair();
      conflict.clear();
      conflict.push(LiteralsUtils.neg(literal));
      rows.stream()
          .filter(one -> one.label != 0 && one.label != literal)
          .forEach(one -> conflict.push(LiteralsUtils.neg(one.label)));
      return rows.isEmpty();
    }

    @Override
    public void undo(int literal) {
      region.retract();
    }

    @Override
    public Constr toConstraint() {
      return new LearntWLClause(conflict, solver.getVocabulary());
    }

    @Override
    public boolean propagatePI(MandatoryLiteralListener listener, int literal) {
      throw new UnsupportedOperationException();
    }
  }

  Sat4jFormula(Context context) {
    this.context = context;
    solver.setOrder(order);
    solver.setRestartStrategy(
        new Glucose21Restarts() {
          @Override
          public boolean shouldRestart() {
            if (super.shouldRestart()) {
              order.restart();
              onRestart();
            }
            return false;
          }
        });
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(
        new SearchListenerAdapter<>() {
          @Override
          public void solutionFound(int[] literals, RandomAccessModel lazy) {
            region.repair();
          }
        });
  }

  @Override
  public int variable() {
    int variable = solver.nextFreeVarId(true);
    solver.registerLiteral(variable);
    return variable;
  }

  @Override
  public void clause(int... literals) {
    try {
      solver.addClause(new VecInt(literals.clone()));
    } catch (ContradictionException e) {
      contradicted = true;
    }
  }

  @Override
  public void require(Inequality row) {
    region.require(row);
  }

  @Override
  public void imply(int literal, Inequality inequality) {
    if (literal < 0) {
      order.splits.set(-literal);
    }
    Region.Row row = new Region.Row(inequality, LiteralsUtils.toInternal(literal));
    watches.computeIfAbsent(
                literal,
                unused -> {
                  Watch watch = new Watch(row);
                  solver.getVocabulary().watch(row.label, watch);
                  return watch;
                })
            .row =
        row;
  }

  @Override
  public void follow(int earlier, int later) {
    order.followers.add(earlier, later);
  }

  @Override
  public void lead(int variable) {
    order.leaders.push(variable);
  }

  @Override
  public boolean solve() {
    contradicted = contradicted || !context.interruptibly(this::search, solver::expireTimeout);
    return !contradicted;
  }

  private boolean holdsNow(int variable) {
    Watch watch = watches.get(variable);
    return watch != null && region.isKept(watch.row);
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

  @Override
  public boolean isTrue(int variable) {
    return model.get(variable);
  }

  @Override
  public Optional<IntToDoubleFunction> point() {
    return Optional.of(region::value);
  }
}
