package org.hyperwidth;

import java.math.BigInteger;
import java.util.List;

/**
 * How many forests were counted or listed.
 *
 * @param count their number
 * @param warnings what the user should know about this run
 */
public record ForestCount(BigInteger count, List<String> warnings) {
  /** Copies the warnings. */
  public ForestCount {
    warnings = List.copyOf(warnings);
  }
}
