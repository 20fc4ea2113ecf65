package org.hyperwidth.cli.option;

import org.hyperwidth.Check;
import org.hyperwidth.api.Rational;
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
  @Nullable Rational tolerance;

  public Check check() {
    Check check = strict ? Check.STANDARD.strict() : Check.STANDARD;
    return tolerance == null ? check : check.tolerance(tolerance);
  }
}
