package org.hyperwidth.internal.graph;

/** Items by small integer key: the least key first, and among equals the one that was put last. */
public final class BucketQueue {
  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] keys;
  private int least;
  private int size;

  public BucketQueue(int items, int largestKey) {
    first = Ints.filled(largestKey + 1, -1);
    next = new int[items];
    previous = new int[items];
    keys = Ints.filled(items, -1);
    least = largestKey;
  }

  public boolean contains(int item) {
    return keys[item] >= 0;
  }

  /** Adds an item or changes its key. */
  public void put(int item, int key) {
    remove(item);
    keys[item] = key;
    previous[item] = -1;
    next[item] = first[key];
    if (first[key] >= 0) {
      previous[first[key]] = item;
    }
    first[key] = item;
    least = Math.min(least, key);
    size++;
  }

  public void remove(int item) {
    if (contains(item)) {
      if (previous[item] < 0) {
        first[keys[item]] = next[item];
      } else {
        next[previous[item]] = next[item];
      }
      if (next[item] >= 0) {
        previous[next[item]] = previous[item];
      }
      keys[item] = -1;
      size--;
    }
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The queue must not be empty. */
  public int leastKey() {
    while (first[least] < 0) {
      least++;
    }
    return least;
  }

  /** Removes and returns the first item, or returns -1. */
  public int poll() {
    if (isEmpty()) {
      return -1;
    }
    int item = first[leastKey()];
    remove(item);
    return item;
  }
}
