package org.hyperwidth.internal.format.witness;

import java.util.List;
import java.util.Map;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.verify.Choices;
import org.jspecify.annotations.Nullable;

/**
 * What a saved result of a family holds in place of one decomposition.
 *
 * @param pools for parts of the first decomposition, which then is the only one
 * @param solver the name of the solver that made the pools
 */
public record FamilyClaim(
    Map<String, Rational> member,
    List<WitnessFile> decompositions,
    boolean mixed,
    List<Choices> pools,
    @Nullable String solver) {
  FamilyClaim with(Map<String, Rational> values) {
    return new FamilyClaim(values, decompositions, mixed, pools, solver);
  }
}
