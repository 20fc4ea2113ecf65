package org.hyperwidth.internal.review;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.Result;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.internal.format.witness.Annex;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.run.Refinement;
import org.hyperwidth.internal.verify.BagGraph;
import org.jspecify.annotations.Nullable;

/** Checks what a saved result says about its query. */
record QueryReview(Hypergraph hypergraph, WitnessFile file, Findings findings) {
  /**
   * Gives an input that is no query the keys and filters that the file lists. They change the width
   * and nothing vouches for them, so the user must ask for that.
   */
  static Hypergraph withListedSets(Hypergraph input, WitnessFile file, Refinement asked) {
    Set<Annex.Key> keys =
        file.refinement().usesKeys()
            ? Objects.requireNonNullElse(file.annex().keys, Set.of())
            : Set.of();
    Set<Set<String>> filters =
        file.refinement().keepsFilters()
            ? Objects.requireNonNullElse(file.annex().filters, Set.of())
            : Set.of();
    if (ReadQuery.of(input) != null || (keys.isEmpty() && filters.isEmpty())) {
      return input;
    }
    Refinement needed = new Refinement(false, null, !keys.isEmpty(), !filters.isEmpty());
    if (!asked.and(needed).equals(asked)) {
      throw new InputException(
          file.file()
              + ": it rests on the keys or filters of a query, and the input is none; give the query, or "
              + needed
              + " to take the file's word for them");
    }
    Function<Set<String>, VertexSet> vertices = names -> numbers(file, names, input::findVertex);
    ReadQuery listed =
        new ReadQuery(
            List.of(),
            IntStream.range(0, input.vertexCount())
                .mapToObj(v -> List.of(input.vertexName(v)))
                .toList(),
            IntStream.range(0, input.edgeCount()).mapToObj(input::edgeName).toList(),
            filters.stream()
                .map(
                    set ->
                        new ReadQuery.Filter(
                            new Query.Omission(file.file(), 1, "", ""), vertices.apply(set), null))
                .toList(),
            keys.stream()
                .map(
                    key ->
                        new ReadQuery.Key(
                            vertices.apply(key.vertices()),
                            numbers(file, Set.of(key.edge()), input::findEdge).get(0),
                            numbers(file, key.appliesTo(), input::findEdge)))
                .toList(),
            List.of(),
            VertexSet.EMPTY,
            "the input is no query",
            () -> input);
    return input.withOrigin(
        new Hypergraph.Origin(input.origin().format(), List.of(), Optional.of(listed)));
  }

  /** Without them a true result may not check, and that does not make it invalid. */
  static boolean lacksWhatItRestsOn(Hypergraph input, WitnessFile file) {
    ReadQuery query = ReadQuery.of(input);
    Annex annex = file.annex();
    return (file.refinement().usesKeys()
            && !Set.of().equals(annex.keys)
            && (query == null || query.keys().isEmpty()))
        || (file.refinement().keepsFilters() && annex.filters == null && query == null);
  }

  private static VertexSet numbers(
      WitnessFile file, Set<String> names, ToIntFunction<String> find) {
    for (String name : names) {
      if (find.applyAsInt(name) < 0) {
        throw new InputException(
            file.file() + ": a key or a filter names " + name + ", which the hypergraph lacks");
      }
    }
    return VertexSet.of(names.stream().mapToInt(find).toArray());
  }

  void check() {
    Annex annex = file.annex();
    if (annex.applied != null) {
      checkApplied(annex.applied);
    }
    compare("columns", annex.columns, this::columns);
    ReadQuery query = ReadQuery.of(hypergraph);
    if (query != null && query.keys().isEmpty() && annex.keys != null && !annex.keys.isEmpty()) {
      findings.unchecked.add(
          "\"key_sets\", since no key of the query is known; it is checked without any");
    } else if (query != null && annex.keys != null && listsDoubtedKeys(annex.keys, query)) {
      findings.unchecked.add(
          "the keys in \"key_sets\" that may not hold in this join; it is checked without those");
    } else {
      compare(
          "key_sets",
          annex.keys,
          read -> read.keys().stream().map(this::named).collect(Collectors.toSet()));
    }
    compare(
        "filter_sets",
        annex.filters,
        read -> read.filterSets().stream().map(this::names).collect(Collectors.toSet()));
    compare(
        "parts",
        annex.parts == null ? null : annex.parts.stream().map(Result.Part::name).toList(),
        read -> read.statements().stream().map(ReadQuery.Statement::name).toList());
    compare(
        "omitted",
        annex.omitted == null ? null : texts(annex.omitted),
        read -> {
          List<Query.Omission> all = read.omitted(file.refinement());
          List<String> earlier =
              texts(all.stream().filter(one -> !one.reason().equals(ReadQuery.UNREAD)).toList());
          return annex.omitted != null && earlier.equals(texts(annex.omitted))
              ? earlier
              : texts(all);
        });
    // A query that was moved or laid out anew is still the same.
    if (query != null && findings.isValid()) {
      if (annex.omitted != null && !annex.omitted.equals(query.omitted(file.refinement()))) {
        findings.unchecked.add(
            "the files, lines and reasons in \"omitted\", which are not those of this input");
      }
      if (annex.parts != null
          && !annex.parts.stream()
              .map(Result.Part::line)
              .toList()
              .equals(query.statements().stream().map(ReadQuery.Statement::line).toList())) {
        findings.unchecked.add("the lines in \"parts\", which are not those of this input");
      }
    }
  }

  /** Release 1.1.0 counted some of them. */
  private boolean listsDoubtedKeys(Set<Annex.Key> listed, ReadQuery query) {
    Set<Annex.Key> further = new HashSet<>(listed);
    return query.keys().stream().map(this::named).distinct().allMatch(further::remove)
        && !further.isEmpty()
        && query.doubtedKeys().stream().map(this::named).toList().containsAll(further);
  }

  private <T> void compare(String field, @Nullable T said, Function<ReadQuery, T> real) {
    ReadQuery query = ReadQuery.of(hypergraph);
    if (said != null && query == null) {
      findings.unchecked.add("\"" + field + "\", since the input is no query");
    } else if (said != null && query != null && !said.equals(real.apply(query))) {
      findings.reject(Violation.Kind.FORMAT, "\"" + field + "\" does not describe this query");
    }
  }

  private Map<String, Set<String>> columns(ReadQuery query) {
    return IntStream.range(0, hypergraph.vertexCount())
        .boxed()
        .collect(Collectors.toMap(hypergraph::vertexName, v -> new HashSet<>(query.columns(v))));
  }

  private Set<String> names(VertexSet vertices) {
    return vertices.stream().mapToObj(hypergraph::vertexName).collect(Collectors.toSet());
  }

  private Annex.Key named(ReadQuery.Key key) {
    return new Annex.Key(
        names(key.vertices()),
        hypergraph.edgeName(key.edge()),
        key.neighbours().stream().mapToObj(hypergraph::edgeName).collect(Collectors.toSet()));
  }

  private static List<String> texts(List<Query.Omission> omissions) {
    return omissions.stream()
        .map(one -> one.text().replaceAll("\\s", "").toLowerCase(Locale.ROOT))
        .sorted()
        .toList();
  }

  private void checkApplied(Map<String, String> applied) {
    BagGraph witness = file.witness();
    Map<String, VertexSet> bags = new HashMap<>();
    for (int node = 0; node < witness.nodes().size(); node++) {
      bags.put(witness.label(node), witness.nodes().get(node).vertices());
    }
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      VertexSet bag = bags.get(applied.get(hypergraph.edgeName(e)));
      if (bag == null || !bag.containsAll(hypergraph.edge(e))) {
        findings.reject(
            Violation.Kind.EDGE,
            "\"applied\" gives edge " + hypergraph.edgeName(e) + " no bag that holds it");
      }
    }
    applied.keySet().stream()
        .filter(name -> hypergraph.findEdge(name) < 0)
        .forEach(
            name ->
                findings.reject(
                    Violation.Kind.EDGE,
                    "\"applied\" names the edge " + name + ", which the hypergraph lacks"));
  }
}
