package org.hyperwidth.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.BucketQueue;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Lineage;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Step;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Makes a smaller hypergraph that is no wider, by the steps that the function's laws allow: fusing
 * adjacent vertices, and merging the edges of a vertex (Lanzinger's dilutions). It takes the
 * vertices with the fewest neighbours first, since they tend to matter least.
 */
public final class Shrinker {
  // Scanning the edges of a vertex with more than this at every step would be quadratic.
  private static final int HUB_DEGREE = 300;
  // A hub drops its emptied edges by chance, so that this many are scanned a step on average.
  private static final int HUB_SCAN = 30;
  // A key is the number of neighbours times a factor in this range, so that near ties go either
  // way.
  private static final int LEAST_FACTOR = 3;
  private static final int MOST_FACTOR = 4;
  // A partner of low degree keeps the degrees even, which matters less than a lost edge.
  private static final double COST_OF_A_NEIGHBOUR = 0.25;
  // Visiting this many members takes as long as testing a bag.
  private static final int VISITS_PER_TEST = 3;
  private static final int DELETED = -1;
  private static final int MERGED = -2;

  private final VertexSet[] edges;
  // Sets of edge numbers. They may list an edge that has been emptied since.
  private final VertexSet[] holders;
  private final boolean mayMerge;
  private final SplittableRandom random;

  private final Problem problem;
  private final int[] vertices;
  // Each vertex that was taken out, and then its partner or one of the two marks.
  private final IntList log = new IntList();
  private long visited;

  public Shrinker(Problem problem, int[] vertices, SplittableRandom random) {
    this.problem = problem;
    this.vertices = vertices;
    this.mayMerge = problem.has(Laws.Trait.EDGE_MERGING);
    this.random = random;

    Hypergraph hypergraph = problem.hypergraph();
    int[][] incidence = new int[vertices.length][];
    IntList all = new IntList();
    for (int v = 0; v < vertices.length; v++) {
      WorkerThread.checkpoint();
      incidence[v] = new int[hypergraph.degree(vertices[v])];
      for (int i = 0; i < incidence[v].length; i++) {
        incidence[v][i] = hypergraph.incidentEdge(vertices[v], i);
      }
      all.addAll(incidence[v]);
    }
    VertexSet met = VertexSet.of(all.toArray());
    for (int[] list : incidence) {
      Arrays.setAll(list, i -> met.indexOf(list[i]));
    }
    holders = Arrays.stream(incidence).map(VertexSet::of).toArray(VertexSet[]::new);
    edges =
        Arrays.stream(Ints.transpose(incidence, met.size()))
            .map(VertexSet::of)
            .toArray(VertexSet[]::new);
  }

  /**
   * Returns a problem with this many vertices, at least two. It is connected if the given one is.
   */
  Problem shrink(int size, double mergeChance) {
    VertexSet kept = takeSteps(size, mergeChance);
    return problem.shrunk(
        Hypergraph.numbered(
            kept.size(),
            Arrays.stream(edges)
                .filter(edge -> !edge.isEmpty())
                .distinct()
                .map(edge -> VertexSet.of(edge.stream().map(kept::indexOf).toArray()))
                .toList()),
        lazily(log, kept, vertices));
  }

  /** Static, so that a lineage does not keep the shrinker alive. */
  private static Supplier<Lineage.Stage> lazily(IntList log, VertexSet kept, int[] names) {
    return () ->
        new Lineage.Stage(VertexSet.of(Ints.range(names.length)), steps(log), kept.toArray())
            .renamed(v -> names[v]);
  }

  /** Returns the steps that leave this many vertices, in the names that the given ones get. */
  public List<Step> stepsTo(int size, double mergeChance, int[] names) {
    return lazily(log, takeSteps(size, mergeChance), names).get().steps();
  }

  private static List<Step> steps(IntList log) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < log.size(); i += 2) {
      int v = log.get(i);
      steps.add(
          switch (log.get(i + 1)) {
            case DELETED -> new Step.Delete(VertexSet.of(v));
            case MERGED -> new Step.Merge(v);
            default -> new Step.Fuse(log.get(i + 1), VertexSet.of(v));
          });
    }
    return steps;
  }

  /** Returns the places of the vertices that are left. */
  private VertexSet takeSteps(int size, double mergeChance) {
    int largestKey = MOST_FACTOR * holders.length;
    BucketQueue queue = new BucketQueue(holders.length, largestKey);
    double[] noise = random.doubles(holders.length, LEAST_FACTOR, MOST_FACTOR).toArray();
    IntUnaryOperator key =
        v -> {
          if (holders[v].size() > HUB_DEGREE) {
            return largestKey;
          }
          VertexSet around = around(v);
          return isRedundant(v, around) ? 0 : (int) (around.size() * noise[v]);
        };
    for (int v = 0; v < holders.length; v++) {
      queue.put(v, key.applyAsInt(v));
    }
    for (int left = holders.length; left > size; left--) {
      problem.run().checkpoint();
      for (int u : remove(queue.poll(), mergeChance).toArray()) {
        queue.put(u, key.applyAsInt(u));
      }
    }
    return VertexSet.of(Ints.range(holders.length)).filter(queue::contains);
  }

  /** Takes a vertex out by one legal step, and returns the neighbours that it had. */
  private VertexSet remove(int v, double mergeChance) {
    VertexSet around = around(v);
    log.add(v);
    if (isRedundant(v, around)) {
      log.add(DELETED);
    } else if (mayMerge && random.nextDouble() < mergeChance) {
      merge(v, around);
      log.add(MERGED);
    } else {
      log.add(fuse(v, around));
    }
    for (int e : holders[v].toArray()) {
      VertexSet rest = edges[e].filter(u -> u != v);
      edges[e] = rest.size() > 1 ? rest : VertexSet.EMPTY;
    }
    for (int u : around.toArray()) {
      if (holders[u].size() <= HUB_DEGREE || random.nextInt(holders[u].size()) < HUB_SCAN) {
        holders[u] = holders[u].filter(e -> !edges[e].isEmpty());
      }
    }
    return around;
  }

  /** Returns the work done, in tests of a bag. */
  long spent() {
    return visited / VISITS_PER_TEST;
  }

  private VertexSet around(int v) {
    WorkerThread.checkpoint();
    IntList members = new IntList();
    for (int i = 0; i < holders[v].size(); i++) {
      VertexSet edge = edges[holders[v].get(i)];
      for (int j = 0; j < edge.size(); j++) {
        if (edge.get(j) != v) {
          members.add(edge.get(j));
        }
      }
    }
    visited += members.size();
    return VertexSet.of(members.toArray());
  }

  /** Deleting such a vertex loses no adjacency: it has a twin, or one edge holds its neighbours. */
  private boolean isRedundant(int v, VertexSet around) {
    for (int i = 0; i < holders[v].size(); i++) {
      if (edges[holders[v].get(i)].size() > around.size()) {
        return true;
      }
    }
    for (int i = 0; mayMerge && i < around.size(); i++) {
      if (holders[around.get(i)].equals(holders[v])) {
        return true;
      }
    }
    return around.isEmpty();
  }

  private void merge(int v, VertexSet around) {
    VertexSet old = holders[v].filter(e -> !edges[e].isEmpty());
    for (int e : old.toArray()) {
      edges[e] = VertexSet.EMPTY;
    }
    for (int u : around.toArray()) {
      for (int i = 0; holders[u].size() <= HUB_DEGREE && i < holders[u].size(); i++) {
        int e = holders[u].get(i);
        edges[e] = around.containsAll(edges[e]) ? VertexSet.EMPTY : edges[e];
      }
      enter(u, old.get(0));
    }
    edges[old.get(0)] = around;
  }

  /**
   * Fuses with the neighbour that shares the fewest neighbours, and so loses the fewest edges.
   * Returns it.
   */
  private int fuse(int v, VertexSet around) {
    int best = around.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int u : around.toArray()) {
      if (holders[u].size() <= HUB_DEGREE) {
        VertexSet others = around(u);
        double score =
            others.intersection(around).size()
                + COST_OF_A_NEIGHBOUR * others.size()
                + random.nextDouble();
        if (score < least) {
          least = score;
          best = u;
        }
      }
    }
    for (int e : holders[v].toArray()) {
      if (!edges[e].isEmpty()) {
        VertexSet moved = edges[e].filter(u -> u != v).union(VertexSet.of(best));
        boolean known =
            holders[best].size() <= HUB_DEGREE
                && holders[best].stream().anyMatch(f -> f != e && edges[f].containsAll(moved));
        edges[e] = known ? VertexSet.EMPTY : moved;
        if (!known) {
          enter(best, e);
        }
      }
    }
    return best;
  }

  private void enter(int v, int edge) {
    if (!holders[v].contains(edge)) {
      holders[v] = holders[v].union(VertexSet.of(edge));
    }
  }
}
