package org.hyperwidth.internal.pool;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;

/**
 * Adds to a pool the other ways to decompose each window of a decomposition. A window is a few
 * neighbouring bags, with the adhesions to the rest made cliques.
 */
public final class Variations {
  // Long inputs repeat a few windows. The bound is for those that do not.
  private static final int REMEMBERED_WINDOWS = 20_000;

  /** An option within a window, as bit masks. */
  private record Move(long bag, long separator, long block, long[] components, long[] sides) {}

  private record Shape(List<Long> neighbours, long top, boolean isRoot, int largest) {}

  private final Pool pool;
  private final IntList variedAt = new IntList();
  private final Map<Shape, List<Move>> known = new HashMap<>();
  private final int[] bitOf;

  public Variations(Pool pool) {
    this.pool = pool;
    bitOf = new int[pool.graph.size()];
  }

  /**
   * Varies a window at each bag that has not had one as wide.
   *
   * @param since the number of the oldest option that gets a window
   * @param reach how many further bags a window takes in
   * @param growth by how many vertices a new bag may exceed the largest in its window
   */
  public void add(Pool.Entry entry, int since, int reach, int growth) {
    CliqueTree tree = entry.tree();
    int[][] children = Ints.group(tree.parent, tree.bags.length);
    int[][] cliques = Ints.group(tree.home, tree.bags.length);
    while (variedAt.size() < pool.options().size()) {
      variedAt.add(0);
    }
    for (int i = tree.bags.length - 1; i >= 0; i--) {
      int centre = tree.topDown[i];
      if (entry.options()[centre] >= since && variedAt.get(entry.options()[centre]) < reach) {
        variedAt.set(entry.options()[centre], reach);
        Set<Integer> nodes = nodesAround(centre, reach, tree, children);
        int[] members =
            VertexSet.of(
                    nodes.stream().flatMapToInt(node -> Arrays.stream(tree.bags[node])).toArray())
                .toArray();
        if (members.length <= Long.SIZE) {
          new Window(entry, nodes, members, children, cliques)
              .vary(
                  growth
                      + nodes.stream()
                          .mapToInt(node -> tree.bags[node].length)
                          .max()
                          .orElseThrow());
        }
        if (nodes.size() == tree.bags.length) {
          return;
        }
      }
    }
  }

  private static Set<Integer> nodesAround(
      int centre, int reach, CliqueTree tree, int[][] children) {
    Set<Integer> nodes = new LinkedHashSet<>();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(centre));
    while (!waiting.isEmpty() && nodes.size() <= reach) {
      int node = waiting.remove();
      if (node >= 0 && nodes.add(node)) {
        waiting.add(tree.parent[node]);
        Arrays.stream(children[node]).forEach(waiting::add);
      }
    }
    return nodes;
  }

  private static List<Move> moves(Shape shape) {
    PotentialCliques graph =
        new PotentialCliques(shape.neighbours.stream().mapToLong(set -> set).toArray());
    List<Move> moves = new ArrayList<>();
    for (long bag : graph.list(shape.largest)) {
      long[] all = graph.components(bag);
      // The bag above holds what this one shares with the side of the top. It may lie on any side
      // that sees all of that.
      long shared =
          Arrays.stream(all)
              .filter(component -> (component & shape.top) != 0)
              .map(graph::around)
              .findAny()
              .orElse(shape.top);
      LongStream above =
          LongStream.concat(
              LongStream.of(shape.isRoot && (shape.top & bag) != 0 ? 0 : shared),
              Arrays.stream(all).map(graph::around).filter(side -> (shared & ~side) == 0));
      for (long separator : above.distinct().toArray()) {
        long[] below =
            Arrays.stream(all)
                .filter(component -> (graph.around(component) & ~separator) != 0)
                .toArray();
        moves.add(
            new Move(
                bag,
                separator,
                Arrays.stream(below).sum() | (bag & ~separator),
                below,
                Arrays.stream(below).map(graph::around).toArray()));
      }
    }
    moves.sort(Comparator.comparingInt(move -> Long.bitCount(move.block)));
    return moves;
  }

  private final class Window {
    private record Hanging(long adhesion, int block) {}

    private final int[] vertices;
    private final long[] neighbours;
    private final List<Hanging> hanging = new ArrayList<>();
    private final Map<Long, Integer> blockOf = new HashMap<>();
    private long top;
    private boolean isRoot;

    Window(Pool.Entry entry, Set<Integer> nodes, int[] members, int[][] children, int[][] cliques) {
      // Numbered by elimination, windows of one shape look alike whatever the names are.
      int[] ordered = Ints.map(Ints.sortedByKey(Ints.map(members, entry.position())), members);
      for (int i = 0; i < ordered.length; i++) {
        bitOf[ordered[i]] = i;
      }
      vertices = Ints.map(ordered, pool.graph.vertices);
      neighbours = new long[ordered.length];
      CliqueTree tree = entry.tree();
      for (int node : nodes) {
        for (int clique : cliques[node]) {
          link(pool.graph.cliques[clique]);
        }
        for (int child : children[node]) {
          if (!nodes.contains(child)) {
            hanging.add(
                new Hanging(
                    link(tree.adhesions[child]),
                    pool.options().get(entry.options()[child]).block()));
          }
        }
        if (!nodes.contains(tree.parent[node])) {
          isRoot = tree.parent[node] < 0;
          top = link(isRoot ? new int[] {pool.anchor} : tree.adhesions[node]);
        }
      }
    }

    private long link(int[] clique) {
      long set = 0;
      for (int v : clique) {
        set |= 1L << bitOf[v];
      }
      for (int v : clique) {
        neighbours[bitOf[v]] |= set & ~(1L << bitOf[v]);
      }
      return set;
    }

    void vary(int largest) {
      if (known.size() > REMEMBERED_WINDOWS) {
        known.clear();
      }
      Shape shape = new Shape(Arrays.stream(neighbours).boxed().toList(), top, isRoot, largest);
      known.computeIfAbsent(shape, Variations::moves).forEach(this::offer);
    }

    private void offer(Move move) {
      IntList children = new IntList();
      for (int i = 0; i < move.components.length; i++) {
        Integer known = blockOf.get(move.components[i]);
        int child =
            known != null ? known : pool.find(set(move.sides[i]), least(move.components[i]));
        if (child < 0) {
          return;
        }
        children.add(child);
      }
      for (Hanging below : hanging) {
        if ((below.adhesion & ~move.bag) == 0 && (below.adhesion & ~move.separator) != 0) {
          children.add(below.block);
        }
      }
      int option = pool.offer(set(move.separator), set(move.bag), children.toArray());
      blockOf.put(move.block, pool.options().get(option).block());
    }

    private int least(long component) {
      int least = set(component).get(0);
      for (Hanging below : hanging) {
        least =
            (below.adhesion & component) != 0 ? Math.min(least, pool.least(below.block)) : least;
      }
      return least;
    }

    private VertexSet set(long mask) {
      return VertexSet.of(Ints.map(Bits.members(new long[] {mask}), vertices));
    }
  }
}
