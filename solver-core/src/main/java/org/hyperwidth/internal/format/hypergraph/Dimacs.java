package org.hyperwidth.internal.format.hypergraph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.io.Lines;
import org.hyperwidth.internal.io.Source;

/** The formats that start with a line {@code p KIND VERTICES EDGES}. */
final class Dimacs {
  private final Lines lines;
  private final int vertexCount;
  private final int edgeCount;
  private final List<VertexSet> edges = new ArrayList<>();

  private Dimacs(Lines lines) {
    this.lines = lines;
    vertexCount = lines.count("vertices");
    edgeCount = lines.count("edges");
    lines.expectEnd();
  }

  /** Reads the word after the p. */
  static HypergraphFormat format(Lines lines) {
    String kind = lines.word("the kind of problem");
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "htd" -> HypergraphFormat.HGR;
      case "tw", "td" -> HypergraphFormat.GR;
      case "edge", "edges", "col" -> HypergraphFormat.DIMACS;
      case "cnf" -> HypergraphFormat.CNF;
      default ->
          throw lines.error("unknown kind 'p " + kind + "'; known are htd, tw, edge, col and cnf");
    };
  }

  static Hypergraph read(Source source, HypergraphFormat expected) {
    Lines lines = new Lines(source);
    if (!lines.next() || !lines.accept("p") || format(lines) != expected) {
      throw lines.error("expected the p line of the " + expected + " format");
    }
    Dimacs file = new Dimacs(lines);
    switch (expected) {
      case HGR -> file.readNumberedEdges();
      case CNF -> file.readClauses();
      default -> file.readEdges(expected == HypergraphFormat.GR);
    }
    lines.expectCount(file.edgeCount, file.edges.size(), "edges");
    return Hypergraph.numbered(file.vertexCount, file.edges);
  }

  private void add(VertexSet edge) {
    if (edges.size() == edgeCount) {
      lines.expectCount(edgeCount, edgeCount + 1, "edges");
    }
    edges.add(edge);
  }

  private void readEdges(boolean barePairs) {
    while (lines.next()) {
      if (barePairs) {
        add(
            VertexSet.of(
                lines.number("vertex", 1, vertexCount) - 1,
                lines.number("vertex", 1, vertexCount) - 1));
        lines.expectEnd();
      } else if (lines.accept("e")) {
        add(nonEmpty(lines.vertices(vertexCount)));
      } else if (!lines.accept("n")) {
        throw lines.unexpected("a line that starts with e");
      }
    }
  }

  private VertexSet nonEmpty(VertexSet edge) {
    if (edge.isEmpty()) {
      throw lines.error("the edge has no vertex; is the file truncated?");
    }
    return edge;
  }

  private void readNumberedEdges() {
    IntList numbers = new IntList();
    BitSet seen = new BitSet();
    while (lines.next()) {
      int number = lines.number("edge", 1, edgeCount) - 1;
      if (seen.get(number)) {
        throw lines.error("edge " + (number + 1) + " appears twice");
      }
      seen.set(number);
      numbers.add(number);
      add(nonEmpty(lines.vertices(vertexCount)));
    }
    List<VertexSet> listed = List.copyOf(edges);
    for (int i = 0; i < listed.size() && listed.size() == edgeCount; i++) {
      edges.set(numbers.get(i), listed.get(i));
    }
  }

  private void readClauses() {
    IntList clause = new IntList();
    while (lines.next()) {
      while (lines.hasWord()) {
        int literal = lines.number("literal", -vertexCount, vertexCount);
        if (literal != 0) {
          clause.add(Math.abs(literal) - 1);
        } else if (!clause.isEmpty() || edges.size() < edgeCount) {
          // SATLIB's files end in one more 0 than they have clauses.
          add(VertexSet.of(clause.toArray()));
          clause.truncate(0);
        }
      }
    }
    if (!clause.isEmpty()) {
      throw lines.error("the last clause does not end in 0; is the file truncated?");
    }
  }
}
