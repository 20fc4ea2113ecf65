package org.hyperwidth.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperwidth.Obstruction;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/** An obstruction in the names of the input. A fused vertex goes by its first member and a plus. */
public final class ObstructionText {
  private static final int SHOWN_LINES = 40;
  private static final int SHOWN_NAMES = 40;

  private ObstructionText() {}

  public static String summary(Obstruction obstruction) {
    return "obstruction: "
        + ResultText.count(obstruction.vertices().size(), "vertex", "vertices")
        + " in "
        + ResultText.count(obstruction.edges().size(), "edge", "edges")
        + ", too wide by the "
        + obstruction.argument()
        + " argument";
  }

  public static List<String> details(Hypergraph hypergraph, Obstruction obstruction) {
    Stream<String> edges =
        obstruction.edges().stream()
            .limit(SHOWN_LINES)
            .map(
                edge ->
                    listed(
                            edge.origins().stream().map(hypergraph::edgeName),
                            edge.origins().size(),
                            " + ")
                        + " ("
                        + listed(
                            edge.members().stream()
                                .mapToObj(v -> name(hypergraph, obstruction.vertices().get(v))),
                            edge.members().size(),
                            ", ")
                        + ")");
    List<VertexSet> fused = obstruction.vertices().stream().filter(set -> set.size() > 1).toList();
    Stream<String> fusions =
        fused.stream()
            .limit(SHOWN_LINES)
            .map(
                set ->
                    name(hypergraph, set)
                        + " fuses "
                        + listed(set.stream().mapToObj(hypergraph::vertexName), set.size(), ", "));
    List<String> lines = new ArrayList<>(Stream.concat(edges, fusions).toList());
    if (Math.max(obstruction.edges().size(), fused.size()) > SHOWN_LINES) {
      lines.add("and more; solve --prove --explain --json gives all of it");
    }
    return lines;
  }

  private static String name(Hypergraph hypergraph, VertexSet fused) {
    return hypergraph.vertexName(fused.get(0)) + (fused.size() > 1 ? "+" : "");
  }

  private static String listed(Stream<String> names, int count, String separator) {
    return names.limit(SHOWN_NAMES).collect(Collectors.joining(separator))
        + (count > SHOWN_NAMES ? " and " + (count - SHOWN_NAMES) + " more" : "");
  }
}
