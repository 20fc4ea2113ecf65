package org.hyperwidth.internal.format.hypergraph;

import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.Limits;
import org.hyperwidth.internal.io.Source;

/** The HyperBench format: {@code R(a,b), S(b,c).} */
final class HyperBench {
  private static final String STOPS = "(),";

  private HyperBench() {}

  static Hypergraph read(Source source) {
    Cursor cursor = new Cursor(source);
    Hypergraph.Builder builder = Hypergraph.builder();
    if (cursor.peek() < 0) {
      throw cursor.error(
          "the file is empty; a hypergraph without edges is written as a lone period");
    }
    boolean ended = cursor.accept(".");
    boolean promised = false;
    for (int edges = 0; promised || cursor.peek() >= 0; edges++) {
      if (edges == Limits.COUNT) {
        throw cursor.error("more edges than the limit of " + Limits.COUNT);
      }
      String name =
          cursor.name(promised ? "an edge after the comma" : "the name of an edge", STOPS);
      if (!cursor.accept("(")) {
        throw cursor.unexpected("'(' after the edge name " + name);
      }
      builder.edge(name, members(cursor, builder, name));
      promised = cursor.accept(",");
      ended = cursor.accept(".");
      promised &= !ended;
    }
    if (!ended) {
      source.warn("the final period is missing; check that the file is complete");
    }
    return builder.build();
  }

  private static VertexSet members(Cursor cursor, Hypergraph.Builder builder, String edge) {
    if (cursor.accept(")")) {
      return VertexSet.EMPTY;
    }
    IntList members = new IntList();
    do {
      int vertex = builder.vertex(cursor.name("a vertex", STOPS));
      if (vertex == Limits.COUNT) {
        throw cursor.error("more vertices than the limit of " + Limits.COUNT);
      }
      members.add(vertex);
    } while (cursor.accept(","));
    if (!cursor.accept(")")) {
      throw cursor.unexpected("',' or ')' in edge " + edge);
    }
    return VertexSet.of(members.toArray());
  }
}
