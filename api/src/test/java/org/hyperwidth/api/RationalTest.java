package org.hyperwidth.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
  @Test
  void arithmeticAgreesWithBigIntegersAcrossTheSmallLargeBorder() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      BigInteger a = signed(random);
      BigInteger b = signed(random).abs().add(BigInteger.ONE);
      BigInteger c = signed(random);
      BigInteger d = signed(random).abs().add(BigInteger.ONE);
      Rational x = Rational.of(a, b);
      Rational y = Rational.of(c, d);
      assertIs(a.multiply(d).add(c.multiply(b)), b.multiply(d), x.plus(y));
      assertIs(a.multiply(d).subtract(c.multiply(b)), b.multiply(d), x.minus(y));
      assertIs(a.multiply(c), b.multiply(d), x.times(y));
      assertEquals(a.multiply(d).compareTo(c.multiply(b)), x.compareTo(y));
      assertTrue(
          x.floor().isInteger()
              && !x.isLessThan(x.floor())
              && x.isLessThan(x.floor().plus(Rational.ONE)));
      assertEquals(x.hashCode(), x.plus(y).minus(y).hashCode());
      assertEquals(x, Rational.parse(x.toString()));
      if (c.signum() != 0) {
        assertEquals(x, x.dividedBy(y).times(y));
      }
    }
  }

  private static BigInteger signed(Random random) {
    BigInteger size =
        random.nextInt(4) == 0
            ? BigInteger.valueOf(Integer.MAX_VALUE + (long) random.nextInt(3) - 1)
            : new BigInteger(random.nextInt(70), random);
    return random.nextBoolean() ? size : size.negate();
  }

  private static void assertIs(BigInteger numerator, BigInteger denominator, Rational actual) {
    assertEquals(
        numerator.multiply(actual.denominator()), denominator.multiply(actual.numerator()));
    assertEquals(BigInteger.ONE, actual.numerator().gcd(actual.denominator()));
  }

  @ParameterizedTest
  @CsvSource({"1.5,3/2", "6/4,3/2", "0.1,1/10", "15e-1,3/2", "2.0,2", "1e2,100", "-1/-2,1/2"})
  void parsesExactly(String text, String expected) {
    assertEquals(expected, Rational.parse(text).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1/0", "x", "1/2/3", "1e999999999", "NaN", "1,5"})
  void refusesWhatIsNoNumber(String text) {
    assertThrows(NumberFormatException.class, () -> Rational.parse(text));
  }
}
