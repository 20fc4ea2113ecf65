package org.hyperwidth.api;

/**
 * Evaluates the bags of one hypergraph, on one thread at a time. Only {@link #evaluate} is
 * required; the other methods are faster paths that must agree with it.
 */
@FunctionalInterface
public interface BagEvaluator {
  /** Returns the exact value of a bag, which may be empty. */
  BagValue evaluate(VertexSet bag);

  /** Tells whether the exact value is within a limit. */
  default boolean fits(VertexSet bag, Limit limit) {
    return limit.admits(evaluate(bag).value());
  }

  /**
   * Returns a certified value that may exceed the exact one, with bounded effort. It should answer
   * even after the run was told to stop: the last witness of an interrupted run rests on it.
   */
  default BagValue estimate(VertexSet bag) {
    return evaluate(bag);
  }

  /**
   * Returns a test for many bags drawn from these vertices; bit i stands for {@code vertices[i]}.
   */
  default BagScreen screen(int[] vertices, Limit limit) {
    return new MemoisingScreen(this, vertices, limit);
  }

  /**
   * Returns a proved lower bound on the width of the hypergraph, found by looking at one part.
   *
   * @param known the best bound so far, to be returned when there is nothing better
   */
  default Rational lowerBound(VertexSet part, Rational known) {
    return known;
  }

  /**
   * Returns the vertices of a part on which a result of {@link #lowerBound} rests. The host looks
   * there for a proof, since the bound itself is none. Since API 1.1.0.
   */
  default VertexSet lowerBoundSupport(VertexSet part, Rational bound) {
    return part;
  }

  /**
   * Asks a second method about the widest bag of an answer.
   *
   * @return false only if that method found another value
   */
  default boolean confirm(VertexSet bag, Rational value) {
    return true;
  }

  /** Returns what weight 1 on an edge adds to the value of a cover. */
  default Rational edgeCost(int edge) {
    return Rational.ONE;
  }
}
