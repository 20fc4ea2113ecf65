package org.hyperwidth.plugins.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.jspecify.annotations.Nullable;

/** A polymatroid with weights on sets of vertices: a bag pays for each set that it meets. */
final class Coverage implements WidthFamily.Member, BagEvaluator {
  private static final String PREFIX = "any of ";

  private final Hypergraph hypergraph;
  private final Map<VertexSet, Rational> weights;
  private final VertexSet support;
  private final Map<Integer, List<VertexSet>> setsAt = new HashMap<>();
  private final @Nullable Weights modular;

  /** The weights are positive. */
  Coverage(Hypergraph hypergraph, Map<VertexSet, Rational> weights) {
    this.hypergraph = hypergraph;
    this.weights = weights;
    weights
        .keySet()
        .forEach(
            set ->
                set.stream()
                    .forEach(v -> setsAt.computeIfAbsent(v, unused -> new ArrayList<>()).add(set)));
    support = VertexSet.of(setsAt.keySet().stream().mapToInt(v -> v).toArray());
    modular =
        weights.keySet().stream().allMatch(set -> set.size() == 1)
            ? new Weights(
                hypergraph,
                support,
                support.stream()
                    .mapToObj(v -> weights.get(VertexSet.of(v)))
                    .toArray(Rational[]::new))
            : null;
  }

  static Coverage of(Hypergraph hypergraph, Weights modular) {
    Map<VertexSet, Rational> weights = new LinkedHashMap<>();
    modular.support().stream()
        .mapToObj(VertexSet::of)
        .forEach(set -> weights.put(set, modular.evaluate(set).value()));
    return new Coverage(hypergraph, weights);
  }

  /** A table has an entry for a single vertex, and this has none. */
  static boolean isWritten(Hypergraph hypergraph, Map<String, Rational> values) {
    return values.keySet().stream().allMatch(key -> key.startsWith(PREFIX))
        && IntStream.range(0, hypergraph.vertexCount())
            .noneMatch(v -> values.containsKey(Polymatroid.key(hypergraph, IntStream.of(v))));
  }

  static Coverage read(Hypergraph hypergraph, Map<String, Rational> values) {
    Map<VertexSet, Rational> weights = new LinkedHashMap<>();
    values.forEach(
        (key, weight) -> {
          VertexSet set = Polymatroid.set(hypergraph, key.substring(PREFIX.length()));
          if (weight.signum() < 0 || set.stream().anyMatch(v -> hypergraph.degree(v) == 0)) {
            throw new IllegalArgumentException(key + " may not have the weight " + weight);
          }
          weights.merge(set, weight, Rational::plus);
        });
    weights.values().removeIf(weight -> weight.signum() == 0);
    return new Coverage(hypergraph, weights);
  }

  /** On few vertices it is written as a table, as any polymatroid is. */
  @Override
  public Map<String, Rational> values() {
    if (support.size() <= Polymatroid.MAX_VERTICES) {
      Rational[] table = new Rational[1 << support.size()];
      Arrays.setAll(
          table,
          set -> evaluate(support.filter(v -> (set >> support.indexOf(v) & 1) == 1)).value());
      return new Polymatroid(hypergraph, support, table).values();
    }
    Map<String, Rational> values = new LinkedHashMap<>();
    weights.forEach(
        (set, weight) -> values.put(PREFIX + Polymatroid.key(hypergraph, set.stream()), weight));
    return values;
  }

  @Override
  public VertexSet support() {
    return support;
  }

  @Override
  public boolean isModular() {
    return modular != null;
  }

  @Override
  public BagEvaluator evaluator() {
    return modular != null ? modular : this;
  }

  @Override
  public BagValue evaluate(VertexSet bag) {
    return BagValue.of(
        bag.stream()
            .mapToObj(v -> setsAt.getOrDefault(v, List.of()))
            .flatMap(List::stream)
            .distinct()
            .map(weights::get)
            .reduce(Rational.ZERO, Rational::plus));
  }
}
