package org.hyperwidth.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Evidence;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Task;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.proof.Remainder;

/**
 * A lower bound from a flow that is spread well. Give the vertices weights, and route them to a
 * root. Some bag leaves no component with more than half of the weight, so it meets half of that
 * flow, whatever the root is. If no edge bears much of many such flows, covering that bag takes
 * many edges. Without covers, the same holds for vertices.
 *
 * <p>Prices that grow exponentially with the load steer the paths. They are only a guide: the bound
 * comes from loads in integers.
 */
public final class FlowBound implements Task {
  // A series of trees shares its weights. Each is longer than the last, and starts from its prices.
  private static final int FIRST_SERIES = 48;
  private static final double SERIES_GROWTH = 1.5;
  private static final double KEPT_PRICE_POWER = 0.6;
  // Over a series, a carrier with the load of the best series so far gets dearer by e to this
  // power.
  private static final double STEEPNESS = 15;

  // Room in a proof for the steps to an atom that was split.
  private static final int STEP_ENTRIES = 100_000;
  // Small enough for a size bound that is exponential in the value.
  private static final long LARGEST_VALUE = 1 << 12;
  private static final int HEAVIEST = 10_000;
  // Keeps the prices within what sums of doubles can tell apart.
  private static final double LEAST_PRICE = 1e-6;
  // Fractional bounds are rounded down to this, to be readable.
  private static final Rational GRAIN = Rational.of(1, 8);
  // A flow this far below the known bound after some series will not catch up.
  private static final int TRIAL_SERIES = 3;
  private static final double PROMISING_SHARE = 0.6;
  private static final int VISITS_PER_TEST = 20;
  private static final int VISITS_PER_VERTEX = 30;

  private final Problem problem;
  private final Atom atom;
  private final Goal goal;
  private final VertexSet vertices;
  private final CheapestPaths paths;
  private final SplittableRandom random;
  private final long workPerTree;
  private final int longestSeries;
  private final Rational cheapestEdge;
  private final int rank;

  private final double[] prices;
  private final long[] loads;
  private final double[] dearness;
  private final List<int[]> trees = new ArrayList<>();
  private int[] weights;
  private int series;
  private int length = FIRST_SERIES;

  private double reached = 1;
  private boolean promising = true;
  private long credit;

  public FlowBound(Problem problem, Atom atom, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    this.goal = goal;
    vertices = VertexSet.of(atom.graph.vertices);
    // The checker's own view, so that it will find the same loads.
    Hypergraph shape = new Remainder(problem.hypergraph(), vertices).shape(problem.run());
    int[][] edges =
        IntStream.range(0, shape.edgeCount())
            .mapToObj(e -> shape.edge(e).toArray())
            .toArray(int[][]::new);
    paths = new CheapestPaths(edges, vertices.size(), hasCovers(problem));
    random = new SplittableRandom(problem.run().settings.strategy().seed() + 3);
    workPerTree =
        1
            + (Arrays.stream(edges).mapToLong(edge -> (long) edge.length * edge.length).sum()
                    + (long) VISITS_PER_VERTEX * vertices.size())
                / VISITS_PER_TEST;
    longestSeries = (Proof.MOST_ENTRIES - STEP_ENTRIES) / vertices.size() - 3;
    cheapestEdge = hasCovers(problem) ? problem.cheapestEdge() : Rational.ZERO;
    rank = problem.hypergraph().rank();
    prices = new double[paths.carrierCount()];
    Arrays.fill(prices, 1);
    loads = new long[prices.length];
    dearness = new double[vertices.size()];
    weights = Ints.filled(vertices.size(), HEAVIEST);
  }

  private static boolean hasCovers(Problem problem) {
    return problem.function().coverKind() != CoverKind.NONE;
  }

  /** Tells whether a large bag is known to be wide, and a proof has room for a series. */
  public static boolean suits(Problem problem, Atom atom) {
    return (hasCovers(problem) || problem.function().laws().sizeBound().isPresent())
        && atom.graph.size() <= (Proof.MOST_ENTRIES - STEP_ENTRIES) / (FIRST_SERIES + 3);
  }

  /** Tells whether more work may still beat the other bounds. */
  private boolean isPromising() {
    return series < TRIAL_SERIES
        || PROMISING_SHARE * goal.lower().doubleValue()
            < bound(Rational.of((long) Math.ceil(reached))).doubleValue();
  }

  @Override
  public void advance(long work) {
    for (credit += work;
        credit >= workPerTree && promising && !goal.isSettled(atom);
        credit -= workPerTree) {
      problem.run().checkpoint();
      addTree();
      if (trees.size() == length) {
        conclude();
        startSeries();
        promising = isPromising();
      }
    }
  }

  private void addTree() {
    long total = Arrays.stream(weights).asLongStream().sum();
    int root = 0;
    for (long drawn = random.nextLong(total); drawn >= weights[root]; root++) {
      drawn -= weights[root];
    }
    paths.grow(root, prices);
    long[] added = paths.loads(weights);
    double step = STEEPNESS * 2 * reached / length / total;
    double highest = 0;
    for (int c = 0; c < loads.length; c++) {
      loads[c] += added[c];
      // A polynomial stands in for the exponential, which would take as long as the tree.
      double growth = step * added[c];
      prices[c] *= 1 + growth + growth * growth / 2;
      highest = Math.max(highest, prices[c]);
    }
    for (int c = 0; c < prices.length; c++) {
      prices[c] = Math.max(LEAST_PRICE, prices[c] / highest);
    }
    double mean = 0;
    for (int v = 0; v < weights.length; v++) {
      mean += paths.distance[v] * weights[v] / total;
    }
    for (int v = 0; v < weights.length; v++) {
      dearness[v] += paths.distance[v] / mean / length;
    }
    trees.add(paths.parent.clone());
  }

  private void conclude() {
    long routed = trees.size() * Arrays.stream(weights).asLongStream().sum();
    Rational carriers = Rational.of(routed, 2 * Arrays.stream(loads).max().orElseThrow());
    reached = Math.max(reached, carriers.doubleValue());
    int[] names = vertices.toArray();
    goal.raise(
        bound(carriers),
        new Evidence(
            "a flow through an atom of " + names.length + " vertices",
            problem.lineage(),
            names,
            new Evidence.Routed(weights, List.copyOf(trees))));
  }

  /** Returns the width that follows if some bag needs this many carriers. */
  private Rational bound(Rational carriers) {
    if (hasCovers(problem)) {
      Rational value =
          cheapestEdge.times(
              problem.function().coverKind() == CoverKind.INTEGRAL
                  ? carriers.ceiling()
                  : carriers.dividedBy(GRAIN).floor().times(GRAIN));
      return problem.has(Laws.Trait.INTEGRAL) ? value.ceiling() : value;
    }
    Laws.SizeBound sizes = problem.function().laws().sizeBound().orElseThrow();
    long tooSmall = -1;
    for (long step = LARGEST_VALUE; step > 0; step /= 2) {
      tooSmall +=
          sizes.largestBag(Rational.of(tooSmall + step), rank).isLessThan(carriers.ceiling())
              ? step
              : 0;
    }
    return tooSmall < 0 ? goal.lower() : problem.beyond(Limit.atMost(Rational.of(tooSmall)));
  }

  /** A vertex that has been dear to reach loses weight, so that the flow keeps to the core. */
  private void startSeries() {
    double[] wanted = new double[weights.length];
    Arrays.setAll(wanted, v -> weights[v] / dearness[v]);
    double most = Arrays.stream(wanted).max().orElseThrow();
    weights =
        Arrays.stream(wanted)
            .mapToInt(weight -> Math.max(1, (int) (HEAVIEST * weight / most)))
            .toArray();
    Arrays.setAll(prices, c -> Math.pow(prices[c], KEPT_PRICE_POWER));
    Arrays.fill(dearness, 0);
    Arrays.fill(loads, 0);
    trees.clear();

    series++;
    length = (int) Math.min(longestSeries, SERIES_GROWTH * length);
  }
}
