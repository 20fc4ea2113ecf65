package org.hyperwidth.plugins.adaptive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;

/**
 * The decompositions that a master knows. To beat a threshold, a member must exceed it on one bag
 * of each; only bags whose cap exceeds it can serve.
 */
final class BagChoices {
  private final Function<VertexSet, Rational> cap;
  private final Map<VertexSet, Rational> caps = new HashMap<>();
  private final List<List<VertexSet>> decompositions = new ArrayList<>();

  BagChoices(Function<VertexSet, Rational> cap) {
    this.cap = cap;
  }

  Rational add(List<VertexSet> bags) {
    decompositions.add(bags);
    return bags.stream().map(this::cap).reduce(Rational.ZERO, Rational::max);
  }

  Rational cap(VertexSet bag) {
    return caps.computeIfAbsent(bag, cap);
  }

  /** Returns the bags that can serve in each decomposition, or nothing if one has none. */
  Optional<List<List<VertexSet>>> above(Rational threshold) {
    List<List<VertexSet>> choices =
        decompositions.stream()
            .map(bags -> bags.stream().filter(bag -> threshold.isLessThan(cap(bag))).toList())
            .toList();
    return choices.contains(List.of()) ? Optional.empty() : Optional.of(choices);
  }
}
