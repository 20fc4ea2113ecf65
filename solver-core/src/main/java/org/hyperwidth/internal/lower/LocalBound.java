package org.hyperwidth.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hyperwidth.api.Laws;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Lower bounds from a window of a large atom. Where the function allows contraction, each component
 * of the rest becomes one vertex, which keeps the cycles that pass through it. Otherwise the rest
 * is dropped.
 */
public final class LocalBound {
  private final Problem problem;
  private final Atom atom;
  private final Goal goal;
  private final CliqueGraph graph;
  private final int[][] incidence;
  private final UnaryOperator<int[]> toLocal;

  public LocalBound(Problem problem, Atom atom, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    this.goal = goal;
    graph = atom.graph;
    incidence = graph.incidence();
    toLocal = graph.localiser();
  }

  /** Solves a window at the first of the widest bags of the best solution. */
  public void atWidestBag(int size, long work) {
    around(widestBags().findFirst().orElseThrow(), size, work);
  }

  /** Returns a vertex of each. */
  IntStream widestBags() {
    Solution best = atom.best();
    return best.bags().stream()
        .filter(bag -> bag.value().value().equals(best.width()))
        .mapToInt(bag -> toLocal.apply(new int[] {bag.vertices().get(0)})[0]);
  }

  /** Solves the window of this many vertices nearest to a centre. */
  public void around(int centre, int size, long work) {
    Minor window = window(centre, size);
    new Probe(window.problem(), window.graph(), goal, window.description())
        .advance(work, atom.upper());
  }

  Minor window(int centre, int size) {
    int[] label = Ints.filled(graph.size(), -1);
    int[] window = flood(centre, size, label, -1, new boolean[graph.cliques.length]);
    if (problem.has(Laws.Trait.CONTRACTION)) {
      return contract(window, label);
    }
    List<int[]> traces = new ArrayList<>();
    for (int c :
        Arrays.stream(window).flatMap(v -> Arrays.stream(incidence[v])).distinct().toArray()) {
      traces.add(Arrays.stream(graph.cliques[c]).filter(v -> label[v] >= 0).toArray());
    }
    return new Minor(problem, graph.new Cutter().cut(traces).graph(), "blocks engine: a window");
  }

  /** Labels unlabelled vertices breadth-first, with one label or, given -1, with 0, 1, 2, ... */
  private int[] flood(int start, int size, int[] label, int common, boolean[] crossed) {
    IntList reached = new IntList();
    reached.add(start);
    label[start] = Math.max(common, 0);
    for (int head = 0; head < reached.size() && reached.size() < size; head++) {
      for (int c : incidence[reached.get(head)]) {
        WorkerThread.checkpoint();
        for (int i = 0; !crossed[c] && i < graph.cliques[c].length; i++) {
          int v = graph.cliques[c][i];
          if (label[v] < 0 && reached.size() < size) {
            label[v] = common < 0 ? reached.size() : common;
            reached.add(v);
          }
        }
        crossed[c] = true;
      }
    }
    return reached.toArray();
  }

  private Minor contract(int[] window, int[] label) {
    int count = window.length;
    boolean[] crossed = new boolean[graph.cliques.length];
    // Components beyond this many are deleted.
    for (int v = 0; v < label.length && count < 2 * window.length; v++) {
      if (label[v] < 0) {
        flood(v, Integer.MAX_VALUE, label, count++, crossed);
      }
    }
    return new Minor(problem, graph, "blocks engine: a window with the rest contracted,")
        .contracted(label, count, window);
  }
}
