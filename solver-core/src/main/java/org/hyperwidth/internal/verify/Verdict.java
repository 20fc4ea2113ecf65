package org.hyperwidth.internal.verify;

import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What the verifier found.
 *
 * @param width the largest cover weight, or without covers the largest bag size less one
 * @param specialBreach for a valid witness with whole edges, why it is no hypertree decomposition
 */
public record Verdict(
    List<Violation> violations,
    List<String> warnings,
    Rational width,
    @Nullable Violation specialBreach) {
  public boolean valid() {
    return violations.isEmpty();
  }

  /** Returns the violations, less the missing isolated vertices unless those are needed. */
  public List<Violation> violations(Hypergraph hypergraph, boolean needsIsolated) {
    return violations.stream()
        .filter(violation -> needsIsolated || !missesAnIsolatedVertex(violation, hypergraph))
        .toList();
  }

  private static boolean missesAnIsolatedVertex(Violation violation, Hypergraph hypergraph) {
    return violation.kind() == Violation.Kind.VERTEX
        && violation.vertices().size() == 1
        && hypergraph.degree(violation.vertices().get(0)) == 0;
  }
}
