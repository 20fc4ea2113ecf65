package org.hyperwidth.plugins.adaptive;

import org.hyperwidth.api.Rational;

/**
 * The weights that a vertex may have.
 *
 * @param delta 0 for any weight
 * @param isGrid whether weights are multiples of 1/δ, and not merely 0 or at least that
 */
record Scale(int delta, boolean isGrid) {
  static final Scale ANY = new Scale(0, false);

  /** Returns the largest allowed weight up to a value, which is not negative. */
  Rational floor(Rational value) {
    if (isGrid) {
      return value.times(Rational.of(delta)).floor().dividedBy(Rational.of(delta));
    }
    return delta > 0 && value.isLessThan(Rational.of(1, delta)) ? Rational.ZERO : value;
  }

  boolean allows(Rational weight) {
    return floor(weight).equals(weight);
  }
}
