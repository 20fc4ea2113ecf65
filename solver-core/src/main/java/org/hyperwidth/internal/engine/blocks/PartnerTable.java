package org.hyperwidth.internal.engine.blocks;

import java.util.Arrays;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;

/**
 * Partners for any function, 64 to a chunk. In a chunk, word v tells which blocks hold v, and word
 * size + v which separators do. Bits are only ever added, so another thread may read a view.
 */
final class PartnerTable implements Partners {
  private final BitGraph graph;
  private final int size;
  private long[][] chunks = new long[1][];
  private int[] ids = new int[64];
  private int count;

  PartnerTable(BitGraph graph) {
    this.graph = graph;
    size = graph.size;
  }

  /** Makes this a view of what the other holds now. Nobody may add to that meanwhile. */
  void view(PartnerTable other) {
    chunks = other.chunks;
    ids = other.ids;
    count = other.count;
  }

  @Override
  public Finder finder(BlockTable view, BagScreen screen, Effort effort) {
    return new PartnerIndex(graph, view, this, screen, effort);
  }

  @Override
  public void add(int id, long[] block, long[] separator) {
    if (count == ids.length) {
      chunks = Arrays.copyOf(chunks, 2 * count / 64);
      ids = Arrays.copyOf(ids, 2 * count);
    }
    if (count % 64 == 0) {
      chunks[count / 64] = new long[2 * size];
    }
    long[] chunk = chunks[count / 64];
    long bit = 1L << count;
    for (int v = Bits.next(block, 0); v >= 0; v = Bits.next(block, v + 1)) {
      chunk[v] |= bit;
    }
    for (int v = Bits.next(separator, 0); v >= 0; v = Bits.next(separator, v + 1)) {
      chunk[size + v] |= bit;
    }
    ids[count++] = id;
  }

  int chunkCount() {
    return (count + 63) / 64;
  }

  long[] chunk(int number) {
    return chunks[number];
  }

  /** Returns the places of a chunk that belong to this view. */
  long filled(int number) {
    return number < count / 64 ? -1L : (1L << count) - 1;
  }

  int id(int place) {
    return ids[place];
  }
}
