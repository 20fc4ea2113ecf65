package org.hyperwidth.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.lower.Cyclicity;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Lineage;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.reduce.Twins;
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

  /** The problem in which to solve the atoms, whose vertices may stand for classes of twins. */
  final Problem problem;

  final double secondsToDeliver;

  private final Twins twins;
  private final List<Solution.ValuedBag> fixed = new ArrayList<>();

  /**
   * Takes the primal graph, or with "whole" false a piece of it, whose cliques need not be edges.
   */
  Pieces(Problem given, CliqueGraph graph, boolean whole, Goal goal) {
    this.goal = goal;
    if (graph.size() == 0) {
      fixed.add(
          new Solution.ValuedBag(VertexSet.EMPTY, given.evaluator().evaluate(VertexSet.EMPTY)));
    }
    Ears ears = Ears.of(graph);
    boolean blind = whole && given.has(Laws.Trait.TWINS);
    twins = twins(ears.core(), blind);
    problem = twins.isEmpty() ? given : withTwins(given, twins, blind);
    CliqueGraph core = twins.graph;
    if (whole && core.size() > 0) {
      Cyclicity.raise(given, core, goal);
    }
    for (int[] ear : ears.bags()) {
      fixed.add(valueClique(given, graph.bag(ear)));
    }
    if (core.size() > 0) {
      split(core);
    }
    secondsToDeliver = Delivery.seconds(bags());
  }

  /** A function that counts twins loses its own screen, which pays only if half the vertices go. */
  private static Twins twins(CliqueGraph core, boolean blind) {
    Twins twins = Twins.of(core);
    return blind || 2 * twins.graph.size() <= core.size() ? twins : Twins.none(core);
  }

  private static Problem withTwins(Problem given, Twins twins, boolean blind) {
    WithTwins function = new WithTwins(given.function(), given.hypergraph(), twins, blind);
    return new Problem(
        given.hypergraph(),
        function,
        function.expanding(given.evaluator()),
        given.run(),
        blind ? Lineage.INPUT : Lineage.ofClasses(twins::expand));
  }

  /** Some bag holds each clique, so its exact value is a lower bound. */
  private Solution.ValuedBag valueClique(Problem valued, VertexSet clique) {
    WorkerThread.checkpoint();
    BagValue value = valued.evaluator().estimate(clique);
    if (goal.lower().isLessThan(value.value()) && valued.run().stopReason() == null) {
      value = valued.evaluator().evaluate(clique);
      goal.raise(value.value(), valued.evidence("some bag holds each edge", clique.toArray()));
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
    // A class of twins is in the bags that hold all of it, so it goes when its first member does.
    for (int v : twins.isEmpty() ? new int[0] : twins.graph.vertices) {
      keys[v] = twins.expand(VertexSet.of(v)).stream().map(twin -> keys[twin]).min().orElseThrow();
    }
    return keys;
  }

  /** Returns the bags of the best decomposition so far. */
  List<Solution.ValuedBag> bags() {
    List<Solution.ValuedBag> bags = new ArrayList<>(fixed);
    for (Atom atom : atoms) {
      for (Solution.ValuedBag bag : atom.best().bags()) {
        bags.add(
            twins.isEmpty()
                ? bag
                : new Solution.ValuedBag(twins.expand(bag.vertices()), bag.value()));
      }
    }
    return bags;
  }
}
