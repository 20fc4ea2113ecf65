package org.hyperwidth.internal.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;

/** Adds up, in integers, what the trees of a flow argument route through each vertex and edge. */
final class Traffic {
  private final Hypergraph shape;
  private final int[] vertices;
  private final int[] weights;
  private final long[] throughVertex;
  private final long[] throughEdge;
  private long routed;

  /**
   * The vertices are those of the shape that the weights and the trees speak of, in their order.
   */
  Traffic(Hypergraph shape, int[] vertices, int[] weights) {
    Flaw.unless(VertexSet.of(vertices).size() == vertices.length, "a flow names a vertex twice");
    Flaw.unless(
        weights.length == vertices.length && Arrays.stream(weights).allMatch(weight -> weight >= 0),
        "a flow needs a weight for each vertex");
    this.shape = shape;
    this.vertices = vertices;
    this.weights = weights;
    throughVertex = new long[shape.vertexCount()];
    throughEdge = new long[shape.edgeCount()];
  }

  /** Takes leaves off, each handing what it carries to its parent, until the root is left. */
  void add(int[] parents) {
    int size = vertices.length;
    Flaw.unless(
        parents.length == size && Arrays.stream(parents).allMatch(p -> p >= 0 && p < size),
        "a tree needs a parent for each vertex");
    Flaw.unless(
        IntStream.range(0, size).filter(i -> parents[i] == i).count() == 1,
        "a tree needs one root");
    int[] children = new int[size];
    IntStream.range(0, size).filter(i -> parents[i] != i).forEach(i -> children[parents[i]]++);
    long[] carried = Arrays.stream(weights).asLongStream().toArray();
    for (int start = 0; start < size; start++) {
      for (int i = start; children[i] == 0; i = parents[i]) {
        carry(vertices[i], vertices[parents[i]], carried[i]);
        carried[parents[i]] += carried[i];
        children[parents[i]]--;
        children[i] = -1;
      }
    }
    Flaw.unless(Arrays.stream(children).allMatch(count -> count < 0), "a tree has a cycle");
  }

  /** A path counts for an edge each time that it leaves the edge, or ends in it. */
  private void carry(int v, int parent, long amount) {
    boolean isRoot = v == parent;
    boolean adjacent = isRoot;
    throughVertex[v] = sum(throughVertex[v], amount);
    for (int i = 0; i < shape.degree(v); i++) {
      int e = shape.incidentEdge(v, i);
      if (!isRoot && shape.edge(e).contains(parent)) {
        adjacent = true;
      } else {
        throughEdge[e] = sum(throughEdge[e], amount);
      }
    }
    Flaw.unless(adjacent, "a tree joins two vertices that are not adjacent");
    routed = sum(routed, isRoot ? amount : 0);
  }

  /** Returns a weight that every cover of some bag has. */
  Rational edgesOfSomeBag() {
    return halfOfAllOver(throughEdge);
  }

  /** Returns a size that some bag has. */
  Rational verticesOfSomeBag() {
    return halfOfAllOver(throughVertex).ceiling();
  }

  private Rational halfOfAllOver(long[] loads) {
    long most = Arrays.stream(loads).max().orElse(0);
    Flaw.unless(most > 0, "the flow is empty");
    return Rational.of(routed, most).dividedBy(Rational.of(2));
  }

  private static long sum(long load, long more) {
    Flaw.unless(load <= Long.MAX_VALUE - more, "a load is beyond the limit of 63 bits");
    return load + more;
  }
}
