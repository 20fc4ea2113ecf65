package org.hyperwidth;

import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.review.Rigour;

/** How exacting {@link Hyperwidth#verify} is. Each method returns a changed copy. */
public final class Check {
  /** Rounded weights, as other solvers print them, may fall short by a thousandth. */
  public static final Check STANDARD = new Check(new Rigour(false, Rational.of(1, 1000), false));

  final Rigour rigour;

  private Check(Rigour rigour) {
    this.rigour = rigour;
  }

  /** Also rejects departures from the letter of the format. */
  public Check strict() {
    return new Check(new Rigour(true, rigour.tolerance(), rigour.optimal()));
  }

  /**
   * Lets a cover fall short at a vertex by this much, with a warning.
   *
   * @throws InputException unless it is at least 0 and below 1
   */
  public Check tolerance(Rational tolerance) {
    if (tolerance.signum() < 0) {
      throw new InputException("the tolerance must not be negative");
    }
    if (!tolerance.isLessThan(Rational.ONE)) {
      throw new InputException(
          "the tolerance must be below 1, or it would pass an uncovered vertex");
    }
    return new Check(new Rigour(rigour.strict(), tolerance, rigour.optimal()));
  }

  /** Also searches for a narrower decomposition. */
  public Check optimal() {
    return new Check(new Rigour(rigour.strict(), rigour.tolerance(), true));
  }
}
