package org.hyperwidth.internal.problem;

import java.util.function.Supplier;
import org.hyperwidth.SolverException;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.engine.tables.Bags;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** A hypergraph, a width function, and one thread's evaluator for them. */
public record Problem(
    Hypergraph hypergraph,
    WidthFunction function,
    BagEvaluator evaluator,
    Run run,
    Lineage lineage) {
  /** A function whose values depend on names, and which allows contraction all the same. */
  public interface Shrinking extends WidthFunction {
    /** Returns the function for the hypergraph that the steps leave. */
    WidthFunction after(Supplier<Lineage.Stage> steps);
  }

  public static Problem open(Hypergraph hypergraph, WidthFunction function, Run run) {
    return new Problem(hypergraph, function, function.open(hypergraph, run), run, Lineage.INPUT);
  }

  /** Returns the same problem for another thread. */
  public Problem reopened(Run other) {
    return new Problem(hypergraph, function, function.open(hypergraph, other), other, lineage);
  }

  /** Returns the problem on a hypergraph that steps have made of this one. */
  public Problem shrunk(Hypergraph smaller, Supplier<Lineage.Stage> steps) {
    WidthFunction after = function instanceof Shrinking own ? own.after(steps) : function;
    return new Problem(smaller, after, after.open(smaller, run), run, lineage.then(steps));
  }

  public Evidence evidence(String reason, int[] vertices) {
    return new Evidence(reason, lineage, vertices, new Evidence.Repeatable());
  }

  public boolean has(Laws.Trait trait) {
    return function.laws().has(trait);
  }

  /** The hypergraph must have an edge. */
  public Rational cheapestEdge() {
    Rational cheapest = evaluator.edgeCost(0);
    for (int e = 1; e < hypergraph.edgeCount(); e++) {
      cheapest = cheapest.min(evaluator.edgeCost(e));
    }
    return cheapest;
  }

  public CliqueGraph primalGraph() {
    return CliqueGraph.of(hypergraph, function.coverKind() == CoverKind.NONE);
  }

  public BagScreen screen(BitGraph graph, Limit limit) {
    return evaluator.screen(graph.vertices.clone(), limit);
  }

  public BlockSearch blocks(BitGraph graph, Limit limit) {
    return new BlockSearch(graph, screen(graph, limit), largestBag(limit), run);
  }

  /** Returns the size bound for the blocks engine. With covers it is too loose to be of use. */
  public int largestBag(Limit limit) {
    Laws.SizeBound sizes = function.laws().sizeBound().orElse(null);
    if (sizes == null || function.coverKind() != CoverKind.NONE) {
      return BlockSearch.ANY_SIZE;
    }
    Rational value = has(Laws.Trait.INTEGRAL) ? Rational.of(limit.largestInteger()) : limit.bound();
    Rational size = sizes.largestBag(value, hypergraph.rank());
    return (int)
        Limit.atMost(size.max(Rational.ZERO).min(Rational.of(BlockSearch.ANY_SIZE)))
            .largestInteger();
  }

  public Bags bags(CliqueGraph graph, @Nullable Limit limit) {
    return new Bags(hypergraph, graph, evaluator, function.laws(), limit);
  }

  /** Returns the lower bound that follows when no decomposition is within a limit. */
  public Rational beyond(Limit limit) {
    return has(Laws.Trait.INTEGRAL) ? Rational.of(limit.largestInteger() + 1) : limit.bound();
  }

  /** Reports that the function's answers contradict each other. */
  public SolverException inconsistent(String what) {
    return new SolverException(
        "the width function '" + function.name() + "' contradicts itself: " + what, null);
  }
}
