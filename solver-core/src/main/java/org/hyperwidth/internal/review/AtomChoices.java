package org.hyperwidth.internal.review;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.family.FamilySearch;
import org.hyperwidth.internal.graph.Ints;

/** Splits a list of decompositions into the choices that it offers for each atom. */
final class AtomChoices {
  private final List<List<VertexSet>> decompositions;
  private final List<VertexSet> parts;
  private final int[][] partsOf;

  AtomChoices(Hypergraph hypergraph, List<List<VertexSet>> decompositions) {
    this.decompositions = decompositions;
    parts =
        FamilySearch.parts(hypergraph).stream()
            .map(graph -> VertexSet.of(graph.vertices))
            .distinct()
            .toList();
    partsOf =
        Ints.transpose(
            parts.stream().map(VertexSet::toArray).toArray(int[][]::new), hypergraph.vertexCount());
  }

  /**
   * Atoms can be checked apart if the list allows mixing, or if it holds every combination and no
   * bag spans two of them. Otherwise the whole hypergraph is the one part.
   */
  Map<VertexSet, Set<List<VertexSet>>> byPart(boolean mixed) {
    Map<VertexSet, Set<List<VertexSet>>> choices = new LinkedHashMap<>();
    Set<List<List<VertexSet>>> combinations = new HashSet<>();
    // If no bag spans two parts, each counts only where it lies whole. That keeps hubs cheap.
    boolean apart =
        decompositions.stream()
            .flatMap(List::stream)
            .allMatch(bag -> bag.isEmpty() || holders(bag).findAny().isPresent());
    for (List<VertexSet> bags : decompositions) {
      List<Set<VertexSet>> traces =
          parts.stream().<Set<VertexSet>>map(unused -> new HashSet<>()).toList();
      for (VertexSet bag : bags) {
        IntStream met =
            apart ? holders(bag) : bag.stream().flatMap(v -> Arrays.stream(partsOf[v])).distinct();
        met.forEach(p -> traces.get(p).add(bag.intersection(parts.get(p))));
      }
      List<List<VertexSet>> combination = traces.stream().map(AtomChoices::maximal).toList();
      combinations.add(combination);
      for (int p = 0; p < parts.size(); p++) {
        choices
            .computeIfAbsent(parts.get(p), unused -> new LinkedHashSet<>())
            .add(combination.get(p));
      }
    }
    double possible = choices.values().stream().mapToDouble(Set::size).reduce(1, (a, b) -> a * b);
    if (mixed || (apart && possible == combinations.size())) {
      return choices;
    }
    return Map.of(
        VertexSet.of(parts.stream().flatMapToInt(VertexSet::stream).toArray()),
        new LinkedHashSet<>(decompositions));
  }

  private IntStream holders(VertexSet bag) {
    int[] rarest =
        bag.stream()
            .mapToObj(v -> partsOf[v])
            .min(Comparator.comparingInt(list -> list.length))
            .orElse(new int[0]);
    return Arrays.stream(rarest).filter(p -> parts.get(p).containsAll(bag));
  }

  private static List<VertexSet> maximal(Set<VertexSet> sets) {
    return sets.stream()
        .filter(
            set ->
                sets.stream()
                    .noneMatch(other -> other.size() > set.size() && other.containsAll(set)))
        .sorted((a, b) -> Arrays.compare(a.toArray(), b.toArray()))
        .toList();
  }
}
