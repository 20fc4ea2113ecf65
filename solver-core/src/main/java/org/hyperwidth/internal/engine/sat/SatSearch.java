package org.hyperwidth.internal.engine.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Context;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.worker.WorkerThread;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Encodes an elimination order and its filled graph for Sat4j, after Samer and Veith. The width
 * function enters lazily: a bag of a model that is too wide is shrunk to a minimal such set, which
 * is then forbidden to be a clique. The encoding has about n³ clauses.
 */
public final class SatSearch implements OrderSearch {
  private final BitGraph graph;
  private final BagScreen screen;
  private final Context context;
  private final ISolver solver = SolverFactory.newDefault();
  private int[] order = new int[0];

  public SatSearch(BitGraph graph, BagScreen screen, Context context) {
    this.graph = graph;
    this.screen = screen;
    this.context = context;
  }

  private static int pair(int u, int v) {
    return Math.max(u, v) * (Math.max(u, v) - 1) / 2 + Math.min(u, v);
  }

  private static int before(int u, int v) {
    return (u < v ? 1 : -1) * (2 * pair(u, v) + 1);
  }

  private static int joined(int u, int v) {
    return 2 * pair(u, v) + 2;
  }

  @Override
  public Outcome advance(long work) {
    try {
      encode();
      while (isSatisfiable(solver, context)) {
        order = decode();
        if (forbidWideBags() == 0) {
          return Outcome.FOUND;
        }
      }
      return Outcome.REFUTED;
    } catch (ContradictionException e) {
      return Outcome.REFUTED;
    }
  }

  private void encode() throws ContradictionException {
    solver.newVar(Math.max(1, graph.size * (graph.size - 1)));

    for (int u = 0; u < graph.size; u++) {
      for (int v : Bits.members(graph.neighbours[u])) {
        clause(joined(u, v));
      }
    }
    for (int u = 0; u < graph.size; u++) {
      for (int v = u + 1; v < graph.size; v++) {
        context.checkpoint();
        for (int w = 0; w < graph.size; w++) {
          if (w > v) {
            clause(-before(u, v), -before(v, w), -before(w, u));
            clause(before(u, v), before(v, w), before(w, u));
          }
          if (w != u && w != v) {
            clause(-before(w, u), -before(w, v), -joined(w, u), -joined(w, v), joined(u, v));
          }
        }
      }
    }
  }

  private void clause(int... literals) throws ContradictionException {
    WorkerThread.checkpoint();
    solver.addClause(new VecInt(literals));
  }

  /** Gives Sat4j as long as the run has. */
  static boolean isSatisfiable(ISolver solver, Context context) {
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    return context.interruptibly(
        () -> {
          try {
            return solver.isSatisfiable();
          } catch (TimeoutException e) {
            throw new IllegalStateException("Sat4j gave up", e);
          }
        },
        solver::expireTimeout);
  }

  private int[] decode() {
    int[] earlier = new int[graph.size];
    for (int u = 0; u < graph.size; u++) {
      for (int v = u + 1; v < graph.size; v++) {
        earlier[solver.model(before(u, v)) ? v : u]++;
      }
    }
    return Ints.sortedByKey(earlier);
  }

  private int forbidWideBags() throws ContradictionException {
    Set<BitSet> forbidden = new HashSet<>();
    long[][] filled = Arrays.stream(graph.neighbours).map(long[]::clone).toArray(long[][]::new);
    for (int v : order) {
      long[] bag = filled[v].clone();
      Bits.add(bag, v);
      for (int u : Bits.members(filled[v])) {
        Bits.addAll(filled[u], filled[v]);
        Bits.remove(filled[u], u);
        Bits.remove(filled[u], v);
      }
      if (!screen.fits(bag) && forbidden.add(BitSet.valueOf(shrink(bag)))) {
        forbidClique(Bits.members(bag));
      }
    }
    return forbidden.size();
  }

  private long[] shrink(long[] bag) {
    int[] members = Bits.members(bag);
    for (int i = members.length - 1; i >= 0; i--) {
      context.checkpoint();
      Bits.remove(bag, members[i]);
      if (screen.fits(bag)) {
        Bits.add(bag, members[i]);
      }
    }
    return bag;
  }

  private void forbidClique(int[] set) throws ContradictionException {
    IntList someGap = new IntList();
    for (int i = 0; i < set.length; i++) {
      for (int j = 0; j < i; j++) {
        someGap.add(-joined(set[i], set[j]));
      }
    }
    clause(someGap.toArray());
  }

  @Override
  public int[] order() {
    return Ints.map(order, graph.origin);
  }
}
