package org.hyperwidth.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a decomposition must respect, and may use, beyond the edges.
 *
 * @param isFreeConnex whether the outputs must stay together at the top
 * @param free the names of the outputs, or null for those of the query
 */
public record Refinement(
    boolean isFreeConnex, @Nullable List<String> free, boolean usesKeys, boolean keepsFilters) {
  public static final Refinement NONE = new Refinement(false, null, false, false);

  public boolean isNone() {
    return equals(NONE);
  }

  /** Adds what the other asks for. Its outputs replace these. */
  public Refinement and(Refinement other) {
    return new Refinement(
        isFreeConnex || other.isFreeConnex,
        other.isFreeConnex ? other.free : free,
        usesKeys || other.usesKeys,
        keepsFilters || other.keepsFilters);
  }

  /** Returns the options of the command line that ask for this. */
  @Override
  public String toString() {
    return ((isFreeConnex
                ? free == null ? " --free-connex" : " --free " + String.join(",", free)
                : "")
            + (usesKeys ? " --keys" : "")
            + (keepsFilters ? " --filters" : ""))
        .strip();
  }
}
