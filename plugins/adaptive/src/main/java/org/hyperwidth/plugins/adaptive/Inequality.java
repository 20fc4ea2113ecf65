package org.hyperwidth.plugins.adaptive;

import java.util.Arrays;
import java.util.Map;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;

/**
 * The sum of coefficient times variable is at most the bound, or below it if strict. No variable
 * repeats.
 */
record Inequality(int[] variables, int[] coefficients, Rational bound, boolean strict) {
  /** Two inequalities of which each member keeps one. */
  record Split(Inequality below, Inequality above) {}

  static Inequality atMost(int[] variables, Rational bound) {
    return sum(variables, 1, bound, false);
  }

  static Inequality atLeast(int[] variables, Rational bound) {
    return sum(variables, -1, bound.negate(), false);
  }

  static Inequality above(int[] variables, Rational bound) {
    return sum(variables, -1, bound.negate(), true);
  }

  private static Inequality sum(int[] variables, int sign, Rational bound, boolean strict) {
    int[] coefficients = new int[variables.length];
    Arrays.fill(coefficients, sign);
    return new Inequality(variables, coefficients, bound, strict);
  }

  /** Says that the terms sum to at most 0. */
  static Inequality of(Map<Integer, Integer> terms) {
    int[] variables =
        terms.keySet().stream()
            .filter(v -> terms.getOrDefault(v, 0) != 0)
            .mapToInt(v -> v)
            .sorted()
            .toArray();
    return new Inequality(
        variables,
        Arrays.stream(variables).map(v -> terms.getOrDefault(v, 0)).toArray(),
        Rational.ZERO,
        false);
  }

  boolean holdsAt(Map<Integer, Rational> point) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < variables.length; i++) {
      sum =
          sum.plus(
              point.getOrDefault(variables[i], Rational.ZERO).times(Rational.of(coefficients[i])));
    }
    return new Limit(bound, strict).admits(sum);
  }
}
