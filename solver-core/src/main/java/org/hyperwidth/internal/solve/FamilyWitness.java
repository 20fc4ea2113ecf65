package org.hyperwidth.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.internal.family.Alternatives;
import org.hyperwidth.internal.family.FamilySearch;
import org.hyperwidth.internal.family.PooledWitness;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.verify.BagGraph;
import org.hyperwidth.internal.verify.Choices;
import org.hyperwidth.internal.verify.OutputCheck;
import org.hyperwidth.internal.verify.Verifier;

/**
 * The two witnesses of a family's width.
 *
 * @param member the numbers that define a member of at least the width of the lower bound
 * @param decompositions on one of which each member keeps the upper bound, unless there are pools
 * @param mixed whether a member may choose for each atom apart; all combinations are too many to
 *     list
 * @param pools what a member may choose from for some parts of the one decomposition
 * @param solver the one that found no member to beat them
 */
public record FamilyWitness(
    Map<String, Rational> member,
    List<Decomposition> decompositions,
    boolean mixed,
    List<Choices> pools,
    Solver solver,
    String proofMethod) {
  private static final long MAX_LISTED_BAGS = 100_000;

  public FamilyWitness {
    member = Collections.unmodifiableMap(new LinkedHashMap<>(member));
    decompositions = List.copyOf(decompositions);
  }

  static FamilyWitness of(
      Posed posed, WidthFamily.Members members, Solver solver, FamilySearch.State state) {
    List<List<List<VertexSet>>> parts = state.parts().stream().map(Alternatives::list).toList();
    boolean pooled = state.parts().stream().anyMatch(part -> part.pool() != null);
    long bagsInOne = parts.stream().mapToLong(part -> part.get(0).size()).sum();
    int longest = parts.stream().mapToInt(List::size).max().orElse(1);
    double combinations = parts.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    boolean mixed = !pooled && combinations > longest && combinations * bagsInOne > MAX_LISTED_BAGS;
    List<Decomposition> decompositions = new ArrayList<>();
    for (int number = 0; number < (pooled ? 1 : mixed ? longest : combinations); number++) {
      List<VertexSet> bags = new ArrayList<>(List.of(VertexSet.EMPTY));
      int rest = number;
      for (List<List<VertexSet>> part : parts) {
        bags.addAll(part.get(rest % part.size()));
        rest /= mixed ? 1 : part.size();
      }
      Decomposition tree = JoinTree.arrange(bags, posed.shape().vertexCount());
      decompositions.add(
          posed.free() == null ? tree : OutputsFirst.of(tree, posed.shape(), posed.free()));
    }
    return new FamilyWitness(
        state.member() == null ? Map.of() : state.member().values(),
        decompositions,
        mixed,
        state.parts().stream()
            .filter(part -> pooled && (part.pool() != null || part.list().size() > 1))
            .map(Alternatives::choices)
            .toList(),
        solver,
        members.proofMethod());
  }

  /** Returns what is wrong with the decompositions, if anything is. */
  Optional<String> flaw(Posed posed) {
    for (Decomposition decomposition : decompositions) {
      List<Violation> violations =
          Verifier.treeViolations(posed.shape(), BagGraph.of(decomposition, CoverKind.NONE), false);
      if (!violations.isEmpty()) {
        return Optional.of(violations.get(0).message());
      }
      if (posed.free() != null
          && !OutputCheck.areOnTop(posed.input(), decomposition, posed.free())) {
        return Optional.of("the outputs are not at the top");
      }
    }
    return pools.isEmpty()
        ? Optional.empty()
        : new PooledWitness(
                posed.shape(),
                decompositions.get(0).bags().stream().map(Decomposition.Bag::vertices).toList(),
                pools)
            .flaws.stream().findFirst();
  }
}
