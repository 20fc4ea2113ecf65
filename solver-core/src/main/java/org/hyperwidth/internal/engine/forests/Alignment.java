package org.hyperwidth.internal.engine.forests;

/**
 * How closely a forest follows a backbone.
 *
 * @param split the most maximal factors that the component of a node has
 * @param irregularity the most children of one node whose components have a context factor
 */
public record Alignment(int split, int irregularity) {
  public static final Alignment UNLIMITED = new Alignment(Integer.MAX_VALUE, Integer.MAX_VALUE);

  public static Alignment of(Backbone backbone, EliminationForest forest) {
    FactorCounts counts = new FactorCounts(backbone, forest);
    int[] irregularChildren = new int[backbone.nodeCount()];
    int split = counts.total(0);
    int irregularity = 0;
    for (int x = 1; x < backbone.nodeCount(); x++) {
      split = Math.max(split, counts.total(x));
      if (counts.contexts(x) > 0) {
        irregularity = Math.max(irregularity, ++irregularChildren[backbone.parent[x]]);
      }
    }
    return new Alignment(split, irregularity);
  }

  public boolean isWithin(Alignment budget) {
    return split <= budget.split && irregularity <= budget.irregularity;
  }
}
