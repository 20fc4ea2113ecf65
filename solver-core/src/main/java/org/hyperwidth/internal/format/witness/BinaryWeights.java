package org.hyperwidth.internal.format.witness;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.io.Source;

/**
 * Weights that survive a checker which reads them as doubles, adds them up and compares exactly.
 * Each is rounded up to a multiple of 2^-30, so it and every sum are doubles, and a cover stays
 * one. A comment keeps each exact value, which our own reader takes if it still rounds to what is
 * written.
 */
final class BinaryWeights {
  private static final Rational STEPS = Rational.of(1L << 30);
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^c exact (\\d{1,9} \\d{1,9}) (\\d{1,900}/[1-9]\\d{0,900})$");

  private final Map<String, Rational> exact = new HashMap<>();

  BinaryWeights(Source source) {
    for (Matcher comment = COMMENT.matcher(source.text.contains("c exact ") ? source.text : "");
        comment.find(); ) {
      exact.put(comment.group(1), Rational.parse(comment.group(2)));
    }
  }

  /** Takes the numbers of a bag and an edge in the file. */
  Rational restored(int bag, int edge, Rational written) {
    Rational value = exact.isEmpty() ? null : exact.get(bag + " " + edge);
    return value != null && rounded(value).equals(written) ? value : written;
  }

  static Rational rounded(Rational weight) {
    return weight.times(STEPS).ceiling().dividedBy(STEPS);
  }

  static Rational roundedTotal(Cover cover) {
    Rational total = Rational.ZERO;
    for (int i = 0; i < cover.size(); i++) {
      total = total.plus(rounded(cover.weight(i)));
    }
    return total;
  }

  static String line(int bag, int edge, Rational weight) {
    Rational written = rounded(weight);
    return "w "
        + bag
        + " "
        + edge
        + " "
        + WitnessWriter.number(written)
        + "\n"
        + (written.equals(weight) ? "" : "c exact " + bag + " " + edge + " " + weight + "\n");
  }
}
