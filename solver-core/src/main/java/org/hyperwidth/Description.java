package org.hyperwidth;

import java.util.List;
import org.hyperwidth.api.Rational;

/**
 * The figures that the literature gives for a hypergraph, beyond those that it tells by itself.
 *
 * @param isolated the vertices in no edge
 * @param degree the most edges at one vertex
 * @param intersection the most vertices that two edges share
 * @param components the connected components, isolated vertices included
 * @param atoms the cyclic pieces left after the GYO reduction and the cuts at clique separators
 * @param largestAtom the vertices of the largest such piece
 * @param widths quick bounds on ghw, fhw, tw and hw, as far as those are loaded
 */
public record Description(
    int isolated,
    int degree,
    int intersection,
    int components,
    int atoms,
    int largestAtom,
    List<Bounds> widths) {
  /**
   * Proved bounds on one width.
   *
   * @param measure the name of the width
   * @param lower the width is at least this
   * @param upper the width is at most this
   */
  public record Bounds(String measure, Rational lower, Rational upper) {}

  /** Copies the bounds. */
  public Description {
    widths = List.copyOf(widths);
  }

  /** Tells whether the hypergraph is α-acyclic. */
  public boolean acyclic() {
    return atoms == 0;
  }
}
