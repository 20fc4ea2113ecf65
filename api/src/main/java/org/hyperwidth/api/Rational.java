package org.hyperwidth.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact fraction of any size, always in lowest terms. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = new Rational(0, 1);
  public static final Rational ONE = new Rational(1, 1);

  private static final int MAX_DIGITS = 2000;

  // Terms that fit an int are held here, so that one operation on them cannot overflow a long.
  private final int numerator;
  private final int denominator;
  private final @Nullable Large large;

  private record Large(BigInteger numerator, BigInteger denominator) {}

  private Rational(int numerator, int denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.large = null;
  }

  private Rational(Large large) {
    this.numerator = 0;
    this.denominator = 1;
    this.large = large;
  }

  /** Returns an integer. */
  public static Rational of(long value) {
    return of(value, 1);
  }

  /** Returns the quotient; the denominator must not be zero. */
  public static Rational of(long numerator, long denominator) {
    if (denominator > 0 && numerator != Long.MIN_VALUE) {
      long divisor = denominator == 1 ? 1 : gcd(Math.abs(numerator), denominator);
      long top = numerator / divisor;
      long bottom = denominator / divisor;
      if (top == (int) top && bottom == (int) bottom) {
        return top == 1 && bottom == 1 ? ONE : new Rational((int) top, (int) bottom);
      }
    }
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns the quotient; the denominator must not be zero. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger divisor = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      divisor = divisor.negate();
    }
    BigInteger top = numerator.divide(divisor);
    BigInteger bottom = denominator.divide(divisor);
    return top.bitLength() < Integer.SIZE && bottom.bitLength() < Integer.SIZE
        ? new Rational(top.intValue(), bottom.intValue())
        : new Rational(new Large(top, bottom));
  }

  /**
   * Reads {@code 3}, {@code 3/2}, {@code 1.5} or {@code 15e-1} exactly.
   *
   * @throws NumberFormatException if the text is none of these, or needs over 2,000 digits
   */
  public static Rational parse(String text) {
    if (text.equals("1")) {
      return ONE;
    }
    try {
      if (text.length() <= MAX_DIGITS) {
        int slash = text.indexOf('/');
        if (slash >= 0) {
          return of(
              new BigInteger(text.substring(0, slash).strip()),
              new BigInteger(text.substring(slash + 1).strip()));
        }
        BigDecimal decimal = new BigDecimal(text.strip());
        if (Math.abs((long) decimal.scale()) <= MAX_DIGITS) {
          return decimal.scale() <= 0
              ? of(decimal.toBigInteger(), BigInteger.ONE)
              : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
        }
      }
    } catch (ArithmeticException | NumberFormatException e) {
      throw notANumber(text);
    }
    throw notANumber(text);
  }

  private static NumberFormatException notANumber(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return new NumberFormatException("'" + shown + "' is not a number such as 3, 3/2 or 1.5");
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return large == null ? BigInteger.valueOf(numerator) : large.numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return large == null ? BigInteger.valueOf(denominator) : large.denominator;
  }

  /** Returns the sum. */
  public Rational plus(Rational other) {
    if (signum() == 0) {
      return other;
    }
    if (large == null && other.large == null) {
      return of(
          (long) numerator * other.denominator + (long) other.numerator * denominator,
          (long) denominator * other.denominator);
    }
    return of(
        numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  /** Returns the difference. */
  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  /** Returns the number with the opposite sign. */
  public Rational negate() {
    return large == null
        ? of(-(long) numerator, denominator)
        : of(large.numerator.negate(), large.denominator);
  }

  /** Returns the product. */
  public Rational times(Rational other) {
    if (large == null && other.large == null) {
      return of((long) numerator * other.numerator, (long) denominator * other.denominator);
    }
    return of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
  }

  /** Returns the quotient; the divisor must not be zero. */
  public Rational dividedBy(Rational other) {
    if (large == null && other.large == null) {
      return of((long) numerator * other.denominator, (long) denominator * other.numerator);
    }
    return of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
  }

  /** Returns the greatest integer that is not larger. */
  public Rational floor() {
    if (large == null) {
      return of(Math.floorDiv(numerator, denominator));
    }
    return of(large.numerator.subtract(large.numerator.mod(large.denominator)), large.denominator);
  }

  /** Returns the least integer that is not smaller. */
  public Rational ceiling() {
    return negate().floor().negate();
  }

  /** Returns the larger of the two. */
  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns the smaller of the two. */
  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return large == null ? Integer.signum(numerator) : large.numerator.signum();
  }

  /** Tells whether the denominator is 1. */
  public boolean isInteger() {
    return large == null ? denominator == 1 : large.denominator.equals(BigInteger.ONE);
  }

  /** Tells whether this is strictly smaller. */
  public boolean isLessThan(Rational other) {
    return compareTo(other) < 0;
  }

  /** Returns a nearby double, for display and for guiding a search. */
  public double doubleValue() {
    if (large == null) {
      return (double) numerator / denominator;
    }
    return new BigDecimal(large.numerator)
        .divide(new BigDecimal(large.denominator), MathContext.DECIMAL64)
        .doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    if (large == null && other.large == null) {
      return Long.compare(
          (long) numerator * other.denominator, (long) other.numerator * denominator);
    }
    return numerator()
        .multiply(other.denominator())
        .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return large == null ? 31 * numerator + denominator : large.hashCode();
  }

  /** Returns an integer or a reduced fraction, such as {@code 3/2}. */
  @Override
  public String toString() {
    if (large == null) {
      return denominator == 1 ? Integer.toString(numerator) : numerator + "/" + denominator;
    }
    return isInteger() ? large.numerator.toString() : large.numerator + "/" + large.denominator;
  }
}
