package org.hyperwidth.plugins.adaptive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;

/**
 * The fractional independent sets of a part, with weights on a scale. A variable is a vertex's
 * place in the part.
 */
final class IndependentSets implements Polytope {
  // A vertex is a hub if it lies in this many bags, and in this many times as many as the usual
  // vertex.
  private static final int HUB_BAGS = 60;
  private static final int HUB_FACTOR = 8;
  private static final int MOST_CASES = 12;

  private final Parts parts;
  private final VertexSet part;
  private final Scale scale;
  private final Function<Weights, WidthFamily.Member> dress;
  private final List<int[]> edges;
  private final List<List<int[]>> edgesAt = new ArrayList<>();
  private final Rows rows = new Rows();
  private final Rational[] even;

  /**
   * Vertices outside the part weigh 0. The function turns weights into the family's kind of member.
   */
  IndependentSets(
      Parts parts, VertexSet part, Scale scale, Function<Weights, WidthFamily.Member> dress) {
    this.parts = parts;
    this.part = part;
    this.scale = scale;
    this.dress = dress;
    edges = parts.edges(part);
    part.stream().forEach(unused -> edgesAt.add(new ArrayList<>()));
    for (int[] edge : edges) {
      rows.add(Inequality.atMost(edge, Rational.ONE));
      Arrays.stream(edge).forEach(v -> edgesAt.get(v).add(edge));
    }
    even = edgesAt.stream().map(this::share).toArray(Rational[]::new);
  }

  private Rational share(List<int[]> some) {
    return scale.floor(Rational.of(1, some.stream().mapToInt(edge -> edge.length).max().orElse(1)));
  }

  @Override
  public Rows rows() {
    return rows;
  }

  @Override
  public int grid() {
    return scale.isGrid() ? scale.delta() : 0;
  }

  @Override
  public int[] variablesOf(VertexSet bag) {
    return Parts.positions(part, bag);
  }

  @Override
  public Rational cap(VertexSet bag) {
    return scale.floor(parts.cap(bag));
  }

  /**
   * The cut of a ring lies in a long run of bags. With its weight decided first, each is refuted on
   * its own, and not once for each bag in the run of another cut.
   */
  @Override
  public Map<VertexSet, List<Rational>> cases(Collection<VertexSet> bags, Rational threshold) {
    int[] counts = new int[part.size()];
    bags.forEach(bag -> Arrays.stream(variablesOf(bag)).forEach(v -> counts[v]++));
    int[] sorted = Arrays.stream(counts).sorted().toArray();
    int many = Math.max(HUB_BAGS, sorted.length == 0 ? 0 : HUB_FACTOR * sorted[sorted.length / 2]);
    Map<VertexSet, Integer> runs = new LinkedHashMap<>();
    bags.forEach(
        bag ->
            runs.merge(
                bag.filter(v -> part.contains(v) && counts[part.indexOf(v)] >= many),
                1,
                Integer::sum));
    runs.remove(VertexSet.EMPTY);
    Rational step =
        Rational.of(
            BigInteger.ONE,
            threshold.denominator().shiftLeft(threshold.denominator().testBit(0) ? 1 : 0));
    Map<VertexSet, List<Rational>> cases = new LinkedHashMap<>();
    runs.forEach(
        (hubs, length) -> {
          Rational steps = cap(hubs).dividedBy(step).ceiling();
          if (2 * length >= many && steps.isLessThan(Rational.of(MOST_CASES))) {
            cases.put(
                hubs,
                Stream.iterate(
                        steps.minus(Rational.ONE),
                        count -> count.signum() > 0,
                        count -> count.minus(Rational.ONE))
                    .map(step::times)
                    .toList());
          }
        });
    return cases;
  }

  @Override
  public Optional<Inequality.Split> gap(int variable, Rational value) {
    Rational below = scale.floor(value);
    int[] own = {variable};
    return below.equals(value)
        ? Optional.empty()
        : Optional.of(
            new Inequality.Split(
                Inequality.atMost(own, below),
                Inequality.atLeast(own, below.plus(Rational.of(1, scale.delta())))));
  }

  @Override
  public Outcome realise(Map<Integer, Rational> point, List<VertexSet> picks, Rational threshold) {
    return new Outcome(saturated(point), new int[0]);
  }

  /**
   * Returns equal weights, weights that are even within each edge, and the heaviest packing of each
   * bag.
   */
  List<WidthFamily.Member> guesses(List<VertexSet> wideBags) {
    Rational[] equal = new Rational[part.size()];
    Arrays.fill(equal, share(edges));
    List<WidthFamily.Member> guesses = new ArrayList<>(List.of(member(equal)));
    Rational share = share(edges);
    if (edges.stream()
        .anyMatch(edge -> !share.times(Rational.of(edge.length)).equals(Rational.ONE))) {
      guesses.add(saturated(Map.of()));
    }
    Set<List<int[]>> kinds = new HashSet<>();
    VertexSet single = part.filter(v -> kinds.add(edgesAt.get(part.indexOf(v))));
    if (single.size() < part.size()) {
      // Vertices in the same edges share their bags, so their weights may as well be on one of
      // them.
      guesses.addAll(0, new IndependentSets(parts, single, scale, dress).guesses(List.of()));
    }
    for (VertexSet bag : wideBags) {
      int[] sum = variablesOf(bag);
      guesses.add(
          saturated(
              Lightest.maximise(List.of(sum), rows.around(Arrays.stream(sum)), parts.context)
                  .point()));
    }
    return guesses;
  }

  /**
   * A heavier member is a stronger one. Weights first rise to an even share, and then as far as
   * they can.
   */
  private WidthFamily.Member saturated(Map<Integer, Rational> point) {
    Rational[] weights = new Rational[part.size()];
    Arrays.setAll(weights, v -> scale.floor(point.getOrDefault(v, Rational.ZERO)));
    for (boolean evenly : new boolean[] {true, false}) {
      for (int v = 0; v < weights.length; v++) {
        Rational room = evenly ? even[v].minus(weights[v]) : Rational.ONE;
        for (int[] edge : room.signum() > 0 ? edgesAt.get(v) : List.<int[]>of()) {
          Rational left = Rational.ONE;
          for (int u : edge) {
            left = left.minus(weights[u]);
          }
          room = room.min(left);
        }
        weights[v] = room.signum() > 0 ? scale.floor(weights[v].plus(room)) : weights[v];
      }
    }
    return member(weights);
  }

  private WidthFamily.Member member(Rational[] weights) {
    return dress.apply(new Weights(parts.hypergraph, part, weights));
  }
}
