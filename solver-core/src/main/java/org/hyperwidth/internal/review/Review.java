package org.hyperwidth.internal.review;

import java.util.List;
import java.util.Optional;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Violation;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What {@code verify} found.
 *
 * @param measure the width function in which {@code width} is measured
 * @param safeWidth a width that the bags surely have; above the stated one if a cover falls short
 * @param betterCovers the smaller width that the best covers of the same bags give, if they do
 * @param verdict the verifier's own findings about the tree and the covers
 * @param optimum the best decomposition found, when the user asked whether this one is optimal
 * @param steps for the result of a family, what was checked and what that rests on
 */
public record Review(
    WitnessFile claim,
    Verdict verdict,
    List<Violation> violations,
    List<String> warnings,
    String measure,
    Rational width,
    Rational safeWidth,
    @Nullable Rational betterCovers,
    @Nullable CheckedResult optimum,
    List<String> steps) {

  public boolean valid() {
    return violations.isEmpty();
  }

  /** Tells whether the special condition holds; empty where it does not apply. */
  public Optional<Boolean> isHypertree() {
    return valid() && claim.witness().covers() == CoverKind.INTEGRAL
        ? Optional.of(verdict.specialBreach() == null)
        : Optional.empty();
  }

  /** Tells whether no narrower decomposition exists; empty if nobody asked or the time ran out. */
  public Optional<Boolean> isOptimal() {
    if (claim.family() != null) {
      return valid() && width.equals(claim.lower()) ? Optional.of(true) : Optional.empty();
    }
    if (optimum == null
        || (optimum.lower().isLessThan(safeWidth) && !optimum.upper().isLessThan(safeWidth))) {
      return Optional.empty();
    }
    return Optional.of(!optimum.upper().isLessThan(safeWidth));
  }
}
