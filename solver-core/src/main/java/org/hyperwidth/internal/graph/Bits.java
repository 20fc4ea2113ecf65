package org.hyperwidth.internal.graph;

/** Sets of vertices as arrays of words. The arguments of one call have the same length. */
public final class Bits {
  private Bits() {}

  public static boolean has(long[] set, int v) {
    return (set[v >> 6] >>> v & 1) != 0;
  }

  public static void add(long[] set, int v) {
    set[v >> 6] |= 1L << v;
  }

  public static void remove(long[] set, int v) {
    set[v >> 6] &= ~(1L << v);
  }

  public static void copy(long[] target, long[] source) {
    for (int w = 0; w < target.length; w++) {
      target[w] = source[w];
    }
  }

  public static void addAll(long[] target, long[] source) {
    for (int w = 0; w < target.length; w++) {
      target[w] |= source[w];
    }
  }

  public static void removeAll(long[] target, long[] source) {
    for (int w = 0; w < target.length; w++) {
      target[w] &= ~source[w];
    }
  }

  public static void retainAll(long[] target, long[] source) {
    for (int w = 0; w < target.length; w++) {
      target[w] &= source[w];
    }
  }

  public static boolean intersect(long[] a, long[] b) {
    for (int w = 0; w < a.length; w++) {
      if ((a[w] & b[w]) != 0) {
        return true;
      }
    }
    return false;
  }

  public static boolean containsAll(long[] set, long[] subset) {
    for (int w = 0; w < set.length; w++) {
      if ((subset[w] & ~set[w]) != 0) {
        return false;
      }
    }
    return true;
  }

  public static int size(long[] set) {
    int size = 0;
    for (long word : set) {
      size += Long.bitCount(word);
    }
    return size;
  }

  /** Returns the size of the intersection. */
  public static int common(long[] a, long[] b) {
    int size = 0;
    for (int w = 0; w < a.length; w++) {
      size += Long.bitCount(a[w] & b[w]);
    }
    return size;
  }

  /** Returns the least member that is at least "from", or -1. */
  public static int next(long[] set, int from) {
    long eligible = -1L << from;
    for (int w = from >> 6; w < set.length; w++, eligible = -1L) {
      if ((set[w] & eligible) != 0) {
        return 64 * w + Long.numberOfTrailingZeros(set[w] & eligible);
      }
    }
    return -1;
  }

  public static int[] members(long[] set) {
    int[] members = new int[size(set)];
    for (int v = next(set, 0), i = 0; v >= 0; v = next(set, v + 1)) {
      members[i++] = v;
    }
    return members;
  }
}
