package org.hyperwidth.internal.format.witness;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Violation;
import org.hyperwidth.internal.engine.forests.Backbone;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.verify.BagGraph;

/** An elimination order: the names of the vertices, the first to be eliminated first. */
final class OrderFile {
  private static final String STOPS = ",[]{()";

  private OrderFile() {}

  static WitnessFile read(Source source, Hypergraph hypergraph) {
    WitnessFileBuilder claim = new WitnessFileBuilder(source, hypergraph);
    Cursor cursor = new Cursor(source);
    BitSet listed = new BitSet();
    IntList order = new IntList();
    boolean bracketed = cursor.accept("[");
    boolean any = false;
    for (; bracketed ? !cursor.accept("]") : cursor.peek() >= 0; cursor.accept(",")) {
      String name = cursor.name("a witness (td, htd, GML, JSON or an order of vertices)", STOPS);
      int v = hypergraph.findVertex(name);
      any = true;
      if (v < 0 || listed.get(v)) {
        claim.mismatch(
            Violation.Kind.VERTEX,
            "the order lists " + name + (v < 0 ? ", which the hypergraph lacks" : " twice"));
      } else {
        listed.set(v);
        order.add(v);
      }
    }
    if ((any && order.isEmpty()) || cursor.peek() >= 0) {
      throw source.error(
          0, "not a witness: it is no td, htd, GML or JSON, and no order of these vertices");
    }
    for (int v = listed.nextClearBit(0);
        v < hypergraph.vertexCount();
        v = listed.nextClearBit(v + 1)) {
      if (hypergraph.degree(v) > 0) {
        claim.mismatch(Violation.Kind.VERTEX, "the order lacks vertex " + hypergraph.vertexName(v));
      }
      order.add(v);
    }
    CliqueGraph graph = CliqueGraph.of(hypergraph, true);
    for (Decomposition.Bag bag :
        Backbone.induced(graph, Ints.map(order.toArray(), Ints.inverse(graph.vertices))).bags()) {
      int node = claim.add(new BagGraph.Node(null, bag.vertices(), null));
      if (bag.parent() >= 0) {
        claim.link(bag.parent(), node);
      }
    }
    return claim.build(CoverKind.NONE, false);
  }

  static void write(Hypergraph hypergraph, Decomposition decomposition, Writer out)
      throws IOException {
    CliqueGraph graph = CliqueGraph.of(hypergraph, true);
    out.write(graph.size() == 0 ? "[]\n" : "");
    for (int v : new Backbone(decomposition, graph).order()) {
      out.write(Cursor.quoteIfNeeded(hypergraph.vertexName(graph.vertices[v]), STOPS) + "\n");
    }
  }
}
