package org.hyperwidth.internal.format.witness;

import java.util.List;
import java.util.Map;
import org.hyperwidth.api.Rational;

/** What a saved result of a family adds to its first decomposition. */
public record FamilyClaim(
    Map<String, Rational> member, List<WitnessFile> decompositions, boolean mixed) {}
