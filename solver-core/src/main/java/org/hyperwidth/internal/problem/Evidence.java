package org.hyperwidth.internal.problem;

import java.util.List;
import org.hyperwidth.api.Rational;

/**
 * Where a lower bound was found, so that a proof of it can be made.
 *
 * @param reason the rule, in words
 * @param vertices those that the rule looked at, in the hypergraph of the lineage
 */
public record Evidence(String reason, Lineage lineage, int[] vertices, Basis basis) {
  /** What a prover has to go on. */
  public sealed interface Basis {}

  /** It can find the argument again by looking at the vertices. */
  public record Repeatable() implements Basis {}

  /** The bound rests on the word of the width function. */
  public record OwnWord(Rational bound) implements Basis {}

  /** A flow is at hand, over the vertices of the evidence in their order. */
  public record Routed(int[] weights, List<int[]> trees) implements Basis {}

  /** Proofs speak of bags alone, so they cannot show what was found under the special condition. */
  public record Special() implements Basis {}

  public static Evidence inInput(String reason, int... vertices) {
    return new Evidence(reason, Lineage.INPUT, vertices, new Repeatable());
  }

  public static Evidence ofSpecialCondition(String reason) {
    return new Evidence(reason, Lineage.INPUT, new int[0], new Special());
  }

  public boolean provable() {
    return !(basis instanceof Special);
  }

  public Evidence prefixed(String words) {
    return new Evidence(words + reason, lineage, vertices, basis);
  }

  public Lineage.Stage way() {
    return lineage.wayTo(vertices);
  }
}
