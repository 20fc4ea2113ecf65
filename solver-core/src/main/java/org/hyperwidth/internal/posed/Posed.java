package org.hyperwidth.internal.posed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Measure;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.run.Refinement;
import org.jspecify.annotations.Nullable;

/**
 * A hypergraph under a refinement. All three hypergraphs number their vertices alike, and their
 * edges as far as they share them.
 *
 * @param shape the edges, and then the further sets that some bag must hold but that cover nothing
 * @param covering each edge with all that it covers
 * @param free the outputs, if they must stay at the top
 * @param keys those that are in use
 */
public record Posed(
    Hypergraph input,
    Hypergraph shape,
    Hypergraph covering,
    @Nullable VertexSet free,
    List<ReadQuery.Key> keys) {
  public static Posed of(Hypergraph input, Refinement refinement) {
    if (refinement.isNone()) {
      return new Posed(input, input, input, null, List.of());
    }
    ReadQuery query = ReadQuery.of(input);
    Map<VertexSet, String> required = new LinkedHashMap<>();
    for (ReadQuery.Filter filter :
        query != null && refinement.keepsFilters()
            ? query.filters()
            : List.<ReadQuery.Filter>of()) {
      if (filter.doubt() != null) {
        throw new InputException(filter.doubt() + " (--filters needs to know)");
      }
      if (filter.vertices() != null) {
        required.putIfAbsent(filter.vertices(), "the filter on line " + filter.omission().line());
      }
    }
    VertexSet free = refinement.isFreeConnex() ? outputs(input, query, refinement.free()) : null;
    if (free != null) {
      for (BoundPart part : BoundPart.all(extended(input, required), free)) {
        required.putIfAbsent(
            part.outputs(),
            "the outputs that " + input.vertexName(part.vertices().get(0)) + " links");
      }
    }
    List<ReadQuery.Key> keys = query != null && refinement.usesKeys() ? query.keys() : List.of();
    return new Posed(input, extended(input, required), KeyClosure.of(input, keys), free, keys);
  }

  /**
   * Opens a family. A key is a dependency of the join only if it applies to all the edges that hang
   * together with it.
   */
  public WidthFamily.Members open(WidthFamily family, Context context) {
    if (keys.isEmpty()) {
      return family.open(covering, context);
    }
    Map<Integer, VertexSet> joined = new HashMap<>();
    for (BoundPart part : BoundPart.all(input, VertexSet.EMPTY)) {
      VertexSet edges =
          VertexSet.of(
              part.vertices().stream()
                  .flatMap(
                      v -> IntStream.range(0, input.degree(v)).map(i -> input.incidentEdge(v, i)))
                  .toArray());
      edges.stream().forEach(e -> joined.put(e, edges));
    }
    return family.open(
        covering,
        keys.stream()
            .filter(
                key ->
                    key.neighbours().containsAll(joined.getOrDefault(key.edge(), VertexSet.EMPTY)))
            .map(
                key ->
                    new WidthFamily.Dependency(
                        key.vertices(),
                        input.edge(key.edge()).filter(v -> !key.vertices().contains(v))))
            .filter(dependency -> !dependency.to().isEmpty())
            .distinct()
            .toList(),
        context);
  }

  /** Keys only let an edge cover more, so they play no part for a function without covers. */
  public Posed seenBy(WidthFunction function) {
    return function.coverKind() == CoverKind.NONE
        ? new Posed(input, shape, input, free, List.of())
        : this;
  }

  /** Refuses a width that a refinement has no meaning for. */
  public static void check(Measure measure, Refinement refinement) {
    if (!refinement.isNone()
        && measure instanceof WidthFunction function
        && function.specialCondition()) {
      throw new InputException(
          refinement
              + " does not apply to "
              + measure.name()
              + "; it needs a width such as ghw, fhw or tw");
    }
  }

  private static VertexSet outputs(
      Hypergraph input, @Nullable ReadQuery query, @Nullable List<String> names) {
    if (names != null) {
      Map<String, Integer> columns = new LinkedHashMap<>();
      for (int v = 0; query != null && v < input.vertexCount(); v++) {
        for (String column : query.columns(v)) {
          columns.put(column, v);
        }
      }
      return VertexSet.of(names.stream().mapToInt(name -> vertex(input, columns, name)).toArray());
    }
    if (query == null) {
      throw new InputException(
          "--free-connex needs a query in SQL or Datalog; for another input name the outputs with --free");
    }
    if (query.outputDoubt() != null) {
      throw new InputException(query.outputDoubt() + " (--free-connex needs to know)");
    }
    return query.outputs();
  }

  private static int vertex(Hypergraph input, Map<String, Integer> columns, String name) {
    int v = input.findVertex(name) >= 0 ? input.findVertex(name) : columns.getOrDefault(name, -1);
    if (v < 0) {
      throw new InputException("--free: there is no vertex or column '" + name + "'");
    }
    return v;
  }

  private static Hypergraph extended(Hypergraph input, Map<VertexSet, String> required) {
    List<VertexSet> added =
        required.keySet().stream().filter(set -> !liesInAnEdge(input, set)).toList();
    if (added.isEmpty()) {
      return input;
    }
    Hypergraph.Builder builder = withVertices(input);
    IntStream.range(0, input.edgeCount())
        .forEach(e -> builder.edge(input.edgeName(e), input.edge(e)));
    added.forEach(set -> builder.edge(required.getOrDefault(set, ""), set));
    return builder.build();
  }

  static Hypergraph.Builder withVertices(Hypergraph input) {
    Hypergraph.Builder builder = Hypergraph.builder();
    IntStream.range(0, input.vertexCount()).forEach(v -> builder.vertex(input.vertexName(v)));
    return builder;
  }

  private static boolean liesInAnEdge(Hypergraph input, VertexSet set) {
    return set.size() < 2
        || IntStream.range(0, input.degree(set.get(0)))
            .anyMatch(i -> input.edge(input.incidentEdge(set.get(0), i)).containsAll(set));
  }

  /**
   * Tells whether the width is that of the input. Outputs may still have to be moved to the top.
   */
  public boolean isPlain() {
    return shape.equals(input) && covering.equals(input);
  }

  /** Returns the function as the search and a proof see it, on the shape. */
  public WidthFunction searched(WidthFunction function) {
    return isPlain() ? function : new ValuesOnly(function, covering);
  }
}
