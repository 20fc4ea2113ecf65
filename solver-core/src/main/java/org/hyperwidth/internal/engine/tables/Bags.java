package org.hyperwidth.internal.engine.tables;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.IntList;
import org.jspecify.annotations.Nullable;

/** A graph, a width function on its vertices, and the limit that every bag must keep. */
public final class Bags {
  // Bounds the memory. Sets recur only within a few steps.
  private static final int REMEMBERED_VALUES = 1 << 16;
  // Listing the edges of a vertex with more than this, at every step, would cost more than it
  // saves.
  private static final int HUB_DEGREE = 64;

  final CliqueGraph graph;
  final int[][] neighbours;
  final @Nullable Limit limit;
  final @Nullable BinaryOperator<Rational> combiner;

  private final Hypergraph hypergraph;
  private final BagEvaluator evaluator;
  private final boolean invariant;
  private final long largestSize;
  private final Map<VertexSet, Rational> values = new HashMap<>();

  /** With null for the limit, every bag fits. No clique may be larger than a boundary can be. */
  public Bags(
      Hypergraph hypergraph,
      CliqueGraph graph,
      BagEvaluator evaluator,
      Laws laws,
      @Nullable Limit limit) {
    this.hypergraph = hypergraph;
    this.graph = graph;
    this.evaluator = evaluator;
    this.limit = limit;
    neighbours = graph.neighbours();
    combiner = laws.combiner().orElse(null);
    invariant = combiner != null && laws.has(Laws.Trait.INVARIANT);
    largestSize =
        limit == null
            ? Long.MAX_VALUE
            : laws.sizeBound()
                .map(
                    size ->
                        Limit.atMost(size.largestBag(limit.bound(), hypergraph.rank()))
                            .largestInteger())
                .orElse(Long.MAX_VALUE);
  }

  boolean adjacent(int u, int v) {
    return Arrays.binarySearch(neighbours[u], v) >= 0;
  }

  Rational value(Frame frame, BitSet slots) {
    if (values.size() == REMEMBERED_VALUES) {
      values.clear();
    }
    return values.computeIfAbsent(
        graph.bag(slots.stream().map(frame::vertex).toArray()),
        bag -> evaluator.evaluate(bag).value());
  }

  @Nullable Rational combined(@Nullable Rational a, @Nullable Rational b) {
    return a == null ? b : b == null ? a : requireNonNull(combiner).apply(a, b);
  }

  boolean fits(Frame frame, Part part) {
    return limit == null
        || (part.near.cardinality() <= largestSize
            && limit.admits(
                requireNonNull(
                    combined(
                        part.near.isEmpty() && part.far != null ? null : value(frame, part.near),
                        part.far))));
  }

  /**
   * Describes a frame without names: its adjacencies, and the traces of the edges on it. Where two
   * frames have the same shape, an invariant function has the same values on both.
   *
   * @return null if steps on this frame cannot stand for others
   */
  long @Nullable [] shape(Frame frame) {
    int[] vertices = Arrays.stream(frame.slots()).map(frame::vertex).toArray();
    if ((!invariant && limit != null) || vertices.length > Long.SIZE) {
      return null;
    }
    long[] rows = new long[vertices.length];
    IntList incidences = new IntList();
    for (int i = 0; i < vertices.length; i++) {
      for (int j = 0; j < i; j++) {
        rows[i] |= adjacent(vertices[i], vertices[j]) ? 1L << j : 0;
      }
      int named = graph.vertices[vertices[i]];
      if (hypergraph.degree(named) > HUB_DEGREE) {
        return null;
      }
      for (int k = 0; k < hypergraph.degree(named); k++) {
        incidences.add(hypergraph.incidentEdge(named, k));
      }
    }
    VertexSet edges = VertexSet.of(incidences.toArray());
    long[] shape = Arrays.copyOf(rows, rows.length + edges.size());
    for (int i = 0, next = 0; i < vertices.length; i++) {
      for (int k = hypergraph.degree(graph.vertices[vertices[i]]); k > 0; k--) {
        shape[rows.length + edges.indexOf(incidences.get(next++))] |= 1L << i;
      }
    }
    Arrays.sort(shape, rows.length, shape.length);
    return shape;
  }
}
