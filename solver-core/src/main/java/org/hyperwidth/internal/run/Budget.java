package org.hyperwidth.internal.run;

import org.hyperwidth.api.Decomposition;
import org.jspecify.annotations.Nullable;

/**
 * How far a forest may stray from a reference decomposition.
 *
 * @param backbone a valid decomposition, or null for a heuristic one
 */
public record Budget(@Nullable Decomposition backbone, int maxSplit, int maxIrregularity) {
  public static final Budget NONE = new Budget(null, Integer.MAX_VALUE, Integer.MAX_VALUE);

  public boolean isLimited() {
    return maxSplit < Integer.MAX_VALUE || maxIrregularity < Integer.MAX_VALUE;
  }

  public Budget withBackbone(Decomposition other) {
    return new Budget(other, maxSplit, maxIrregularity);
  }

  public Budget withMaxSplit(int split) {
    return new Budget(backbone, split, maxIrregularity);
  }

  public Budget withMaxIrregularity(int irregularity) {
    return new Budget(backbone, maxSplit, irregularity);
  }
}
