package org.hyperwidth.internal.format.hypergraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.io.FileNames;
import org.hyperwidth.internal.io.Lines;
import org.hyperwidth.internal.io.Source;
import org.jspecify.annotations.Nullable;

/** Graphs and hypergraphs under a line {@code p KIND VERTICES EDGES}, in their many dialects. */
final class Dimacs {
  /** Kinds of problem whose edges are lines that start with a letter. */
  private static final Set<String> TAGGED = Set.of("edge", "edges", "col", "clq", "graph");

  /** The same, where numbers after the two ends are weights, capacities or costs. */
  private static final Set<String> WEIGHTED = Set.of("band", "sp", "max", "min", "asn", "mat");

  /** Kinds of PACE, whose edges are bare lines. */
  private static final Set<String> BARE = Set.of("tw", "td", "tdp", "tww", "cep", "ds", "vc", "hs");

  /** Lines about vertices, the generator or the solution. */
  private static final String OTHER_TAGS = "ndvxf";

  private final Lines lines;
  private final String kind;
  private final int vertexCount;
  private final int edgeCount;
  // As they are written. What cannot be a vertex is -1.
  private final List<int[]> rows = new ArrayList<>();
  private @Nullable InputException firstMisfit;

  private Dimacs(Source source) {
    lines = new Lines(source);
    if (!lines.next() || !(lines.accept("p") || lines.accept("P"))) {
      throw lines.error("expected a line 'p KIND VERTICES EDGES' first");
    }
    kind = kind(lines);
    vertexCount = lines.count("vertices");
    edgeCount = lines.count("edges");
    lines.expectEnd();
  }

  /** Reads the word after the p. Some files have none. */
  static String kind(Lines lines) {
    return lines.hasWord() && Character.isDigit(lines.peek())
        ? ""
        : lines.word("the kind of problem").toLowerCase(Locale.ROOT);
  }

  static HypergraphFormat format(Lines lines) {
    String kind = kind(lines);
    if (kind.isEmpty() || TAGGED.contains(kind)) {
      return HypergraphFormat.DIMACS;
    }
    if (WEIGHTED.contains(kind)) {
      return HypergraphFormat.WEIGHTED_DIMACS;
    }
    if (BARE.contains(kind)) {
      return HypergraphFormat.GR;
    }
    return switch (kind) {
      case "htd" -> HypergraphFormat.HGR;
      case "cnf", "pcnf" -> HypergraphFormat.CNF;
      case "wcnf", "wpcnf" -> HypergraphFormat.WCNF;
      default ->
          throw lines.error(
              "the DIMACS kind 'p "
                  + kind
                  + "' is not read; known are htd, tw, edge, col, cnf and wcnf");
    };
  }

  /** With "detected", content and extension still decide whether a third number is a weight. */
  static Hypergraph read(Source source, HypergraphFormat format, boolean detected) {
    Dimacs file = new Dimacs(source);
    boolean numbered = format == HypergraphFormat.HGR;
    if (file.kind.endsWith("cnf") || numbered != file.kind.equals("htd")) {
      throw file.lines.error("'p " + file.kind + "' does not start this format");
    }
    if (numbered) {
      return file.readNumberedEdges();
    }
    file.readRows(format != HypergraphFormat.GR);
    boolean weighted =
        format == HypergraphFormat.WEIGHTED_DIMACS
            || (format == HypergraphFormat.DIMACS && file.hasWeights(detected));
    if (weighted && file.rows.stream().anyMatch(row -> row.length > 2)) {
      source.warn("what follows the two ends of an edge is taken for a weight, and left out");
      file.rows.replaceAll(row -> row.length > 2 ? Arrays.copyOf(row, 2) : row);
    } else if (file.firstMisfit != null) {
      throw file.firstMisfit;
    }
    return file.hypergraph(format == HypergraphFormat.GR);
  }

  private void readRows(boolean mayHaveWeights) {
    while (lines.next()) {
      if (lines.accept("e")
          || lines.accept("E")
          || lines.accept("a")
          || Character.isDigit(lines.peek())) {
        readRow(mayHaveWeights);
      } else if (OTHER_TAGS.chars().noneMatch(tag -> lines.accept(Character.toString(tag)))) {
        throw lines.unexpected("an edge");
      }
    }
  }

  private void readRow(boolean mayHaveWeights) {
    if (rows.size() == 2L * edgeCount || (rows.size() == edgeCount && !mayHaveWeights)) {
      lines.expectCount(edgeCount, edgeCount + 1, "edges");
    }
    IntList row = new IntList();
    while (lines.hasWord()) {
      if (row.size() < 2 || !mayHaveWeights) {
        row.add(lines.vertexFromZeroOrOne(vertexCount));
      } else {
        Rational number = lines.rational("a vertex or a weight");
        boolean fits =
            number.isInteger()
                && number.signum() >= 0
                && !Rational.of(vertexCount).isLessThan(number);
        firstMisfit =
            fits || firstMisfit != null
                ? firstMisfit
                : lines.error(
                    "vertex "
                        + number
                        + " is outside 1 to "
                        + vertexCount
                        + "; if it is a weight, give --from weighted-dimacs");
        row.add(fits ? number.numerator().intValue() : -1);
      }
    }
    if (row.isEmpty()) {
      throw lines.error("the edge has no vertex; is the file truncated?");
    }
    rows.add(row.toArray());
  }

  /** A third number may be a vertex of a hyperedge, or the weight of an edge of a graph. */
  private boolean hasWeights(boolean detected) {
    if (rows.stream().noneMatch(row -> row.length == 3)
        || rows.stream().anyMatch(row -> row.length > 3 || row.length < 2)
        || !detected) {
      return false;
    }
    boolean endsUseZero = rows.stream().anyMatch(row -> row[0] == 0 || row[1] == 0);
    boolean allHaveThree = rows.stream().allMatch(row -> row.length == 3);
    boolean noVertex =
        rows.stream()
            .anyMatch(
                row ->
                    row.length == 3 && (row[2] < 0 || row[2] == (endsUseZero ? vertexCount : 0)));
    String extension = FileNames.extension(lines.source.name);
    boolean meantForGraphs =
        kind.equals("col")
            || kind.equals("clq")
            || extension.equals("col")
            || extension.equals("clq");
    if (meantForGraphs || (allHaveThree && noVertex && !extension.equals("edge"))) {
      return true;
    }
    if (allHaveThree && !extension.equals("edge")) {
      lines.source.warn(
          "read as dimacs, with three vertices in each edge; if the third number is a weight, give --from weighted-dimacs");
    }
    return false;
  }

  private Hypergraph hypergraph(boolean exactCount) {
    List<VertexSet> edges = rows.stream().map(VertexSet::of).toList();
    boolean isGraph = rows.stream().allMatch(row -> row.length == 2);
    if (exactCount && !isGraph && rows.stream().allMatch(row -> row.length <= 2)) {
      throw lines.error("an edge has only one vertex; is the file truncated?");
    }
    if (isGraph && !exactCount && edges.size() != edgeCount) {
      List<VertexSet> distinct = edges.stream().distinct().toList();
      if (distinct.size() == edgeCount) {
        return NumberedVertices.of(lines, vertexCount, distinct);
      }
      if (2L * edges.size() == edgeCount && distinct.size() == edges.size()) {
        lines.source.warn(
            "the header counts each edge twice, or exactly half of the file is missing");
        return NumberedVertices.of(lines, vertexCount, edges);
      }
    }
    lines.expectCount(edgeCount, edges.size(), "edges");
    return NumberedVertices.of(lines, vertexCount, edges);
  }

  private Hypergraph readNumberedEdges() {
    Map<Integer, VertexSet> edges = new TreeMap<>();
    while (lines.next()) {
      int number = lines.number("edge", 0, edgeCount);
      if (edges.containsKey(number)) {
        throw lines.error("edge " + number + " appears twice");
      }
      readRow(false);
      edges.put(number, VertexSet.of(rows.get(rows.size() - 1)));
    }
    lines.expectCount(edgeCount, edges.size(), "edges");
    if (edges.containsKey(0) && edges.containsKey(edgeCount)) {
      throw lines.error("the edges are numbered neither from 0 nor from 1");
    }
    return NumberedVertices.of(lines, vertexCount, List.copyOf(edges.values()));
  }
}
