package org.hyperwidth.internal.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Problem;

/**
 * Local search on decompositions. A window is a subtree around a bag that is too wide. With its
 * adhesions made cliques it is solved exactly, and the solution takes its place.
 */
public final class WindowRepair {
  // Bounds the memory of a long run; the answers are cheap to get again.
  private static final int REMEMBERED_BAGS = 100_000;
  // A pass ends once this many more windows have failed than succeeded.
  private static final int FAILURES = 3;
  // Wide bags that hang together must share a window. It may double for that, plus one word of
  // bits.
  private static final int OVERSIZE = Long.SIZE;
  // In tests of a bag: what an estimate costs, and what cutting out a window costs for each vertex.
  private static final long ESTIMATE_WORK = 2;
  private static final long CUTTING_WORK = 4;
  private final Problem problem;
  private final CliqueGraph graph;
  private final Limit limit;
  private final SplittableRandom random;
  private final Map<VertexSet, Boolean> knownToFit = new HashMap<>();
  private final CliqueGraph.Cutter cutter;
  private final IntList failedAt = new IntList();
  private int[] order;
  private int tooWide = Integer.MAX_VALUE;
  private long spent;

  public WindowRepair(
      Problem problem, CliqueGraph graph, int[] order, Limit limit, SplittableRandom random) {
    this.problem = problem;
    this.graph = graph;
    this.order = order;
    this.limit = limit;
    this.random = random;
    cutter = graph.new Cutter();
  }

  public int[] order() {
    return order;
  }

  public Limit limit() {
    return limit;
  }

  /** Returns how many bags were still too wide after the last pass. */
  public int tooWide() {
    return tooWide;
  }

  /** Returns a vertex of each bag that the last pass tried in vain. */
  public int[] failedAt() {
    return failedAt.toArray();
  }

  public long spent() {
    return spent;
  }

  /** Tries disjoint windows of about this many vertices, and gives up after a few have failed. */
  public void pass(int windowSize, long workPerWindow) {
    failedAt.truncate(0);
    new Pass(windowSize, workPerWindow).run();
  }

  private boolean fits(int[] members) {
    problem.run().checkpoint();
    spent += ESTIMATE_WORK;
    if (knownToFit.size() > REMEMBERED_BAGS) {
      knownToFit.clear();
    }
    return knownToFit.computeIfAbsent(
        graph.bag(members), bag -> limit.admits(problem.evaluator().estimate(bag).value()));
  }

  private final class Pass {
    private final int windowSize;
    private final long work;
    private final CliqueTree tree = new CliqueTree(graph, order);
    private final int[][] children = Ints.group(tree.parent, tree.bags.length);
    private final int[][] cliquesAt = Ints.group(tree.home, tree.bags.length);
    private final boolean[] wide = new boolean[tree.bags.length];
    private final boolean[] replaced = new boolean[tree.bags.length];
    private final int[] windowOf = Ints.filled(tree.bags.length, -1);
    private final List<int[]> bags = new ArrayList<>();

    Pass(int windowSize, long work) {
      this.windowSize = windowSize;
      this.work = work;
    }

    void run() {
      IntList centres = new IntList();
      for (int node = 0; node < wide.length; node++) {
        wide[node] = !fits(tree.bags[node]);
        if (wide[node]) {
          centres.add(node);
        }
      }
      int credit = FAILURES;
      while (!centres.isEmpty() && credit > 0) {
        int centre = takeAny(centres);
        if (windowOf[centre] < 0) {
          boolean repaired = repair(centre);
          credit += repaired ? 1 : -1;
          if (!repaired) {
            failedAt.add(tree.bags[centre][random.nextInt(tree.bags[centre].length)]);
          }
        }
      }
      tooWide = 0;
      for (int node = 0; node < wide.length; node++) {
        if (!replaced[node]) {
          bags.add(tree.bags[node]);
          tooWide += wide[node] ? 1 : 0;
        }
      }
      order = new JoinTree(bags.toArray(new int[0][]), graph.size()).order;
    }

    private int takeAny(IntList list) {
      int position = random.nextInt(list.size());
      int item = list.get(position);
      list.set(position, list.get(list.size() - 1));
      list.pop();
      return item;
    }

    private boolean repair(int centre) {
      IntList nodes = new IntList();
      IntList forced = new IntList();
      IntList optional = new IntList();
      Set<Integer> vertices = new HashSet<>();
      forced.add(centre);
      while (!forced.isEmpty() || (!optional.isEmpty() && vertices.size() < windowSize)) {
        int node = forced.isEmpty() ? takeAny(optional) : forced.pop();
        windowOf[node] = centre;
        nodes.add(node);
        Arrays.stream(tree.bags[node]).forEach(vertices::add);
        if (vertices.size() > 2 * windowSize + OVERSIZE) {
          return false;
        }
        for (int other : neighbours(node)) {
          if (windowOf[other] != centre && !replaced[other]) {
            boolean mustJoin = wide[node] && wide[other] && !fits(adhesion(node, other));
            (mustJoin ? forced : optional).add(other);
          }
        }
      }
      return replace(nodes.toArray(), centre);
    }

    private int[] neighbours(int node) {
      if (tree.parent[node] < 0) {
        return children[node];
      }
      int[] all = Arrays.copyOf(children[node], children[node].length + 1);
      all[all.length - 1] = tree.parent[node];
      return all;
    }

    private int[] adhesion(int node, int other) {
      return tree.adhesions[tree.parent[node] == other ? node : other];
    }

    private boolean replace(int[] nodes, int centre) {
      List<int[]> cliques = new ArrayList<>();
      for (int node : nodes) {
        for (int clique : cliquesAt[node]) {
          cliques.add(graph.cliques[clique]);
        }
        for (int other : neighbours(node)) {
          if (windowOf[other] != centre) {
            cliques.add(adhesion(node, other));
          }
        }
      }
      CliqueGraph.Piece window = cutter.cut(cliques);
      BlockSearch search = problem.blocks(new BitGraph(window.graph()), limit);
      boolean found = search.advance(work) == OrderSearch.Outcome.FOUND;
      spent += search.spent() + CUTTING_WORK * window.origin().length;
      if (found) {
        for (int[] bag : new CliqueTree(window.graph(), search.order()).bags) {
          int[] members = Ints.mapSorted(bag, window.origin());
          bags.add(members);
          knownToFit.put(graph.bag(members), true);
        }
        for (int node : nodes) {
          replaced[node] = true;
        }
      }
      return found;
    }
  }
}
