package org.hyperwidth.internal.engine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hyperwidth.api.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A set of vertices, as far as the rest of the hypergraph can tell. Later vertices are adjacent
 * only to the boundary, so a component of the set that neither meets nor touches the boundary stays
 * one, and counts only by its value.
 */
final class Part {
  static final Part EMPTY = new Part(new BitSet(), null);

  /** Stands for every set that is beyond the limit. */
  static final Part WIDE = new Part(BitSet.valueOf(new long[] {-1L}), null);

  /** The slots, in a {@link Frame}, of the other components. It is never changed. */
  final BitSet near;

  /** The value of the far components together, or null if there are none. */
  final @Nullable Rational far;

  private final int hash;

  Part(BitSet near, @Nullable Rational far) {
    this.near = near;
    this.far = far;
    hash =
        Arrays.hashCode(near.stream().map(slot -> slot * 0x9E3779B9).toArray()) * 31
            + Objects.hashCode(far);
  }

  boolean isWide() {
    return equals(WIDE);
  }

  /** Tells whether this set fits whenever the other does, whatever is added to both. */
  boolean isWithin(Part other) {
    if (isWide() || other.isWide()) {
      return other.isWide();
    }
    if (far != null && (other.far == null || other.far.isLessThan(far))) {
      return false;
    }
    for (int slot = near.nextSetBit(0); slot >= 0; slot = near.nextSetBit(slot + 1)) {
      if (!other.near.get(slot)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the sets that lie within no other, in an order that depends only on them. */
  static List<Part> maximal(List<Part> parts) {
    if (parts.size() < 2) {
      return parts;
    }
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      if (kept.stream().noneMatch(part::isWithin)) {
        kept.removeIf(other -> other.isWithin(part));
        kept.add(part);
      }
    }
    kept.sort(Comparator.comparingInt(Part::hashCode).thenComparing(part -> part.near.toString()));
    return kept;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Part that
            && hash == that.hash
            && near.equals(that.near)
            && Objects.equals(far, that.far));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
