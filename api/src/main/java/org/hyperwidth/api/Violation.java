package org.hyperwidth.api;

import java.util.List;
import java.util.Locale;

/** One way in which a witness is wrong, in the user's own names, and where to look. */
public record Violation(
    Kind kind, String message, List<Integer> bags, VertexSet vertices, List<Integer> edges) {
  /** The condition that is broken. */
  public enum Kind {
    FORMAT,
    TREE,
    VERTEX,
    EDGE,
    CONNECTEDNESS,
    COVER,
    SPECIAL_CONDITION,
    WIDTH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static Violation of(Kind kind, String message) {
    return new Violation(kind, message, List.of(), VertexSet.EMPTY, List.of());
  }
}
