package org.hyperwidth.internal.engine.forests;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.jspecify.annotations.Nullable;

/**
 * Aligns a reduced forest with a backbone without raising its width, as in the proof of the paper's
 * dealternation lemma. From the leaves of the backbone up, it swaps colour intervals wherever their
 * foreign widths form a mutable quadruple.
 */
public final class Dealternation {
  /** A pass over the forest costs its size. On huge inputs only so many are made. */
  private static final long WORK = 50_000_000;

  /** The result; "complete" is false if the work ran out first. */
  public record Outcome(EliminationForest forest, int swaps, boolean complete) {}

  private final CliqueGraph graph;
  private final int[][] incidence;
  private final Backbone backbone;
  private final Function<VertexSet, Rational> width;
  private long work;
  // The bags of the current forest serve every node and swap until the forest changes.
  private @Nullable EliminationForest bagged;
  private VertexSet[] knownBags = new VertexSet[0];

  /** The width function takes sets of vertices of the graph. */
  public Dealternation(CliqueGraph graph, Backbone backbone, Function<VertexSet, Rational> width) {
    this.graph = graph;
    this.incidence = graph.incidence();
    this.backbone = backbone;
    this.width = width;
  }

  /** Stops early, with what it has, when "goOn" says no. */
  public Outcome align(EliminationForest start, BooleanSupplier goOn) {
    EliminationForest forest = start;
    FactorCounts counts = new FactorCounts(backbone, forest);
    int swaps = 0;
    for (int node = backbone.nodeCount() - 1; node > 0; node--) {
      // Four intervals include two red ones, and those lie in different factors.
      while (counts.total(node) > 1) {
        if (work > WORK || !goOn.getAsBoolean()) {
          return new Outcome(forest, swaps, false);
        }
        EliminationForest current = forest;
        Optional<Swap> swap =
            mutableSwaps(forest, new RedBlue(backbone, node))
                .filter(s -> isNeutral(current, s))
                .findFirst();
        if (swap.isEmpty()) {
          break;
        }
        forest = swap.get().apply(forest);
        counts = new FactorCounts(backbone, forest);
        swaps++;
      }
    }
    return new Outcome(forest, swaps, true);
  }

  /** Returns the swaps of mutable quadruples that lie in an X-homogeneous factor. */
  Stream<Swap> mutableSwaps(EliminationForest forest, RedBlue colours) {
    work += graph.size();
    List<List<int[]>> spines =
        colours.spines(forest).stream()
            .map(colours::intervals)
            .filter(spine -> spine.size() >= 4)
            .toList();
    if (spines.isEmpty()) {
      return Stream.empty();
    }
    VertexSet[] bags = currentBags(forest);
    return spines.stream()
        .flatMap(
            spine ->
                IntStream.rangeClosed(4, spine.size())
                    .mapToObj(end -> new Swap(spine.subList(end - 4, end))))
        .filter(swap -> isMutable(swap, colours, bags));
  }

  private VertexSet[] currentBags(EliminationForest forest) {
    if (!forest.equals(bagged)) {
      knownBags = bags(forest);
      bagged = forest;
    }
    return knownBags;
  }

  private VertexSet[] bags(EliminationForest forest) {
    VertexSet[] bags = forest.bags(graph);
    work += Arrays.stream(bags).mapToLong(VertexSet::size).sum();
    return bags;
  }

  /** The factor need reach only one vertex into each of the outer intervals. */
  private boolean isMutable(Swap swap, RedBlue colours, VertexSet[] bags) {
    int[] samples = {swap.last(0), swap.first(1), swap.first(2), swap.first(3)};
    IntFunction<RedBlue.Balls> balls = v -> colours.balls(bags[v], graph, incidence);
    VertexSet xBall = balls.apply(samples[0]).x();
    if (!IntStream.concat(swap.moved(), IntStream.of(samples[3]))
        .allMatch(v -> balls.apply(v).x().equals(xBall))) {
      return false;
    }
    Rational[] foreign = new Rational[4];
    for (int i = 0; i < 4; i++) {
      RedBlue.Balls parts = balls.apply(samples[i]);
      foreign[i] =
          width.apply(colours.of(samples[i]) == RedBlue.Colour.RED ? parts.blue() : parts.red());
    }
    return !foreign[2].isLessThan(foreign[0]) && !foreign[1].isLessThan(foreign[3]);
  }

  /** The paper proves this for weakly separable functions. Checking it covers all the others. */
  boolean isNeutral(EliminationForest forest, Swap swap) {
    VertexSet[] before = currentBags(forest);
    VertexSet[] after = bags(swap.apply(forest));
    return swap.moved().noneMatch(v -> width.apply(before[v]).isLessThan(width.apply(after[v])));
  }
}
