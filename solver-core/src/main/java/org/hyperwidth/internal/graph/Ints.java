package org.hyperwidth.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.hyperwidth.internal.worker.WorkerThread;

/** Operations on arrays of small integers. */
public final class Ints {
  private Ints() {}

  public static int[] filled(int length, int value) {
    int[] array = new int[length];
    Arrays.fill(array, value);
    return array;
  }

  public static int[] range(int length) {
    int[] array = new int[length];
    for (int i = 0; i < length; i++) {
      array[i] = i;
    }
    return array;
  }

  public static int[] append(int[] first, int... second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Returns the position of each item in a permutation. */
  public static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  /** Looks each item up in a table. */
  public static int[] map(int[] items, int[] table) {
    int[] mapped = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      mapped[i] = table[items[i]];
    }
    return mapped;
  }

  public static int[] filter(int[] items, IntPredicate test) {
    int[] kept = new int[items.length];
    int size = 0;
    for (int item : items) {
      if (test.test(item)) {
        kept[size++] = item;
      }
    }
    return size == items.length ? kept : Arrays.copyOf(kept, size);
  }

  public static int[] mapSorted(int[] items, int[] table) {
    int[] mapped = map(items, table);
    Arrays.sort(mapped);
    return mapped;
  }

  /** Returns the positions in the order of their keys; ties keep their order. */
  public static int[] sortedByKey(int[] keys) {
    long[] entries = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      entries[i] = (long) keys[i] << 32 | i;
    }
    Arrays.sort(entries);
    int[] positions = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      positions[i] = (int) entries[i];
    }
    return positions;
  }

  /** Tells whether an ascending array holds all the items. */
  public static boolean containsAll(int[] ascending, int[] items) {
    for (int item : items) {
      if (Arrays.binarySearch(ascending, item) < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns, for each key below the count, the positions that have it. Negative keys are skipped.
   */
  public static int[][] group(int[] keys, int count) {
    int[] sizes = new int[count];
    for (int key : keys) {
      if (key >= 0) {
        sizes[key]++;
      }
    }
    int[][] groups = allocate(sizes);
    for (int i = keys.length - 1; i >= 0; i--) {
      if (keys[i] >= 0) {
        groups[keys[i]][--sizes[keys[i]]] = i;
      }
    }
    return groups;
  }

  /** Returns, for each item below the count, the sets that hold it. */
  public static int[][] transpose(int[][] sets, int count) {
    int[] sizes = new int[count];
    for (int[] set : sets) {
      WorkerThread.checkpoint();
      for (int item : set) {
        sizes[item]++;
      }
    }
    int[][] holders = allocate(sizes);
    for (int s = sets.length - 1; s >= 0; s--) {
      WorkerThread.checkpoint();
      for (int item : sets[s]) {
        holders[item][--sizes[item]] = s;
      }
    }
    return holders;
  }

  private static int[][] allocate(int[] sizes) {
    int[] none = new int[0];
    int[][] arrays = new int[sizes.length][];
    for (int i = 0; i < sizes.length; i++) {
      arrays[i] = sizes[i] == 0 ? none : new int[sizes[i]];
    }
    return arrays;
  }
}
