package org.hyperwidth.internal.graph;

/**
 * Items by a key that only falls, without the boxing that would dominate a shortest-path search.
 */
public final class MinHeap {
  private final int[] items;
  private final int[] places;
  private final double[] keys;
  private int size;

  /** The caller writes the keys, and calls {@link #lowered} after each change. */
  public MinHeap(double[] keys) {
    this.keys = keys;
    items = new int[keys.length];
    places = Ints.filled(keys.length, -1);
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds an item, or moves it up. */
  public void lowered(int item) {
    int at = places[item] < 0 ? size++ : places[item];
    for (; at > 0 && keys[item] < keys[items[(at - 1) / 2]]; at = (at - 1) / 2) {
      put(items[(at - 1) / 2], at);
    }
    put(item, at);
  }

  public int poll() {
    int first = items[0];
    int last = items[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && keys[items[child + 1]] < keys[items[child]] ? 1 : 0;
      if (keys[last] <= keys[items[child]]) {
        break;
      }
      put(items[child], at);
      at = child;
    }
    put(last, at);
    places[first] = -1;
    return first;
  }

  private void put(int item, int at) {
    items[at] = item;
    places[item] = at;
  }
}
