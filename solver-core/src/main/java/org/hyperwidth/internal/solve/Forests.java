package org.hyperwidth.internal.solve;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hyperwidth.Forest;
import org.hyperwidth.ForestCount;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.engine.forests.ForestSource;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.BudgetSearch;
import org.jspecify.annotations.Nullable;

/** Counts and lists the forests within a width and a budget. */
public final class Forests {
  private Forests() {}

  public static ForestCount count(
      WidthFunction function, Hypergraph hypergraph, Settings settings) {
    return enumerate(function, hypergraph, settings, (graph, space) -> space.count());
  }

  /** What the consumer throws is its own failure, so it reaches the caller as it is. */
  public static ForestCount list(
      WidthFunction function,
      Hypergraph hypergraph,
      Settings settings,
      Predicate<Forest> consumer) {
    AtomicReference<@Nullable RuntimeException> thrown = new AtomicReference<>();
    AtomicLong listed = new AtomicLong();
    ForestCount count =
        enumerate(
            function,
            hypergraph,
            settings,
            (graph, space) -> {
              space.stream(
                  forest -> {
                    listed.incrementAndGet();
                    try {
                      return consumer.test(named(graph, forest));
                    } catch (RuntimeException e) {
                      thrown.set(e);
                      return false;
                    }
                  });
              return BigInteger.valueOf(listed.get());
            });
    RuntimeException failure = thrown.get();
    if (failure != null) {
      throw failure;
    }
    return count;
  }

  private static ForestCount enumerate(
      WidthFunction function,
      Hypergraph hypergraph,
      Settings settings,
      BiFunction<CliqueGraph, ForestSource, BigInteger> work) {
    refuseSpecialCondition(function);
    if (!settings.question().refinement().isNone()) {
      throw new InputException("forests are not listed under " + settings.question().refinement());
    }
    Run run = new Run(settings, hypergraph);
    hypergraph.origin().warnings().forEach(run::warn);
    Rational atMost = settings.question().atMost();
    BigInteger count =
        Job.within(
                run,
                () -> {
                  Problem problem = Problem.open(hypergraph, function, run);
                  CliqueGraph graph = problem.primalGraph();
                  return work.apply(
                      graph,
                      BudgetSearch.space(
                          problem, graph, atMost == null ? null : Limit.atMost(atMost)));
                })
            .orElseThrow(() -> run.undecided(""));
    return new ForestCount(count, run.warnings());
  }

  static void refuseSpecialCondition(WidthFunction function) {
    if (function.specialCondition()) {
      throw new InputException(
          function.name()
              + " has the special condition, which elimination forests and their budgets cannot express");
    }
  }

  /** Translates a forest on a graph to the vertices of the hypergraph. */
  static Forest named(CliqueGraph graph, EliminationForest forest) {
    int[] vertices = new int[graph.size()];
    int[] parents = new int[graph.size()];
    for (int i = 0; i < vertices.length; i++) {
      int v = forest.bottomUp[vertices.length - 1 - i];
      vertices[i] = graph.vertices[v];
      parents[i] = forest.parent[v] < 0 ? -1 : graph.vertices[forest.parent[v]];
    }
    return new Forest(vertices, parents);
  }
}
