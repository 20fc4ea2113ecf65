package org.hyperwidth.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * An immutable hypergraph. Vertices and edges are numbered from 0, and each has a unique name. A
 * vertex may lie in no edge, and edges may be empty, equal or nested.
 */
public final class Hypergraph {
  /**
   * What the reader of a hypergraph has to say about it.
   *
   * @param format the name of the format that it was read as, or the empty text if it was built
   * @param warnings what was guessed or left out; every result repeats them
   * @param query what the vertices and edges stand for, if it was read from SQL or Datalog
   */
  public record Origin(String format, List<String> warnings, Optional<Query> query) {
    private static final Origin BUILT = new Origin("", List.of());

    /** Copies the warnings. */
    public Origin {
      warnings = List.copyOf(warnings);
    }

    /** Describes an input that is no query. */
    public Origin(String format, List<String> warnings) {
      this(format, warnings, Optional.empty());
    }

    /** Returns the same origin with other warnings. */
    public Origin withWarnings(List<String> others) {
      return new Origin(format, others, query);
    }
  }

  private final int vertexCount;
  private final VertexSet[] edges;
  private final Names vertexNames;
  private final Names edgeNames;
  private final int[] firstIncidence;
  private final int[] incidences;
  private final int rank;
  private final Origin origin;

  private Hypergraph(Hypergraph same, Origin origin) {
    vertexCount = same.vertexCount;
    edges = same.edges;
    vertexNames = same.vertexNames;
    edgeNames = same.edgeNames;
    firstIncidence = same.firstIncidence;
    incidences = same.incidences;
    rank = same.rank;
    this.origin = origin;
  }

  private Hypergraph(int vertexCount, List<VertexSet> edges, Names vertexNames, Names edgeNames) {
    this.vertexCount = vertexCount;
    this.edges = edges.toArray(new VertexSet[0]);
    this.vertexNames = vertexNames;
    this.edgeNames = edgeNames;
    origin = Origin.BUILT;
    firstIncidence = new int[vertexCount + 2];
    int largest = 0;
    for (VertexSet edge : edges) {
      largest = Math.max(largest, edge.size());
      for (int i = 0; i < edge.size(); i++) {
        firstIncidence[Objects.checkIndex(edge.get(i), vertexCount) + 2]++;
      }
    }
    rank = largest;
    for (int v = 2; v < firstIncidence.length; v++) {
      firstIncidence[v] += firstIncidence[v - 1];
    }
    incidences = new int[firstIncidence[vertexCount + 1]];
    for (int e = 0; e < this.edges.length; e++) {
      for (int i = 0; i < this.edges[e].size(); i++) {
        incidences[firstIncidence[this.edges[e].get(i) + 1]++] = e;
      }
    }
  }

  /** Starts a hypergraph whose vertices and edges are given by name. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a hypergraph in which vertex 0 and edge 0 are named "1", and so on. */
  public static Hypergraph numbered(int vertexCount, List<VertexSet> edges) {
    return new Hypergraph(
        vertexCount, edges, Names.numbered(vertexCount), Names.numbered(edges.size()));
  }

  /** Returns the format and the warnings of the reader. */
  public Origin origin() {
    return origin;
  }

  /** Returns the same hypergraph with another origin, in constant time. */
  public Hypergraph withOrigin(Origin other) {
    return new Hypergraph(this, other);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return edges.length;
  }

  /** Returns the vertices of an edge. */
  public VertexSet edge(int edge) {
    return edges[edge];
  }

  /** Returns the number of edges that hold a vertex. */
  public int degree(int vertex) {
    return firstIncidence[vertex + 1] - firstIncidence[vertex];
  }

  /** Returns one of the edges that hold a vertex; the position is below its degree. */
  public int incidentEdge(int vertex, int position) {
    return incidences[firstIncidence[vertex] + position];
  }

  /** Returns the size of the largest edge. */
  public int rank() {
    return rank;
  }

  /** Returns the name of a vertex. */
  public String vertexName(int vertex) {
    return vertexNames.get(vertex);
  }

  /** Returns the name of an edge. */
  public String edgeName(int edge) {
    return edgeNames.get(edge);
  }

  /** Returns the vertex of this name, or -1. */
  public int findVertex(String name) {
    return vertexNames.find(name);
  }

  /** Returns the edge of this name, or -1. */
  public int findEdge(String name) {
    return edgeNames.find(name);
  }

  /** Collects vertices and edges by name. They are numbered in the order of first mention. */
  public static final class Builder {
    private final Names vertices = Names.empty();
    private final List<String> edgeNames = new ArrayList<>();
    private final List<VertexSet> edges = new ArrayList<>();

    private Builder() {}

    /** Returns the number of a vertex, and adds it if it is new. */
    public int vertex(String name) {
      return vertices.intern(name);
    }

    /** Adds an edge. A repeated name, as in a self-join, becomes {@code R#2}, {@code R#3}, ... */
    public Builder edge(String name, String... vertexNames) {
      int[] members = new int[vertexNames.length];
      for (int i = 0; i < members.length; i++) {
        members[i] = vertex(vertexNames[i]);
      }
      return edge(name, VertexSet.of(members));
    }

    /** Adds an edge of vertices that {@link #vertex} has numbered. */
    public Builder edge(String name, VertexSet members) {
      edgeNames.add(name);
      edges.add(members);
      return this;
    }

    /** Returns the hypergraph collected so far. */
    public Hypergraph build() {
      return new Hypergraph(vertices.size(), edges, vertices.copy(), Names.distinct(edgeNames));
    }
  }
}
