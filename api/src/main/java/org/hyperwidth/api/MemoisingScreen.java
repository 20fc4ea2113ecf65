package org.hyperwidth.api;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The screen of an evaluator that has none of its own: it asks once about each recent bag. */
final class MemoisingScreen implements BagScreen {
  private static final int CAPACITY = 1 << 18;

  private final BagEvaluator evaluator;
  private final int[] vertices;
  private final Limit limit;
  private final Map<BitSet, Boolean> answers = new HashMap<>();

  MemoisingScreen(BagEvaluator evaluator, int[] vertices, Limit limit) {
    this.evaluator = evaluator;
    this.vertices = vertices.clone();
    this.limit = limit;
  }

  @Override
  public boolean fits(long[] bag) {
    if (answers.size() == CAPACITY) {
      answers.clear();
    }
    return answers.computeIfAbsent(BitSet.valueOf(bag), this::ask);
  }

  private boolean ask(BitSet bag) {
    return evaluator.fits(VertexSet.of(bag.stream().map(i -> vertices[i]).toArray()), limit);
  }
}
