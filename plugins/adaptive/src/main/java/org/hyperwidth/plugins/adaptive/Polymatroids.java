package org.hyperwidth.plugins.adaptive;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;

/**
 * The edge-dominated polymatroids of a part, closed in from both sides. Chains admit at least all
 * of them, and coverage functions are some. Where the two differ on few vertices, the programme
 * with a variable for each subset decides.
 */
final class Polymatroids implements Polytope {
  final Coverages coverages;

  private final Parts parts;
  private final Universe universe;
  private final Chains chains;
  private boolean hasDoubts;

  Polymatroids(Parts parts, Universe universe) {
    this.parts = parts;
    this.universe = universe;
    chains = new Chains(parts, universe);
    coverages = new Coverages(parts, universe);
  }

  /** Tells whether some picks were ruled out for coverage functions only. */
  boolean hasDoubts() {
    return hasDoubts;
  }

  @Override
  public Rows rows() {
    return chains.rows;
  }

  @Override
  public int[] variablesOf(VertexSet bag) {
    return new int[] {chains.variable(universe.mask(bag))};
  }

  @Override
  public Rational cap(VertexSet bag) {
    return parts.cap(bag);
  }

  /**
   * A light vertex fits into a bag beside whole edges, and a heavy one leaves little to its
   * neighbours.
   */
  @Override
  public Map<VertexSet, List<Rational>> cases(Collection<VertexSet> bags, Rational threshold) {
    Map<VertexSet, List<Rational>> cases = new LinkedHashMap<>();
    if (!threshold.isInteger()) {
      universe.vertices.stream()
          .forEach(v -> cases.put(VertexSet.of(v), List.of(threshold.minus(threshold.floor()))));
    }
    return cases;
  }

  @Override
  public boolean tighten(IntToDoubleFunction point, List<VertexSet> picks) {
    return chains.tighten(point, picks.stream().mapToLong(universe::mask));
  }

  @Override
  public Outcome realise(Map<Integer, Rational> point, List<VertexSet> picks, Rational threshold) {
    Lightest covering = coverages.best(picks);
    if (threshold.isLessThan(covering.value())) {
      return new Outcome(coverages.member(covering.point()), covering.sums());
    }
    if (universe.vertices.size() > Polymatroid.MAX_VERTICES) {
      hasDoubts = true;
      return new Outcome(null, covering.sums());
    }
    Lightest any =
        Lightest.maximise(
            picks.stream().map(bag -> new int[] {(int) universe.mask(bag)}).toList(),
            allRows(),
            parts.context);
    Rational[] table = new Rational[1 << universe.vertices.size()];
    Arrays.setAll(table, set -> any.point().getOrDefault(set, Rational.ZERO));
    return new Outcome(
        threshold.isLessThan(any.value())
            ? new Polymatroid(parts.hypergraph, universe.vertices, table)
            : null,
        any.sums());
  }

  private List<Inequality> allRows() {
    List<Inequality> rows = Polymatroid.shannon(universe.vertices.size());
    Arrays.stream(universe.edges)
        .forEach(edge -> rows.add(Inequality.atMost(new int[] {(int) edge}, Rational.ONE)));
    universe.implications.forEach(
        one ->
            rows.add(
                Inequality.of(Map.of((int) (one.from() | one.to()), 1, (int) one.from(), -1))));
    return rows;
  }
}
