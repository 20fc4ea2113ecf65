package org.hyperwidth.internal.problem;

import org.hyperwidth.api.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Where a lower bound was found, so that a proof of it can be made.
 *
 * @param reason the rule, in words
 * @param vertices those that the rule looked at, in the hypergraph of the lineage
 * @param ownBound the bound, if it rests on the word of the width function
 */
public record Evidence(
    String reason, Lineage lineage, int[] vertices, @Nullable Rational ownBound) {
  public static Evidence inInput(String reason, int... vertices) {
    return new Evidence(reason, Lineage.INPUT, vertices, null);
  }

  public Evidence prefixed(String words) {
    return new Evidence(words + reason, lineage, vertices, ownBound);
  }

  public Lineage.Stage way() {
    return lineage.wayTo(vertices);
  }
}
