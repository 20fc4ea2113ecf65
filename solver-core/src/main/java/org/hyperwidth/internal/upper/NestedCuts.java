package org.hyperwidth.internal.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.FlowCutter;
import org.hyperwidth.internal.graph.Hops;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.jspecify.annotations.Nullable;

/**
 * A randomised nested dissection by flow cuts. A region is cut where the cut is smallest for what
 * it splits off. Its boundary weighs too, so that it is split as well. Minimum degree orders finish
 * the regions that no longer matter, and take each cut apart from the boundary around it.
 */
final class NestedCuts {
  private static final int WEIGHT_OF_A_VERTEX = 16;
  // No one way suits all graphs, so each dissection draws one of each of the next three.
  private static final double[] BOUNDARY_WEIGHTS = {0, 0, 0.5};
  // A cut counts as its size over the lighter side to this power.
  private static final double[] BALANCE_POWERS = {0.75, 1, 1};
  private static final double[] LEAST_SIDE_SHARES = {0.01, 0.1, 0.2};
  // A region is left alone once its bags are this much smaller than the widest one so far.
  private static final double HARMLESS_SHARE = 0.8;
  private static final int VISITS_PER_TEST = 6;
  private static final int TIE_BREAKS = 256;
  // What a minimum degree order, and setting up a cut, cost for each member.
  private static final int VISITS_TO_ORDER = 20;
  private static final int VISITS_TO_SET_UP = 10;

  /**
   * How hard to look for each cut.
   *
   * @param tries the number of pairs of terminals
   * @param terminalShare the most of a region that each side starts with. More is quicker, and
   *     coarser.
   */
  record Care(int tries, double terminalShare) {}

  private record Region(int[] vertices, int[] boundary) {}

  private final CliqueGraph graph;
  private final int[][] holders;
  private final SplittableRandom random;
  private final CliqueGraph.Cutter cutter;
  private final Care care;
  private final double leastShare;
  private final double boundaryWeight;
  private final double balancePower;
  private final boolean[] placed;
  private final int[] vertexMark;
  private final int[] cliqueMark;
  private final int[] local;
  private final List<int[]> bags = new ArrayList<>();
  private int mark;
  private int widest;
  private long visits;

  NestedCuts(CliqueGraph graph, Care care, SplittableRandom random) {
    this.graph = graph;
    this.care = care;
    this.random = random;
    holders = graph.incidence();
    cutter = graph.new Cutter();
    boundaryWeight = BOUNDARY_WEIGHTS[random.nextInt(BOUNDARY_WEIGHTS.length)];
    balancePower = BALANCE_POWERS[random.nextInt(BALANCE_POWERS.length)];
    leastShare = LEAST_SIDE_SHARES[random.nextInt(LEAST_SIDE_SHARES.length)];
    placed = new boolean[graph.size()];
    vertexMark = new int[graph.size()];
    local = new int[graph.size()];
    cliqueMark = new int[graph.cliques.length];
  }

  long spent() {
    return visits / VISITS_PER_TEST;
  }

  /** Returns an order, unless some bag would have more vertices than the ceiling. */
  Optional<int[]> order(int ceiling) {
    Queue<Region> pending =
        new PriorityQueue<>(Comparator.comparingInt(region -> -region.vertices.length));
    pending.addAll(regions(Ints.range(graph.size())));
    while (!pending.isEmpty() && widest <= ceiling) {
      Region region = pending.remove();
      List<int[]> inside = cliquesOf(region.vertices, v -> true);
      if (region.boundary.length > 0) {
        List<int[]> plain = byDegree(inside, List.of(region.boundary));
        if (largest(plain) <= HARMLESS_SHARE * widest) {
          bags.addAll(plain);
          continue;
        }
      }
      int[] cut = bestCut(region, inside, ceiling).orElse(null);
      if (cut == null) {
        keep(byDegree(inside, List.of(region.boundary)));
      } else {
        Arrays.stream(cut).forEach(v -> placed[v] = true);
        List<Region> parts = regions(region.vertices);
        pending.addAll(parts);
        keep(
            byDegree(
                cliquesOf(cut, v -> placed[v]),
                Stream.concat(Stream.of(region), parts.stream()).map(Region::boundary).toList()));
      }
    }
    return widest > ceiling
        ? Optional.empty()
        : Optional.of(new JoinTree(bags.toArray(new int[0][]), graph.size()).order);
  }

  private void keep(List<int[]> more) {
    bags.addAll(more);
    widest = Math.max(widest, largest(more));
  }

  private static int largest(List<int[]> sets) {
    return sets.stream().mapToInt(set -> set.length).max().orElse(0);
  }

  private List<int[]> byDegree(List<int[]> cliques, List<int[]> boundaries) {
    CliqueGraph.Piece piece =
        cutter.cut(
            Stream.concat(cliques.stream(), boundaries.stream())
                .filter(set -> set.length > 0)
                .toList());
    CliqueTree tree = new CliqueTree(piece.graph(), MinimumDegree.order(piece.graph()));
    List<int[]> found = Arrays.stream(tree.bags).map(bag -> Ints.map(bag, piece.origin())).toList();
    visits +=
        VISITS_TO_ORDER
            * (piece.graph().incidenceCount() + found.stream().mapToLong(bag -> bag.length).sum());
    return found;
  }

  /** Returns the cliques that meet some vertices, each cut down to those that pass a test. */
  private List<int[]> cliquesOf(int[] vertices, IntPredicate kept) {
    List<int[]> met = new ArrayList<>();
    mark++;
    for (int v : vertices) {
      for (int c : holders[v]) {
        if (cliqueMark[c] != mark) {
          cliqueMark[c] = mark;
          met.add(Ints.filter(graph.cliques[c], kept));
        }
      }
    }
    return met;
  }

  /** Returns the components of the vertices that are not placed. */
  private List<Region> regions(int[] vertices) {
    List<Region> regions = new ArrayList<>();
    int first = mark + 1;
    for (int start : vertices) {
      if (!placed[start] && vertexMark[start] < first) {
        IntList members = new IntList();
        IntList boundary = new IntList();
        vertexMark[start] = ++mark;
        members.add(start);
        for (int head = 0; head < members.size(); head++) {
          for (int c : holders[members.get(head)]) {
            for (int i = 0; cliqueMark[c] != mark && i < graph.cliques[c].length; i++) {
              int v = graph.cliques[c][i];
              if (vertexMark[v] != mark) {
                vertexMark[v] = mark;
                (placed[v] ? boundary : members).add(v);
              }
            }
            cliqueMark[c] = mark;
          }
        }
        regions.add(new Region(members.toArray(), boundary.toArray()));
      }
    }
    return regions;
  }

  private Optional<int[]> bestCut(Region region, List<int[]> inside, int ceiling) {
    int size = region.vertices.length;
    for (int i = 0; i < size; i++) {
      local[region.vertices[i]] = i;
    }
    int[][] cliques =
        inside.stream()
            .map(clique -> Ints.map(Ints.filter(clique, v -> !placed[v]), local))
            .filter(clique -> clique.length > 1)
            .toArray(int[][]::new);
    int[][] incidence = Ints.transpose(cliques, size);
    int[] weights = weights(region, inside);
    Choice choice = new Choice(Arrays.stream(weights).asLongStream().sum(), weights);
    for (int attempt = 0; attempt < care.tries; attempt++) {
      int[] near = Hops.from(random.nextInt(size), cliques, incidence);
      int[] far =
          Hops.from(
              random.nextBoolean() ? random.nextInt(size) : Hops.farthest(near),
              cliques,
              incidence);
      // The difference decides. Among equals, a vertex near to its terminal goes first.
      int[] keys = new int[size];
      Arrays.setAll(
          keys,
          v ->
              TIE_BREAKS * (near[v] - far[v])
                  + Integer.signum(far[v] - near[v]) * Math.min(TIE_BREAKS - 1, near[v] + far[v]));
      FlowCutter cuts = new FlowCutter(cliques, incidence, weights, keys);
      cuts.run(
          1 + (int) (size * care.terminalShare * random.nextDouble()),
          Math.min(ceiling, choice.largestUseful()),
          choice);
      visits += cuts.visits() + VISITS_TO_SET_UP * ((long) size + cliques.length);
    }
    return Optional.ofNullable(choice.best).map(cut -> Ints.map(cut, region.vertices));
  }

  /** Each vertex of the boundary hands its weight to a neighbour in the region. */
  private int[] weights(Region region, List<int[]> inside) {
    int[] weights = Ints.filled(region.vertices.length, WEIGHT_OF_A_VERTEX);
    int share =
        (int)
            (boundaryWeight
                * WEIGHT_OF_A_VERTEX
                * weights.length
                / Math.max(1, region.boundary.length));
    mark++;
    for (int[] clique : inside) {
      int[] own = Ints.filter(clique, v -> !placed[v]);
      for (int v : clique) {
        if (placed[v] && vertexMark[v] != mark) {
          vertexMark[v] = mark;
          weights[local[own[random.nextInt(own.length)]]] += share;
        }
      }
    }
    return weights;
  }

  private final class Choice implements FlowCutter.Listener {
    private final long total;
    private final int[] weights;
    private int @Nullable [] best;
    private double least = Double.POSITIVE_INFINITY;

    Choice(long total, int[] weights) {
      this.total = total;
      this.weights = weights;
    }

    int largestUseful() {
      return (int) (least * Math.pow(0.5, balancePower));
    }

    @Override
    public void accept(IntList cut, long weight) {
      long rest = total - weight;
      for (int i = 0; i < cut.size(); i++) {
        rest -= weights[cut.get(i)];
      }
      double share = (double) Math.min(weight, rest) / total;
      double score = cut.size() / Math.pow(share, balancePower);
      if (share >= leastShare && score < least) {
        least = score;
        best = cut.toArray();
      }
    }
  }
}
