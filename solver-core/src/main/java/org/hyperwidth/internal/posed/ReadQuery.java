package org.hyperwidth.internal.posed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.run.Refinement;
import org.jspecify.annotations.Nullable;

/**
 * All that a reader knows about the hypergraph of a query.
 *
 * @param statements each on its own; empty unless there are several
 * @param doubtedKeys those that are declared, but that the joins do not let count
 * @param outputDoubt why the outputs are not all known, if they are not
 * @param released makes the hypergraph that release 1.0.0 read from the same text
 */
public record ReadQuery(
    List<Statement> statements,
    List<List<String>> columnsOfVertices,
    List<String> tables,
    List<Filter> filters,
    List<Key> keys,
    List<Key> doubtedKeys,
    VertexSet outputs,
    @Nullable String outputDoubt,
    Supplier<Hypergraph> released)
    implements Query {
  /** Why skipped text is listed. Release 1.1.0 did not list it. */
  public static final String UNREAD = "it may hold a query or a join, and is not read";

  private static final int SHOWN_LENGTH = 70;

  public record Statement(String name, int line, Supplier<Hypergraph> hypergraph) {}

  /** The vertices are null if no bag can apply the predicate. A doubt says why they are unknown. */
  public record Filter(Omission omission, @Nullable VertexSet vertices, @Nullable String doubt) {}

  /** The vertices determine all of the edge. That holds for the edges of the same SELECT. */
  public record Key(VertexSet vertices, int edge, VertexSet neighbours) {}

  public static @Nullable ReadQuery of(Hypergraph hypergraph) {
    return hypergraph.origin().query().orElse(null) instanceof ReadQuery query ? query : null;
  }

  public static String warning(Omission omission) {
    String text = omission.text().replaceAll("\\s+", " ");
    return omission.file()
        + ":"
        + omission.line()
        + ": left out, since "
        + omission.reason()
        + ": "
        + (text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text);
  }

  /** Returns what is left out under a refinement, which may give each filter a bag. */
  public List<Omission> omitted(Refinement refinement) {
    return filters.stream()
        .filter(filter -> filter.vertices == null || !refinement.keepsFilters())
        .map(Filter::omission)
        .toList();
  }

  /** Returns the vertices of each filter that a bag can apply. */
  public List<VertexSet> filterSets() {
    return filters.stream().map(Filter::vertices).filter(Objects::nonNull).distinct().toList();
  }

  /** Drops the warnings about predicates that a refinement takes in after all. */
  public static Hypergraph withWarningsFor(Refinement refinement, Hypergraph hypergraph) {
    ReadQuery query = of(hypergraph);
    if (query == null || !refinement.keepsFilters()) {
      return hypergraph;
    }
    List<String> warnings = new ArrayList<>(hypergraph.origin().warnings());
    query.filters.stream()
        .filter(filter -> filter.vertices != null)
        .forEach(filter -> warnings.remove(warning(filter.omission)));
    return hypergraph.withOrigin(hypergraph.origin().withWarnings(warnings));
  }

  @Override
  public List<Omission> omitted() {
    return omitted(Refinement.NONE);
  }

  @Override
  public List<String> columns(int vertex) {
    return columnsOfVertices.get(vertex);
  }

  @Override
  public String table(int edge) {
    return tables.get(edge);
  }
}
