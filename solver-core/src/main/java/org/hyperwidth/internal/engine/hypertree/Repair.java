package org.hyperwidth.internal.engine.hypertree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Makes a guide keep the special condition, in one pass from its root and in near-linear time.
 * Where a cover holds a vertex that belongs further down, the bag takes that vertex early, and the
 * bags below carry it for as long as it has a neighbour left. So each bag gets the smallest cover
 * that takes the fewest such vertices. The result may be wider than the guide.
 */
public final class Repair {
  // These three keep the cost of a bag constant, also next to a hub or inside a huge edge.
  private static final int EDGES_PER_VERTEX = 24;
  private static final int LARGEST_COVERED = 2_000;
  private static final int COVER_STEPS = 200;

  private final Hypergraph hypergraph;
  private final Guide guide;
  private final int enough;
  // For each edge, the highest node that holds it, and how many of its vertices no bag has taken.
  private final int[] home;
  private final int[] untaken;
  // For each vertex, its edges in the order of their homes, and the edge that took it, or -1.
  private final int[][] edgesOf;
  private final int[] takenBy;
  private final List<Decomposition.Bag> bags = new ArrayList<>();

  private Repair(Hypergraph hypergraph, Guide guide, int enough) {
    this.hypergraph = hypergraph;
    this.guide = guide;
    this.enough = enough;
    int[][] edges = new int[hypergraph.edgeCount()][];
    Arrays.setAll(edges, e -> hypergraph.edge(e).toArray());
    untaken = Arrays.stream(edges).mapToInt(edge -> edge.length).toArray();
    home = new int[edges.length];
    for (int e = 0; e < edges.length; e++) {
      for (int v : edges[e]) {
        home[e] = Math.max(home[e], guide.top[v]);
      }
    }
    int[] byHome = Ints.sortedByKey(home);
    edgesOf =
        Ints.transpose(
            Arrays.stream(byHome).mapToObj(e -> edges[e]).toArray(int[][]::new),
            hypergraph.vertexCount());
    Arrays.setAll(edgesOf, v -> Ints.map(edgesOf[v], byHome));
    takenBy = Ints.filled(hypergraph.vertexCount(), -1);
  }

  /** A cover of at most "enough" edges counts as no larger than any other. */
  public static Decomposition of(Hypergraph hypergraph, Guide guide, int enough) {
    return new Repair(hypergraph, guide, enough).descend();
  }

  private Decomposition descend() {
    int[][] children = Ints.group(guide.parent, guide.size());
    int[] anchor = new int[guide.size()];
    Map<Integer, IntList> carried = new HashMap<>();
    for (int node = 0; node < guide.size(); node++) {
      WorkerThread.checkpoint();
      IntList early = carried.remove(node);
      VertexSet bag =
          needed(
              node,
              early == null
                  ? guide.bag(node)
                  : guide.bag(node).union(VertexSet.of(early.toArray())));
      anchor[node] = node == 0 ? -1 : anchor[guide.parent[node]];
      if (node == 0 || !bag.filter(v -> takenBy[v] < 0).isEmpty()) {
        int[] cover = cover(node, bag);
        bag = take(node, bag, cover);
        bags.add(new Decomposition.Bag(anchor[node], bag, Cover.of(cover)));
        anchor[node] = bags.size() - 1;
      }
      for (int v : bag.toArray()) {
        if (guide.top[v] > node) {
          int at = Arrays.binarySearch(children[node], guide.top[v]);
          carried
              .computeIfAbsent(children[node][at < 0 ? -at - 2 : at], unused -> new IntList())
              .add(v);
        }
      }
    }
    return new Decomposition(bags);
  }

  /** Drops the vertices that have been taken and have no neighbour left in the subtree. */
  private VertexSet needed(int node, VertexSet bag) {
    return bag.filter(
        v -> {
          int[] own = edgesOf[v];
          for (int i = firstFrom(node, own); i < own.length && isBelow(own[i], node); i++) {
            if (untaken[own[i]] > 0) {
              return true;
            }
          }
          return false;
        });
  }

  private int firstFrom(int node, int[] edges) {
    int low = 0;
    for (int high = edges.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (home[edges[middle]] < node) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean isBelow(int edge, int node) {
    return home[edge] >= node && home[edge] < guide.end[node];
  }

  private VertexSet take(int node, VertexSet bag, int[] cover) {
    IntList all = new IntList();
    all.addAll(bag.toArray());
    for (int e : cover) {
      if (untaken[e] > 0 && isBelow(e, node)) {
        for (int v : hypergraph.edge(e).filter(u -> takenBy[u] < 0).toArray()) {
          takenBy[v] = e;
          all.add(v);
          for (int f : edgesOf[v]) {
            untaken[f]--;
          }
        }
      }
    }
    return VertexSet.of(all.toArray());
  }

  private int[] cover(int node, VertexSet bag) {
    IntList plain = new IntList();
    plain.addAll(guide.cover(node));
    plain.addAll(Ints.map(bag.filter(v -> !guide.bag(node).contains(v)).toArray(), takenBy));
    int[] known = VertexSet.of(plain.toArray()).toArray();
    VertexSet fresh = bag.filter(v -> takenBy[v] < 0);
    IntUnaryOperator spill =
        e -> isBelow(e, node) ? untaken[e] - hypergraph.edge(e).intersection(fresh).size() : 0;
    int knownSpill = Arrays.stream(known).map(spill).sum();
    if (bag.size() > LARGEST_COVERED || (known.length <= enough && knownSpill == 0)) {
      return known;
    }
    for (int v : bag.toArray()) {
      int[] own = edgesOf[v];
      int from =
          Math.max(
              0,
              Math.min(firstFrom(node, own) - EDGES_PER_VERTEX / 2, own.length - EDGES_PER_VERTEX));
      plain.addAll(Arrays.copyOfRange(own, from, Math.min(own.length, from + EDGES_PER_VERTEX)));
    }
    return new LeastSpill(hypergraph, bag, VertexSet.of(plain.toArray()).toArray(), spill, enough)
        .improve(known, knownSpill, COVER_STEPS);
  }
}
