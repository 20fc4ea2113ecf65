package org.hyperwidth.internal.format.hypergraph;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.Numbering;
import org.hyperwidth.internal.io.Output;

/** Writes a hypergraph, and warns about what the format cannot hold. */
public record HypergraphWriter(Hypergraph hypergraph, HypergraphFormat format)
    implements Output.Content {
  private static final Set<HypergraphFormat> WRITTEN =
      EnumSet.range(HypergraphFormat.HYPERBENCH, HypergraphFormat.DATALOG);
  private static final long MAX_PAIRS = 20_000_000;

  /** Refuses at once what cannot be written. */
  public HypergraphWriter {
    boolean hasEmptyEdge = edgeSizes(hypergraph).anyMatch(size -> size == 0);
    if (!WRITTEN.contains(format)) {
      throw new InputException(format + " can be read but not written");
    }
    if (hasEmptyEdge
        && Set.of(HypergraphFormat.HGR, HypergraphFormat.HMETIS, HypergraphFormat.DIMACS)
            .contains(format)) {
      throw new InputException("the " + format + " format cannot hold an empty edge");
    }
    if (format == HypergraphFormat.DATALOG && hypergraph.edgeCount() == 0) {
      throw new InputException("a datalog rule needs at least one atom");
    }
    if (format == HypergraphFormat.GR
        && edgeSizes(hypergraph).mapToLong(size -> size * (size - 1L) / 2).sum() > MAX_PAIRS) {
      throw new InputException("the primal graph has more edges than the limit of " + MAX_PAIRS);
    }
  }

  private static IntStream edgeSizes(Hypergraph hypergraph) {
    return IntStream.range(0, hypergraph.edgeCount()).map(e -> hypergraph.edge(e).size());
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (format == HypergraphFormat.DATALOG && !namesAreVariables()) {
      warnings.add("vertices are renamed V1, V2, ... to read as variables");
    }
    if ((format == HypergraphFormat.DATALOG || format == HypergraphFormat.HYPERBENCH)
        && IntStream.range(0, hypergraph.vertexCount()).anyMatch(v -> hypergraph.degree(v) == 0)) {
      warnings.add(
          "isolated vertices are left out, since the " + format + " format cannot hold them");
    }
    if (format == HypergraphFormat.GR && edgeSizes(hypergraph).anyMatch(size -> size != 2)) {
      warnings.add(
          "gr holds the primal graph, which has the same treewidth but other cover widths");
    }
    return warnings;
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    String counts = hypergraph.vertexCount() + " " + hypergraph.edgeCount();
    switch (format) {
      case HYPERBENCH ->
          writeAtoms(out, "", v -> Cursor.quoteIfNeeded(hypergraph.vertexName(v), "(),"));
      case DATALOG ->
          writeAtoms(
              out,
              "query() :-\n",
              namesAreVariables() ? hypergraph::vertexName : v -> "V" + (v + 1));
      case GR -> writePrimalGraph(out);
      case HGR -> writeLines(out, "p htd " + counts, (number, members) -> number + members);
      case DIMACS -> writeLines(out, "p edge " + counts, (number, members) -> "e" + members);
      case CNF -> writeLines(out, "p cnf " + counts, (number, members) -> (members + " 0").strip());
      default ->
          writeLines(
              out,
              hypergraph.edgeCount() + " " + hypergraph.vertexCount(),
              (number, members) -> members.strip());
    }
  }

  private boolean namesAreVariables() {
    Pattern variable = Pattern.compile("\\p{Lu}[\\p{L}\\d_]*");
    return IntStream.range(0, hypergraph.vertexCount())
        .allMatch(v -> variable.matcher(hypergraph.vertexName(v)).matches());
  }

  private void writeAtoms(Writer out, String head, IntFunction<String> vertexName)
      throws IOException {
    out.write(head);
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      out.write(
          (e > 0 ? ",\n" : "")
              + Cursor.quoteIfNeeded(
                  hypergraph.edgeName(e), head.isEmpty() ? "()," : "(),:<>=!;\\."));
      out.write(
          hypergraph.edge(e).stream()
              .mapToObj(vertexName)
              .collect(Collectors.joining(",", "(", ")")));
    }
    out.write(".\n");
  }

  private void writeLines(Writer out, String header, BiFunction<Integer, String, String> line)
      throws IOException {
    Numbering vertices = Numbering.ofVertices(hypergraph);
    Numbering edges = Numbering.ofEdges(hypergraph);
    out.write(header + "\n");
    for (int number = 1; number <= hypergraph.edgeCount(); number++) {
      out.write(line.apply(number, vertices.list(hypergraph.edge(edges.item(number)))) + "\n");
    }
  }

  private void writePrimalGraph(Writer out) throws IOException {
    List<VertexSet> edges =
        IntStream.range(0, hypergraph.edgeCount()).mapToObj(hypergraph::edge).toList();

    Set<VertexSet> pairs = new LinkedHashSet<>();
    for (VertexSet edge : edges) {
      for (int i = 0; i < edge.size(); i++) {
        for (int j = i + 1; j < edge.size(); j++) {
          pairs.add(VertexSet.of(edge.get(i), edge.get(j)));
        }
      }
    }
    Numbering vertices = Numbering.ofVertices(hypergraph);
    out.write("p tw " + hypergraph.vertexCount() + " " + pairs.size() + "\n");
    for (VertexSet pair : pairs) {
      out.write(vertices.list(pair).strip() + "\n");
    }
  }
}
