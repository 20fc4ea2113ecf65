package org.hyperwidth.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.internal.family.FamilySearch;
import org.hyperwidth.internal.graph.JoinTree;

/**
 * The two witnesses of a family's width.
 *
 * @param member the numbers that define a member of the width of the lower bound
 * @param decompositions on one of which each member keeps the upper bound
 * @param mixed whether a member may choose for each atom apart; all combinations are too many to
 *     list
 */
public record FamilyWitness(
    Map<String, Rational> member,
    List<Decomposition> decompositions,
    boolean mixed,
    String proofMethod) {
  private static final long MAX_LISTED_BAGS = 100_000;

  public FamilyWitness {
    member = Collections.unmodifiableMap(new LinkedHashMap<>(member));
    decompositions = List.copyOf(decompositions);
  }

  static FamilyWitness of(
      Hypergraph hypergraph, WidthFamily.Members members, FamilySearch.State state) {
    List<List<List<VertexSet>>> parts = state.alternatives();
    long bagsInOne = parts.stream().mapToLong(part -> part.get(0).size()).sum();
    int longest = parts.stream().mapToInt(List::size).max().orElse(1);
    double combinations = parts.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    boolean mixed = combinations > longest && combinations * bagsInOne > MAX_LISTED_BAGS;
    List<Decomposition> decompositions = new ArrayList<>();
    for (int number = 0; number < (mixed ? longest : combinations); number++) {
      List<VertexSet> bags = new ArrayList<>(List.of(VertexSet.EMPTY));
      int rest = number;
      for (List<List<VertexSet>> part : parts) {
        bags.addAll(part.get(rest % part.size()));
        rest /= mixed ? 1 : part.size();
      }
      JoinTree tree =
          new JoinTree(
              bags.stream().map(VertexSet::toArray).toArray(int[][]::new),
              hypergraph.vertexCount());
      decompositions.add(tree.decomposition(bags::get));
    }
    return new FamilyWitness(
        state.member() == null ? Map.of() : state.member().values(),
        decompositions,
        mixed,
        members.proofMethod());
  }
}
