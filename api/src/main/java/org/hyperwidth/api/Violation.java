package org.hyperwidth.api;

import java.util.List;
import java.util.Locale;

/**
 * One way in which a witness is wrong, and where to look.
 *
 * @param kind the condition that is broken
 * @param message what is wrong, in the user's own names
 * @param bags the positions of the bags concerned
 * @param vertices the vertices concerned
 * @param edges the edges concerned
 */
public record Violation(
    Kind kind, String message, List<Integer> bags, VertexSet vertices, List<Integer> edges) {
  /** Copies the lists. */
  public Violation {
    bags = List.copyOf(bags);
    edges = List.copyOf(edges);
  }

  /** The condition that is broken. */
  public enum Kind {
    FORMAT,
    TREE,
    VERTEX,
    EDGE,
    CONNECTEDNESS,
    COVER,
    SPECIAL_CONDITION,
    WIDTH,
    PROOF;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Returns a violation that has no place in the tree. */
  public static Violation of(Kind kind, String message) {
    return new Violation(kind, message, List.of(), VertexSet.EMPTY, List.of());
  }
}
