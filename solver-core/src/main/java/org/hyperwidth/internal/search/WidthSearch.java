package org.hyperwidth.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hyperwidth.Engine;
import org.hyperwidth.Monitor;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.bounds.Atom;
import org.hyperwidth.internal.bounds.Goal;
import org.hyperwidth.internal.bounds.Problem;
import org.hyperwidth.internal.bounds.Solution;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Reduces, splits into atoms and narrows each. Another thread may take a snapshot at any time. */
public final class WidthSearch {
  /** Proved bounds, and the bags of a decomposition whose width is the upper one. */
  public record Snapshot(
      Rational lower,
      String reason,
      boolean exceeded,
      Rational upper,
      List<Solution.ValuedBag> bags) {}

  private static final int BOUND_SIZE = 20_000;

  private record Pieces(List<Solution.ValuedBag> fixed, List<Atom> atoms, Goal goal) {}

  private final Hypergraph hypergraph;
  private final WidthFunction function;
  private final Run run;
  private volatile @Nullable Pieces pieces;

  public WidthSearch(Hypergraph hypergraph, WidthFunction function, Run run) {
    this.hypergraph = hypergraph;
    this.function = function;
    this.run = run;
  }

  /** Runs until the question is settled, or until the run stops and this throws. */
  public Snapshot solve() {
    Problem problem = Problem.open(hypergraph, function, run);
    Pieces ready = prepare(problem);
    pieces = ready;
    List<Atom> widestFirst = new ArrayList<>(ready.atoms);
    widestFirst.sort(Comparator.comparing(Atom::upper).reversed());
    for (Atom atom : widestFirst) {
      if (!ready.goal.isSettled(atom)) {
        run.checkpoint();
        narrow(problem, atom, ready.goal);
      }
    }
    return requireNonNull(snapshot());
  }

  /** Returns null until every piece has a first solution. */
  public @Nullable Snapshot snapshot() {
    Pieces ready = pieces;
    if (ready == null) {
      return null;
    }
    List<Solution.ValuedBag> bags = new ArrayList<>(ready.fixed);
    ready.atoms.forEach(atom -> bags.addAll(atom.best().bags()));
    Goal goal = ready.goal;
    return new Snapshot(
        goal.lower(), goal.reason(), goal.isExceeded(), Solution.widest(bags), bags);
  }

  /** Tells the monitor the bounds. */
  public void report(Monitor monitor) {
    Pieces ready = pieces;
    if (ready != null) {
      Rational upper = ready.goal.lower();
      for (Atom atom : ready.atoms) {
        upper = upper.max(atom.upper());
      }
      monitor.bounds(ready.goal.lower(), upper);
    }
  }

  /** Nothing here checks for a stop: without this much there is no witness to give. */
  private Pieces prepare(Problem problem) {
    BagEvaluator evaluator = problem.evaluator();
    BagValue empty = evaluator.estimate(VertexSet.EMPTY);
    Goal goal = new Goal(run.settings.atMost, empty.value());
    List<Solution.ValuedBag> fixed = new ArrayList<>();
    CliqueGraph graph = problem.primalGraph();
    if (graph.size() == 0) {
      fixed.add(new Solution.ValuedBag(VertexSet.EMPTY, empty));
    }
    Ears ears = Ears.of(graph);
    List<Atom> atoms = new ArrayList<>();
    for (int[] ear : ears.bags()) {
      VertexSet bag = graph.bag(ear);
      BagValue value = evaluator.estimate(bag);
      if (goal.lower().isLessThan(value.value()) && run.stopReason() == null) {
        value = evaluator.evaluate(bag);
        goal.raise(value.value(), "some bag holds each edge");
      }
      fixed.add(new Solution.ValuedBag(bag, value));
    }
    for (CliqueGraph piece : Atoms.of(ears.core())) {
      atoms.add(new Atom(piece, Solution.of(problem, piece, MinimumDegree.order(piece), null)));
    }
    return new Pieces(fixed, atoms, goal);
  }

  private void narrow(Problem problem, Atom atom, Goal goal) {
    if (run.settings.engine == Engine.AUTO
        && atom.graph.size() > 12
        && atom.graph.size() <= BOUND_SIZE) {
      VertexSet all = VertexSet.of(atom.graph.vertices);
      BagValue whole = problem.evaluator().estimate(all);
      atom.offer(
          new Solution(
              atom.best().order(), List.of(new Solution.ValuedBag(all, whole)), whole.value()));
      goal.raise(
          problem.evaluator().lowerBound(all, goal.lower()),
          "the width function's own bound on an atom of " + all.size() + " vertices");
    }
    if (!goal.isSettled(atom)) {
      new Portfolio(problem, atom, goal).solve();
    }
  }
}
