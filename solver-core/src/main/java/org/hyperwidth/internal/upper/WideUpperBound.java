package org.hyperwidth.internal.upper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.problem.Task;
import org.jspecify.annotations.Nullable;

/**
 * Upper bounds for an atom whose bags are too large for exact windows. Sweeps come first. Then it
 * alternates fresh starts, by dissection or a greedy order, with a local search that solves a
 * window around the widest bag in the same ways. The width function prices every bag that is kept.
 */
public final class WideUpperBound implements Task {
  // A candidate whose largest bag is this much larger than the one to beat is not worth pricing.
  private static final double SIZE_SLACK = 1.1;
  // Polishing can take this much off a start.
  private static final double START_SLACK = 1.3;
  private static final int PRICED_SWEEPS = 6;
  // Windows have up to this many times the vertices of the widest bag, and small ones are more
  // frequent.
  private static final double LARGEST_WINDOW_FACTOR = 8;
  // A start is polished until this many windows in a row have failed.
  private static final int PATIENCE = 8;
  // Starts get two thirds of the work, and polishing the best one the rest.
  private static final double STARTS_SHARE = 0.66;

  private static final int MOST_TRIES = 8;
  // A fringe of adhesions up to this size is as good as any, and leaves less to cut.
  private static final int HARMLESS_FRINGE = 2;

  private static final NestedCuts.Care HASTY = new NestedCuts.Care(1, 0.2);
  private static final double CAREFUL_TERMINAL_SHARE = 0.03;
  // The most that a greedy order may cost, as a start and in a window.
  private static final long GREEDY_START_WORK = 20_000_000;
  private static final long GREEDY_WINDOW_WORK = 200_000;
  // In tests of a bag, for each member: building a tree, and estimating a cover.
  private static final int TREE_WORK = 4;
  private static final int COVER_WORK = 15;

  /** The ways to start, the quickest first, each with its share of the work for starts. */
  private enum Start {
    /** Dissects only the wide middle of a minimum degree order. */
    COARSE(1),
    /** Dissects nearly all of the atom. */
    FINE(3),
    /** Orders the wide middle by fill and cost. */
    GREEDY(0.5);

    final double share;

    Start(double share) {
      this.share = share;
    }
  }

  private final Problem problem;
  private final Atom atom;
  private final CliqueGraph graph;
  private final int[][] holders;
  private final SplittableRandom random;
  private @Nullable Solution byDegree;
  private @Nullable BagTree best;
  private final Map<Start, Long> spentOn = new EnumMap<>(Start.class);
  private int fineStarts;
  private int greedyStarts;
  private long spent;
  private long allowed;

  public WideUpperBound(Problem problem, Atom atom, long seed) {
    this.problem = problem;
    this.atom = atom;
    graph = atom.graph;
    holders = graph.incidence();
    random = new SplittableRandom(seed);
  }

  @Override
  public void advance(long work) {
    for (allowed += work; spent < allowed; ) {
      if (best == null) {
        sweep();
      }
      BagTree current =
          best != null && !atom.upper().isLessThan(best.width()) ? best : tree(atom.best().bags());
      best = current;
      if (spentOn.values().stream().mapToLong(sum -> sum).sum() <= STARTS_SHARE * spent) {
        Start kind =
            Arrays.stream(Start.values())
                .min(
                    Comparator.comparingDouble(
                        start -> spentOn.getOrDefault(start, 0L) / start.share))
                .orElseThrow();
        long before = spent;
        start(kind, current);
        spentOn.merge(kind, spent - before, Long::sum);
      } else {
        polish(current, 1);
      }
    }
  }

  private BagTree tree(List<Solution.ValuedBag> bags) {
    spent += TREE_WORK * members(bags);
    return new BagTree(graph, holders, bags);
  }

  private static long members(List<Solution.ValuedBag> bags) {
    return bags.stream().mapToLong(bag -> bag.vertices().size()).sum();
  }

  private void offer(BagTree tree) {
    if (tree.width().isLessThan(atom.upper())) {
      Solution solution = tree.solution();
      spent += members(solution.bags());
      atom.offer(solution);
    }
  }

  private void sweep() {
    List<Fronts.Sweep> sweeps = Fronts.of(graph, random);
    spent += sweeps.size() * graph.incidenceCount();
    for (Fronts.Sweep sweep : sweeps.subList(0, PRICED_SWEEPS)) {
      if (sweep.size() <= SIZE_SLACK * atom.best().largestBag()) {
        priced(Fronts.bags(graph, sweep), atom.upper().doubleValue())
            .ifPresent(nodes -> offer(tree(nodes.stream().map(node -> node.valued).toList())));
      }
    }
  }

  /** Solves the atom afresh, less a narrow fringe, and keeps the result if it polishes well. */
  private void start(Start kind, BagTree rival) {
    byDegree =
        byDegree != null ? byDegree : Solution.of(problem, graph, MinimumDegree.order(graph), null);
    BagTree fresh = tree(byDegree.bags());
    int largest = rival.widest().members.length;
    int fringe =
        kind == Start.FINE ? HARMLESS_FRINGE : (int) Math.sqrt(largest * random.nextDouble(1, 4));
    BagTree.Window core = fresh.around(Integer.MAX_VALUE, fringe, 0, random);
    CliqueGraph piece = core.piece().graph();
    NestedCuts.Care care =
        kind == Start.FINE
            ? new NestedCuts.Care(Math.min(MOST_TRIES, ++fineStarts), CAREFUL_TERMINAL_SHARE)
            : HASTY;
    Optional<int[]> order =
        kind == Start.GREEDY && GreedyOrder.work(piece, largest) < GREEDY_START_WORK
            ? greedy(piece, largest, greedyStarts++)
            : dissect(piece, (int) (START_SLACK * largest), care);
    if (order.isPresent()
        && replace(fresh, core, order.get(), START_SLACK * rival.widest().price, nodes -> true)) {
      offer(fresh);

      polish(fresh, PATIENCE);

      best = fresh.widest().price <= rival.widest().price ? fresh : rival;
    }
  }

  private void polish(BagTree tree, int patience) {
    for (int failures = 0; failures < patience; ) {
      problem.run().checkpoint();
      double before = tree.widest().price;
      improve(tree);
      failures = tree.widest().price < before ? 0 : failures + 1;
      // Offering costs a pass over the atom, which is worth it once the gains pause.
      if (failures == 1) {
        offer(tree);
      }
    }
  }

  /** A window that is only as good is taken too, so that the search can cross a plateau. */
  private void improve(BagTree tree) {
    double price = tree.widest().price;
    int largest = tree.widest().members.length;
    double chance = random.nextDouble();
    BagTree.Window window =
        tree.around(
            (int) (largest * Math.pow(LARGEST_WINDOW_FACTOR, chance * chance)) + 2, 0, 0.5, random);
    CliqueGraph piece = window.piece().graph();
    int way = random.nextInt(3);
    Optional<int[]> order =
        way == 0 && GreedyOrder.work(piece, largest) < GREEDY_WINDOW_WORK
            ? greedy(piece, largest, 2)
            : way == 1
                ? Optional.of(MinimumDegree.order(piece))
                : dissect(piece, (int) (SIZE_SLACK * largest), HASTY);
    spent += TREE_WORK * piece.incidenceCount() + window.scanned() / TREE_WORK;
    order.ifPresent(
        found ->
            replace(
                tree,
                window,
                found,
                Math.nextUp(price),
                nodes -> countAt(price, nodes) <= countAt(price, window.nodes())));
  }

  private static long countAt(double price, List<BagTree.Node> nodes) {
    return nodes.stream().filter(node -> node.price == price).count();
  }

  private boolean replace(
      BagTree tree,
      BagTree.Window window,
      int[] order,
      double ceiling,
      Predicate<List<BagTree.Node>> isGood) {
    CliqueTree cliques = new CliqueTree(window.piece().graph(), order);
    int[][] bags =
        Arrays.stream(cliques.bags)
            .map(bag -> Ints.mapSorted(bag, window.piece().origin()))
            .toArray(int[][]::new);
    Optional<List<BagTree.Node>> nodes = priced(bags, ceiling).filter(isGood);
    nodes.ifPresent(found -> tree.replace(window, cliques, found));
    return nodes.isPresent();
  }

  private Optional<int[]> dissect(CliqueGraph piece, int ceiling, NestedCuts.Care care) {
    NestedCuts cuts = new NestedCuts(piece, care, random);
    Optional<int[]> order = cuts.order(ceiling);
    spent += cuts.spent();
    return order;
  }

  private Optional<int[]> greedy(CliqueGraph piece, int largest, int attempt) {
    spent += GreedyOrder.work(piece, largest);
    BitGraph bits = new BitGraph(piece);
    return Optional.of(
        GreedyOrder.of(
            bits, problem.screen(bits, Limit.below(atom.upper())), random, attempt, problem.run()));
  }

  /** Values the largest bags first, and gives up at one whose price is not below the ceiling. */
  private Optional<List<BagTree.Node>> priced(int[][] bags, double ceiling) {
    BagTree.Node[] nodes = new BagTree.Node[bags.length];
    for (int b : Ints.sortedByKey(Arrays.stream(bags).mapToInt(bag -> -bag.length).toArray())) {
      problem.run().checkpoint();
      VertexSet bag = graph.bag(bags[b]);
      BagValue value = problem.evaluator().estimate(bag);
      spent += (value.cover() == null ? 1L : COVER_WORK) * bag.size();
      nodes[b] = new BagTree.Node(bags[b], new Solution.ValuedBag(bag, value));
      if (nodes[b].price >= ceiling) {
        return Optional.empty();
      }
    }
    return Optional.of(List.of(nodes));
  }
}
