package org.hyperwidth.internal.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * A valued decomposition of an atom, in which a subtree can be replaced in time for its own size.
 */
final class BagTree {
  // Of two bags with one value, the larger counts as wider. That gives a search a slope to follow.
  private static final double PRICE_OF_A_MEMBER = 1e-6;

  /** A bag, with ascending vertices of the atom. */
  static final class Node {
    final int[] members;
    final Solution.ValuedBag valued;
    final double price;
    final List<Node> neighbours = new ArrayList<>(2);
    boolean replaced;

    Node(int[] members, Solution.ValuedBag valued) {
      this.members = members;
      this.valued = valued;
      price = valued.value().value().doubleValue() + PRICE_OF_A_MEMBER * members.length;
    }
  }

  /**
   * A subtree, and the graph that a replacement must decompose.
   *
   * @param outside the neighbours of the subtree. Their adhesions are the first cliques of the
   *     piece.
   * @param scanned the members of cliques that were looked at; next to a hub, most are not kept
   */
  record Window(List<Node> nodes, List<Node> outside, CliqueGraph.Piece piece, long scanned) {}

  private final CliqueGraph graph;
  private final int[][] holders;
  private final CliqueGraph.Cutter cutter;
  private final int[] vertexMark;
  private final int[] cliqueMark;
  private final Queue<Node> byPrice =
      new PriorityQueue<>(Comparator.comparingDouble(node -> -node.price));
  private int mark;

  /** The bags are those of some decomposition, in any order. */
  BagTree(CliqueGraph graph, int[][] holders, List<Solution.ValuedBag> bags) {
    this.graph = graph;
    this.holders = holders;
    cutter = graph.new Cutter();
    vertexMark = new int[graph.size()];
    cliqueMark = new int[graph.cliques.length];
    UnaryOperator<int[]> toLocal = graph.localiser();
    int[][] members =
        bags.stream().map(bag -> toLocal.apply(bag.vertices().toArray())).toArray(int[][]::new);
    JoinTree tree = new JoinTree(members, graph.size());
    add(
        Arrays.stream(tree.bagAt).mapToObj(b -> new Node(members[b], bags.get(b))).toList(),
        tree.parent);
  }

  private void add(List<Node> nodes, int[] parents) {
    for (int i = 0; i < parents.length; i++) {
      if (parents[i] >= 0) {
        link(nodes.get(i), nodes.get(parents[i]));
      }
    }
    byPrice.addAll(nodes);
  }

  private static void link(Node a, Node b) {
    a.neighbours.add(b);
    b.neighbours.add(a);
  }

  Node widest() {
    while (byPrice.element().replaced) {
      byPrice.remove();
    }
    return byPrice.element();
  }

  /** Returns the value of the dearest bag. */
  Rational width() {
    return widest().valued.value().value();
  }

  Solution solution() {
    byPrice.removeIf(node -> node.replaced);
    int[][] members = byPrice.stream().map(node -> node.members).toArray(int[][]::new);
    List<Solution.ValuedBag> bags = byPrice.stream().map(node -> node.valued).toList();
    return new Solution(new JoinTree(members, graph.size()).order, bags, Solution.widest(bags));
  }

  /**
   * Grows a window from the widest bag, across large adhesions first. Every adhesion above the
   * threshold is crossed until the window has this many vertices.
   */
  Window around(int size, int threshold, double noise, SplittableRandom random) {
    record Exit(Node node, @Nullable Node from, int[] adhesion, double rank) {}
    Queue<Exit> exits = new PriorityQueue<>(Comparator.comparingDouble(exit -> -exit.rank));
    exits.add(new Exit(widest(), null, new int[0], 0));
    List<Node> nodes = new ArrayList<>();
    IntList vertices = new IntList();
    mark++;
    do {
      WorkerThread.checkpoint();
      Exit exit = exits.remove();
      nodes.add(exit.node);
      for (int v : exit.node.members) {
        if (vertexMark[v] != mark) {
          vertexMark[v] = mark;
          vertices.add(v);
        }
      }
      for (Node other : exit.node.neighbours) {
        if (other != exit.from) {
          int[] adhesion = Ints.filter(other.members, v -> vertexMark[v] == mark);
          exits.add(
              new Exit(
                  other, exit.node, adhesion, adhesion.length * (1 + noise * random.nextDouble())));
        }
      }
    } while (!exits.isEmpty() && vertices.size() < size && exits.element().rank > threshold);
    List<int[]> cliques = new ArrayList<>(exits.stream().map(Exit::adhesion).toList());
    long scanned = 0;
    for (int i = 0; i < vertices.size(); i++) {
      for (int c : holders[vertices.get(i)]) {
        if (cliqueMark[c] != mark) {
          cliqueMark[c] = mark;
          scanned += graph.cliques[c].length;
          int[] trace = Ints.filter(graph.cliques[c], v -> vertexMark[v] == mark);
          if (trace.length > 1 || trace.length == graph.cliques[c].length) {
            cliques.add(trace);
          }
        }
      }
    }
    return new Window(nodes, exits.stream().map(Exit::node).toList(), cutter.cut(cliques), scanned);
  }

  /** Takes a tree of the window's piece, with a node for each of its bags. */
  void replace(Window window, CliqueTree tree, List<Node> nodes) {
    window.nodes.forEach(node -> node.replaced = true);
    add(nodes, tree.parent);
    for (int i = 0; i < window.outside.size(); i++) {
      window.outside.get(i).neighbours.removeIf(node -> node.replaced);
      link(window.outside.get(i), nodes.get(tree.home[i]));
    }
  }
}
