package org.hyperwidth.api;

/**
 * A ceiling on the value of a bag.
 *
 * @param bound the ceiling
 * @param strict whether the bound itself is already too much
 */
public record Limit(Rational bound, boolean strict) {
  /** Admits the bound and everything smaller. */
  public static Limit atMost(Rational bound) {
    return new Limit(bound, false);
  }

  /** Admits everything smaller than the bound. */
  public static Limit below(Rational bound) {
    return new Limit(bound, true);
  }

  /** Tells whether a value is within the limit. */
  public boolean admits(Rational value) {
    return value.compareTo(bound) < (strict ? 0 : 1);
  }

  /** Returns the largest integer within the limit, clamped to plus or minus 2^62. */
  public long largestInteger() {
    Rational largest = strict ? bound.ceiling().minus(Rational.ONE) : bound.floor();
    return largest.min(Rational.of(1L << 62)).max(Rational.of(-1L << 62)).numerator().longValue();
  }

  @Override
  public String toString() {
    return (strict ? "below " : "at most ") + bound;
  }
}
