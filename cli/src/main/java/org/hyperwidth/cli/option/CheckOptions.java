package org.hyperwidth.cli.option;

import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.review.Reviewer;
import org.hyperwidth.internal.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How exacting the check of a witness is. */
public final class CheckOptions {
  @Option(names = "--strict", description = "Also reject departures from the letter of the format.")
  boolean strict;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "How far a cover may fall short, with a warning (default 0.001).")
  public Rational tolerance = Rational.of(1, 1000);

  public Reviewer reviewer(
      PluginHost host, Settings settings, @Nullable String measure, boolean optimal) {
    if (!tolerance.isLessThan(Rational.ONE)) {
      throw new InputException(
          "the tolerance must be below 1, or it would pass an uncovered vertex");
    }
    return new Reviewer(
        host, settings, measure, CheckOptions::usualWidth, strict, tolerance, optimal);
  }

  private static String usualWidth(CoverKind covers) {
    return switch (covers) {
      case NONE -> "tw";
      case INTEGRAL -> "ghw";
      case FRACTIONAL -> "fhw";
    };
  }
}
