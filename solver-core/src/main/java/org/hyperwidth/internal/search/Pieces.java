package org.hyperwidth.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.lower.Cyclicity;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * A hypergraph after the reductions, with a first decomposition of each piece. Making these goes on
 * after a stop, until the thread is abandoned, since they are the first real witness.
 */
final class Pieces {
  // With the question answered, a core of more incidences than this is not worth ordering.
  private static final long ORDERED_IN_VAIN = 100_000;

  final List<Atom> atoms = new ArrayList<>();
  final Goal goal;
  final Problem problem;
  final double secondsToDeliver;

  private final List<Solution.ValuedBag> fixed = new ArrayList<>();

  /**
   * Takes the primal graph, or with "whole" false a piece of it, whose cliques need not be edges.
   */
  Pieces(Problem problem, CliqueGraph graph, boolean whole, Goal goal) {
    this.goal = goal;
    this.problem = problem;
    if (graph.size() == 0) {
      fixed.add(
          new Solution.ValuedBag(VertexSet.EMPTY, problem.evaluator().evaluate(VertexSet.EMPTY)));
    }
    Ears ears = Ears.of(graph);
    CliqueGraph core = ears.core();
    if (whole && core.size() > 0) {
      Cyclicity.raise(problem, core, goal);
    }
    for (int[] ear : ears.bags()) {
      fixed.add(valueClique(problem, graph.bag(ear)));
    }
    if (core.size() > 0) {
      split(core);
    }
    double seconds = Delivery.seconds(fixed);
    for (Atom atom : atoms) {
      seconds += Delivery.seconds(atom.best().bags());
    }
    secondsToDeliver = seconds;
  }

  /** Some bag holds each clique, so its exact value is a lower bound. */
  private Solution.ValuedBag valueClique(Problem valued, VertexSet clique) {
    WorkerThread.checkpoint();
    BagValue value = valued.evaluator().estimate(clique);
    if (goal.lower().isLessThan(value.value()) && valued.run().stopReason() == null) {
      value = valued.evaluator().evaluate(clique);
      goal.raise(value.value(), "some bag holds each edge");
    }
    return new Solution.ValuedBag(clique, value);
  }

  private void split(CliqueGraph core) {
    if (problem.function().coverKind() == CoverKind.NONE) {
      valueClique(problem, core.bag(core.largestClique()));
    }
    if (goal.isExceeded() && core.incidenceCount() > ORDERED_IN_VAIN) {
      atoms.add(new Atom(core, Solution.singleBag(problem, core)));
      return;
    }
    int[] backboneKeys = backboneKeys();
    for (CliqueGraph part : Atoms.of(core)) {
      Atom atom = new Atom(part, Solution.of(problem, part, MinimumDegree.order(part), null));
      if (backboneKeys != null) {
        atom.offer(
            Solution.of(
                problem, part, Ints.sortedByKey(Ints.map(part.vertices, backboneKeys)), null));
      }
      atoms.add(atom);
    }
  }

  /** Returns keys that sort the vertices into the order of the user's backbone, if there is one. */
  private int @Nullable [] backboneKeys() {
    Decomposition backbone = problem.run().settings.budget().backbone();
    if (backbone == null) {
      return null;
    }
    int[] keys = new int[problem.hypergraph().vertexCount()];
    for (int node = backbone.bags().size() - 1; node >= 0; node--) {
      for (int v : backbone.bags().get(node).vertices().toArray()) {
        keys[v] = -node;
      }
    }
    return keys;
  }

  /** Returns the bags of the best decomposition so far. */
  List<Solution.ValuedBag> bags() {
    List<Solution.ValuedBag> bags = new ArrayList<>(fixed);
    atoms.forEach(atom -> bags.addAll(atom.best().bags()));
    return bags;
  }
}
