package org.hyperwidth.internal.problem;

import org.hyperwidth.api.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Where a lower bound was found, so that a proof of it can be made.
 *
 * @param reason the rule, in words
 * @param vertices those that the rule looked at, in the hypergraph of the lineage
 * @param ownBound the bound, if it rests on the word of the width function
 * @param provable whether the bound is known to hold without the special condition
 */
public record Evidence(
    String reason, Lineage lineage, int[] vertices, @Nullable Rational ownBound, boolean provable) {
  public Evidence(String reason, Lineage lineage, int[] vertices, @Nullable Rational ownBound) {
    this(reason, lineage, vertices, ownBound, true);
  }

  /** Proofs speak of bags alone, so they cannot show what only the special condition forces. */
  public static Evidence ofSpecialCondition(String reason) {
    return new Evidence(reason, Lineage.INPUT, new int[0], null, false);
  }

  public static Evidence inInput(String reason, int... vertices) {
    return new Evidence(reason, Lineage.INPUT, vertices, null);
  }

  public Evidence prefixed(String words) {
    return new Evidence(words + reason, lineage, vertices, ownBound, provable);
  }

  public Lineage.Stage way() {
    return lineage.wayTo(vertices);
  }
}
