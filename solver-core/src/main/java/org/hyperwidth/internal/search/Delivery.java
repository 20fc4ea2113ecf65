package org.hyperwidth.internal.search;

import java.util.List;
import org.hyperwidth.internal.problem.Solution;

/** What it costs to arrange, verify and write a witness once the search has ended. */
final class Delivery {
  // Measured on shuffled inputs of a million vertices, where most accesses miss the cache.
  private static final double SECONDS_PER_BAG = 6e-6;
  private static final double SECONDS_PER_MEMBER = 3e-7;

  private Delivery() {}

  static double seconds(List<Solution.ValuedBag> bags) {
    double seconds = 0;
    for (Solution.ValuedBag bag : bags) {
      seconds += SECONDS_PER_BAG + SECONDS_PER_MEMBER * bag.vertices().size();
    }
    return seconds;
  }
}
