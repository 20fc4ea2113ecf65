package org.hyperwidth.internal.engine.blocks;

import java.util.Arrays;

/**
 * The feasible blocks, each with its separator and its top bag, in one flat array. Entries never
 * change, so another thread may read a view of the earlier ones while more are added.
 */
final class BlockTable {
  private final int words;
  private final int stride;
  private boolean[] facingLarge = new boolean[32];
  private long[] data;
  private int[] slots = new int[64];
  private int size;

  BlockTable(int words) {
    this.words = words;
    stride = 3 * words;
    data = new long[32 * stride];
  }

  /** Makes this a view of what the other holds now. Nobody may add to that meanwhile. */
  void view(BlockTable other) {
    data = other.data;
    slots = other.slots;
    facingLarge = other.facingLarge;
    size = other.size;
  }

  int size() {
    return size;
  }

  /** Returns the number of a block, or -1. */
  int find(long[] block) {
    int mask = slots.length - 1;
    for (int slot = hash(block, 0) & mask; ; slot = (slot + 1) & mask) {
      int id = slots[slot] - 1;
      // A later entry took a slot that was free when this view's entries were placed.
      if (id < 0 || id >= size) {
        return -1;
      }
      long difference = 0;
      for (int w = 0; w < words; w++) {
        difference |= data[id * stride + w] ^ block[w];
      }
      if (difference == 0) {
        return id;
      }
    }
  }

  /** Tells whether the block's separator is known to have a large full component. */
  boolean facesLarge(int id) {
    return facingLarge[id];
  }

  int add(long[] block, long[] separator, long[] bag, boolean facesLarge) {

    if (size * stride == data.length) {
      if (data.length > Integer.MAX_VALUE / 2) {
        throw new OutOfMemoryError("the table of blocks is full");
      }
      // A full heap must leave the table as it was, for the other threads.
      long[] moreData = Arrays.copyOf(data, 2 * data.length);
      int[] moreSlots = new int[4 * size];
      facingLarge = Arrays.copyOf(facingLarge, 2 * size);
      data = moreData;
      slots = moreSlots;
      for (int id = 0; id < size; id++) {
        link(id);
      }
    }
    System.arraycopy(block, 0, data, size * stride, words);
    System.arraycopy(separator, 0, data, size * stride + words, words);
    System.arraycopy(bag, 0, data, size * stride + 2 * words, words);
    facingLarge[size] = facesLarge;
    link(size);
    return size++;
  }

  private void link(int id) {
    int mask = slots.length - 1;
    int slot = hash(data, id * stride) & mask;
    while (slots[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = id + 1;
  }

  private int hash(long[] array, int at) {
    long hash = 0;
    for (int w = 0; w < words; w++) {
      hash = (hash ^ (hash >>> 29) ^ array[at + w]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (((hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L) >>> 33);
  }

  long blockWord(int id, int w) {
    return data[id * stride + w];
  }

  long separatorWord(int id, int w) {
    return data[id * stride + words + w];
  }

  boolean blockHas(int id, int v) {
    return (blockWord(id, v >> 6) >>> v & 1) != 0;
  }

  boolean separatorHas(int id, int v) {
    return (separatorWord(id, v >> 6) >>> v & 1) != 0;
  }

  long[] block(int id) {
    return Arrays.copyOfRange(data, id * stride, id * stride + words);
  }

  long[] separator(int id) {
    return Arrays.copyOfRange(data, id * stride + words, id * stride + 2 * words);
  }

  long[] bag(int id) {
    return Arrays.copyOfRange(data, id * stride + 2 * words, (id + 1) * stride);
  }
}
