package org.hyperwidth.internal.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Splits a graph into components and at clique separators. The width is the largest among the
 * pieces, and their decompositions glue together. The adhesions of a minimal elimination order show
 * every such separator (Tarjan). A large graph is first cut along a minimum degree order, which may
 * miss some but takes near-linear time.
 */
public final class Atoms {
  // MCS-M is cubic, and takes some milliseconds at this size.
  private static final int EXACT_SIZE = 400;
  // In a large graph, a larger adhesion counts as a clique only if one edge holds it.
  private static final int PAIRWISE_SIZE = 64;
  // Another round pays while the pieces shrink geometrically.
  private static final double SHRINKING = 0.7;
  // Among hubs the same sets recur, and scanning this many cliques costs more than a look-up.
  private static final int REMEMBERED_DEGREE = 100;

  private final CliqueGraph graph;
  private final int[][] holders;
  private final Map<VertexSet, Boolean> known = new HashMap<>();

  private Atoms(CliqueGraph graph) {
    this.graph = graph;
    holders = graph.incidence();
  }

  public static List<CliqueGraph> of(CliqueGraph graph) {
    if (graph.size() <= EXACT_SIZE) {
      return new Atoms(graph).split(minimalOrder(new BitGraph(graph)));
    }
    List<CliqueGraph> atoms = new ArrayList<>();
    for (CliqueGraph piece : new Atoms(graph).split(MinimumDegree.order(graph))) {
      boolean again = piece.size() <= EXACT_SIZE || piece.size() < SHRINKING * graph.size();
      atoms.addAll(again ? of(piece) : List.of(piece));
    }
    return atoms;
  }

  private List<CliqueGraph> split(int[] order) {
    CliqueTree tree = new CliqueTree(graph, order);
    int[] pieceOf = new int[tree.bags.length];
    List<List<int[]>> pieces = new ArrayList<>();
    for (int node : tree.topDown) {
      int[] adhesion = tree.adhesions[node];
      if (adhesion.length == 0 || isClique(adhesion)) {
        pieceOf[node] = pieces.size();
        pieces.add(new ArrayList<>());
        if (adhesion.length > 0) {
          pieces.get(pieceOf[node]).add(adhesion);
          pieces.get(pieceOf[tree.parent[node]]).add(adhesion);
        }
      } else {
        pieceOf[node] = pieceOf[tree.parent[node]];
      }
    }
    if (pieces.size() == 1) {
      return List.of(graph);
    }
    for (int c = 0; c < graph.cliques.length; c++) {
      pieces.get(pieceOf[tree.home[c]]).add(graph.cliques[c]);
    }
    CliqueGraph.Cutter cutter = graph.new Cutter();
    List<CliqueGraph> atoms = new ArrayList<>();
    for (List<int[]> cliques : pieces) {
      atoms.add(cutter.cut(cliques).graph());
    }
    return atoms;
  }

  private boolean isClique(int[] set) {
    if (inOneClique(set)) {
      return true;
    }
    if (set.length > PAIRWISE_SIZE && graph.size() > EXACT_SIZE) {
      return false;
    }
    for (int i = 0; i < set.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!inOneClique(new int[] {set[j], set[i]})) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean inOneClique(int[] set) {
    WorkerThread.checkpoint();
    int[] rarest = holders[set[0]];
    for (int v : set) {
      rarest = holders[v].length < rarest.length ? holders[v] : rarest;
    }
    int[] candidates = rarest;
    return candidates.length < REMEMBERED_DEGREE
        ? anyHolds(candidates, set)
        : known.computeIfAbsent(VertexSet.of(set), unused -> anyHolds(candidates, set));
  }

  private boolean anyHolds(int[] candidates, int[] set) {
    for (int c : candidates) {
      if (Ints.containsAll(graph.cliques[c], set)) {
        return true;
      }
    }
    return false;
  }

  /** MCS-M, by Berry, Blair, Heggernes and Peyton. */
  private static int[] minimalOrder(BitGraph graph) {
    int[] weight = new int[graph.size];
    int[] order = new int[graph.size];
    long[] open = graph.all();
    long[] frontier = graph.none();
    for (int position = graph.size - 1; position >= 0; position--) {
      int[] members = Bits.members(open);
      int[] byWeight = Ints.map(Ints.sortedByKey(Ints.map(members, weight)), members);
      int chosen = byWeight[position];
      order[position] = graph.origin[chosen];
      Bits.remove(open, chosen);
      // A vertex gains weight if a path of lighter vertices leads to it from the chosen one.
      long[] touched = graph.neighbours[chosen].clone();
      long[] lighter = graph.none();
      for (int from = 0, to = 0; from < position; from = to) {
        int level = weight[byWeight[from]];
        long[] reached = graph.none();
        for (; to < position && weight[byWeight[to]] == level; to++) {
          Bits.add(lighter, byWeight[to]);
          if (Bits.has(touched, byWeight[to])) {
            Bits.add(reached, byWeight[to]);
            weight[byWeight[to]]++;
          }
        }
        graph.spread(reached, lighter, frontier);
        Bits.addAll(touched, graph.neighbourhood(reached));
      }
    }
    return order;
  }
}
