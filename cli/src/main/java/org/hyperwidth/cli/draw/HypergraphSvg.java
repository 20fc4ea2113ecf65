package org.hyperwidth.cli.draw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;

/** A hypergraph as its incidence graph: a circle for each vertex, and a square for each edge. */
final class HypergraphSvg {
  private static final int MAX_NODES = 6_000;
  private static final int MARGIN = 70;
  private static final int LABEL = 16;

  private HypergraphSvg() {}

  static String element(Picture picture) {
    Hypergraph hypergraph = picture.hypergraph();
    int vertices = hypergraph.vertexCount();
    int[][] neighbours = new int[vertices + hypergraph.edgeCount()][];
    if (neighbours.length > MAX_NODES) {
      throw new InputException(
          "a page holds at most "
              + MAX_NODES
              + " vertices and edges together; svg and dot have no limit");
    }
    if (neighbours.length == 0) {
      return "<svg viewBox='0 0 1 1'></svg>";
    }
    Arrays.setAll(
        neighbours,
        node ->
            node < vertices
                ? IntStream.range(0, hypergraph.degree(node))
                    .map(i -> vertices + hypergraph.incidentEdge(node, i))
                    .toArray()
                : hypergraph.edge(node - vertices).toArray());
    StressLayout layout = new StressLayout(neighbours);
    int unit = neighbours.length < 40 ? 80 : 55;
    int[] x = pixels(layout.x, unit);
    int[] y = pixels(layout.y, unit);
    StringBuilder svg =
        new StringBuilder("<svg viewBox='0 0 " + extent(x) + " " + extent(y) + "'>\n");
    for (int node = vertices; node < neighbours.length; node++) {
      svg.append("<path class='spokes' data-edge='" + (node - vertices) + "' d='");
      for (int v : neighbours[node]) {
        svg.append("M" + x[node] + " " + y[node] + "L" + x[v] + " " + y[v]);
      }
      svg.append("'/>\n");
    }
    BitSet faultyVertices =
        picture.faulty(
            violation ->
                violation.edges().isEmpty() ? violation.vertices().stream() : IntStream.empty());
    BitSet faultyEdges = picture.faulty(violation -> violation.edges().stream().mapToInt(e -> e));
    for (int node = neighbours.length - 1; node >= 0; node--) {
      int e = node - vertices;
      String name = e < 0 ? hypergraph.vertexName(node) : hypergraph.edgeName(e);
      svg.append("<g tabindex='0' transform='translate(" + x[node] + " " + y[node] + ")' class='");
      svg.append((e < 0 ? faultyVertices.get(node) : faultyEdges.get(e)) ? "faulty " : "");
      svg.append(
          e < 0
              ? "vertex' data-vertex='" + node + "'><circle r='8'/>"
              : "edge' data-edge='"
                  + e
                  + "' data-vertices='"
                  + Markup.numbers(Arrays.stream(neighbours[node]))
                  + "'><rect x='-6' y='-6' width='12' height='12'/>");
      svg.append(
          "<title>"
              + Markup.escape(name)
              + "</title><text y='-12'>"
              + Markup.escape(Markup.shorten(name, LABEL))
              + "</text></g>\n");
    }
    return svg.append("</svg>").toString();
  }

  private static int[] pixels(double[] positions, int unit) {
    double least = Arrays.stream(positions).min().orElseThrow();
    return Arrays.stream(positions)
        .mapToInt(position -> MARGIN + (int) (unit * (position - least)))
        .toArray();
  }

  private static int extent(int[] pixels) {
    return Arrays.stream(pixels).max().orElseThrow() + MARGIN;
  }
}
