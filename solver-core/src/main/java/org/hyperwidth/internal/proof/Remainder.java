package org.hyperwidth.internal.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/** What the steps so far have left of the input. Vertices and edges keep their numbers. */
public final class Remainder {
  private final Map<Integer, VertexSet> edges = new HashMap<>();
  // For each vertex that is left, the numbers of its edges.
  private final Map<Integer, VertexSet> holders = new HashMap<>();
  private boolean altered;

  public Remainder(Hypergraph input, VertexSet kept) {
    for (int v : kept.toArray()) {
      int[] own = IntStream.range(0, input.degree(v)).map(i -> input.incidentEdge(v, i)).toArray();
      holders.put(v, VertexSet.of(own));
      for (int e : own) {
        edges.computeIfAbsent(e, unused -> input.edge(e).intersection(kept));
      }
    }
  }

  public Remainder(Remainder other) {
    edges.putAll(other.edges);
    holders.putAll(other.holders);
    altered = other.altered;
  }

  /** Tells whether any step did more than delete. */
  public boolean isAltered() {
    return altered;
  }

  public VertexSet vertices() {
    return VertexSet.of(holders.keySet().stream().mapToInt(v -> v).toArray());
  }

  /** Returns the numbers of the edges that hold a vertex. */
  public VertexSet edgesOf(int vertex) {
    VertexSet own = holders.get(vertex);
    if (own == null) {
      throw new Flaw("a step names a vertex that is gone");
    }
    return own;
  }

  private VertexSet edgesOf(VertexSet vertices) {
    return VertexSet.of(vertices.stream().flatMap(v -> edgesOf(v).stream()).toArray());
  }

  private VertexSet edge(int number) {
    return requireNonNull(edges.get(number));
  }

  public void apply(Step step) {
    if (step instanceof Step.Delete delete) {
      delete(delete.vertices());
    } else if (step instanceof Step.Fuse fuse) {
      fuse(fuse.into(), fuse.others());
    } else {
      merge(((Step.Merge) step).vertex());
    }
    altered |= !(step instanceof Step.Delete);
  }

  private void delete(VertexSet gone) {
    for (int e : edgesOf(gone).toArray()) {
      edges.put(e, edge(e).filter(v -> !gone.contains(v)));
    }
    gone.stream().forEach(holders::remove);
  }

  private void fuse(int into, VertexSet others) {
    Flaw.unless(!others.contains(into), "a vertex is fused with itself");
    VertexSet all = others.union(VertexSet.of(into));
    Flaw.unless(isConnected(all), "the vertices of a fusion are not connected");
    VertexSet met = edgesOf(all);
    delete(all);
    // An edge that would hold the new vertex alone lies inside any other of its edges.
    VertexSet own = met.filter(e -> !edge(e).isEmpty() || e == met.get(0));
    own.stream().forEach(e -> edges.put(e, edge(e).union(VertexSet.of(into))));
    holders.put(into, own);
  }

  private boolean isConnected(VertexSet set) {
    Set<Integer> reached = new HashSet<>(List.of(set.get(0)));
    Set<Integer> crossed = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      for (int e : edgesOf(pending.pop()).filter(crossed::add).toArray()) {
        edge(e).intersection(set).filter(reached::add).stream().forEach(pending::push);
      }
    }
    return reached.size() == set.size();
  }

  /** The union takes the least number of the edges that it replaces. */
  private void merge(int vertex) {
    VertexSet old = edgesOf(vertex);
    delete(VertexSet.of(vertex));
    VertexSet union = VertexSet.of(old.stream().flatMap(e -> edge(e).stream()).toArray());
    old.stream().forEach(e -> edges.put(e, e == old.get(0) ? union : VertexSet.EMPTY));
    for (int v : union.toArray()) {
      holders.put(v, edgesOf(v).filter(e -> !old.contains(e)).union(VertexSet.of(old.get(0))));
    }
  }

  /** Returns the numbers of the edges that lie inside no other. Of equal edges, the first stays. */
  public VertexSet maximalEdges(Context context) {
    return edgesOf(vertices())
        .filter(
            e -> {
              context.checkpoint();
              VertexSet edge = edge(e);
              VertexSet rivals =
                  edge.stream()
                      .mapToObj(this::edgesOf)
                      .min(Comparator.comparingInt(VertexSet::size))
                      .orElseThrow();
              return rivals.stream()
                  .noneMatch(
                      f -> (f < e || edge(f).size() > edge.size()) && edge(f).containsAll(edge));
            });
  }

  /** Returns the vertices and the maximal edges, each numbered from 0 in their order. */
  public Hypergraph shape(Context context) {
    return shape(maximalEdges(context));
  }

  public Hypergraph shape(VertexSet maximalEdges) {
    VertexSet vertices = vertices();
    return Hypergraph.numbered(
        vertices.size(),
        maximalEdges.stream()
            .mapToObj(e -> VertexSet.of(edge(e).stream().map(vertices::indexOf).toArray()))
            .toList());
  }
}
