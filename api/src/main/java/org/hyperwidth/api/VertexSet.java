package org.hyperwidth.api;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of vertex numbers, in ascending order. */
public final class VertexSet {
  public static final VertexSet EMPTY = new VertexSet(new int[0]);

  // From this size on, a binary search misses the cache.
  private static final int LARGE = 1024;

  private final int[] members;

  private VertexSet(int[] members) {
    this.members = members;
  }

  /** Returns the set of the given vertices, which may come in any order and repeat. */
  public static VertexSet of(int... vertices) {
    int[] sorted = vertices.clone();
    Arrays.sort(sorted);
    if (sorted.length > 0 && sorted[0] < 0) {
      throw new IllegalArgumentException("negative vertex " + sorted[0]);
    }
    int size = 0;
    for (int vertex : sorted) {
      if (size == 0 || sorted[size - 1] != vertex) {
        sorted[size++] = vertex;
      }
    }
    return new VertexSet(size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
  }

  /** Returns the number of members. */
  public int size() {
    return members.length;
  }

  /** Tells whether there are no members. */
  public boolean isEmpty() {
    return members.length == 0;
  }

  /** Returns the member at a position, counted from the smallest. */
  public int get(int position) {
    return members[position];
  }

  /** Returns the position of a vertex, or a negative number if it is no member. */
  public int indexOf(int vertex) {
    if (members.length < LARGE) {
      return Arrays.binarySearch(members, vertex);
    }
    // A member lies no further from its own number than the set has gaps.
    int gaps = members[members.length - 1] - members.length + 1;
    int to = vertex < members.length ? Math.max(vertex + 1, 0) : members.length;
    return Arrays.binarySearch(
        members, vertex < gaps ? 0 : Math.min(to, vertex - gaps), to, vertex);
  }

  /** Tells whether a vertex is a member. */
  public boolean contains(int vertex) {
    return indexOf(vertex) >= 0;
  }

  /** Tells whether the other set is a subset of this one. */
  public boolean containsAll(VertexSet other) {
    if (other.size() > size()) {
      return false;
    }
    for (int vertex : other.members) {
      if (!contains(vertex)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the members that pass a test. */
  public VertexSet filter(IntPredicate test) {
    int[] kept = new int[members.length];
    int size = 0;
    for (int vertex : members) {
      if (test.test(vertex)) {
        kept[size++] = vertex;
      }
    }
    return size == members.length ? this : new VertexSet(Arrays.copyOf(kept, size));
  }

  /** Returns the common members, in time that follows the smaller set. */
  public VertexSet intersection(VertexSet other) {
    return size() <= other.size() ? filter(other::contains) : other.filter(this::contains);
  }

  /** Returns the members of either set. */
  public VertexSet union(VertexSet other) {
    int[] both = Arrays.copyOf(members, size() + other.size());
    System.arraycopy(other.members, 0, both, size(), other.size());
    return of(both);
  }

  /** Returns the members in a new array. */
  public int[] toArray() {
    return members.clone();
  }

  /** Returns the members as a stream. */
  public IntStream stream() {
    return Arrays.stream(members);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VertexSet that && Arrays.equals(members, that.members);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(members);
  }

  @Override
  public String toString() {
    return Arrays.toString(members);
  }
}
