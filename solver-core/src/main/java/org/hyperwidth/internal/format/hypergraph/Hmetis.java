package org.hyperwidth.internal.format.hypergraph;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.io.Lines;
import org.hyperwidth.internal.io.Source;

/** The hMETIS format: the numbers of edges and vertices, then a line for each edge. */
final class Hmetis {
  private Hmetis() {}

  static Hypergraph read(Source source) {
    Lines lines = new Lines(source);
    if (!lines.next()) {
      throw lines.error("the file is empty");
    }
    int edgeCount = lines.count("edges");
    int vertexCount = lines.count("vertices");
    int weights = lines.hasWord() ? lines.number("the weight code", 0, 11) : 0;
    if (weights % 10 > 1) {
      throw lines.error("the weight code must be 0, 1, 10 or 11");
    }
    lines.expectEnd();
    List<VertexSet> edges = new ArrayList<>();
    while (edges.size() < edgeCount && lines.next()) {
      if (weights % 10 == 1) {
        lines.rational("the weight of the edge");
      }
      if (!lines.hasWord()) {
        throw lines.unexpected("a vertex");
      }
      edges.add(lines.vertices(vertexCount));
    }
    if (edges.size() < edgeCount && source.text.strip().contains("\n\n")) {
      throw source.truncated(
          "the header promises "
              + edgeCount
              + " edges, but the file has "
              + edges.size()
              + ", and an empty line is no edge");
    }
    lines.expectCount(edgeCount, edges.size(), "edges");
    for (int v = 0; weights >= 10 && v < vertexCount; v++) {
      if (!lines.next()) {
        lines.expectCount(vertexCount, v, "vertex weights");
      }
      lines.rational("the weight of a vertex");
      lines.expectEnd();
    }
    if (lines.next()) {
      lines.expectCount(edgeCount, edgeCount + 1, "edges");
    }
    if (weights != 0) {
      source.warn("the weights are left out");
    }
    return Hypergraph.numbered(vertexCount, edges);
  }
}
