package org.hyperwidth.internal.engine.blocks;

import java.util.Arrays;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;

/**
 * Partners for any function, 64 to a chunk. In a chunk, word v tells which blocks hold v, word size
 * + v which demands do, and word 2 size + v which rooms. Bits are only ever added, so another
 * thread may read a view.
 */
final class PartnerTable implements Partners {
  // For each word of a chunk's summary: what some demand holds, what some demand lacks, what some
  // block lacks, and what some room holds.
  private static final int SUMMARY = 4;

  final boolean hasRooms;
  private final BitGraph graph;
  private final int size;
  private final int words;
  private long[][] chunks = new long[0][];
  private long[] summaries = new long[0];
  // For each chunk the size of its largest block.
  private int[] largest = new int[0];
  // For each partner its demand, the size of its block and its number.
  private long[] entries = new long[0];
  private int count;

  /** With rooms, every partner must bring one. */
  PartnerTable(BitGraph graph, boolean hasRooms) {
    this.graph = graph;
    this.hasRooms = hasRooms;
    size = graph.size;
    words = graph.words;
  }

  /** Makes this a view of what the other holds now. Nobody may add to that meanwhile. */
  void view(PartnerTable other) {
    chunks = other.chunks;
    summaries = other.summaries;
    largest = other.largest;
    entries = other.entries;
    count = other.count;
  }

  @Override
  public Finder finder(BlockTable view, BagScreen screen, Effort effort) {
    return new PartnerIndex(graph, this, screen, effort);
  }

  @Override
  public void add(int id, long[] block, Need need) {
    if (count % 64 == 0) {
      addChunk();
    }
    long[] demand = need.demand();
    long[] room = need.room();
    mark(0, block);
    mark(size, demand);
    if (hasRooms && room != null) {
      mark(2 * size, room);
    }
    for (int w = 0, at = count / 64 * words * SUMMARY; w < words; w++, at += SUMMARY) {
      summaries[at] |= demand[w];
      summaries[at + 1] |= ~demand[w];
      summaries[at + 2] |= ~block[w];
      summaries[at + 3] |= room == null ? -1L : room[w];
    }
    int at = count * (words + 1);
    System.arraycopy(demand, 0, entries, at, words);
    entries[at + words] = (long) Bits.size(block) << Integer.SIZE | id;
    largest[count / 64] = Math.max(largest[count / 64], Bits.size(block));
    count++;
  }

  private void addChunk() {
    if (count / 64 == chunks.length) {
      int more = Math.max(1, 2 * chunks.length);
      if (64L * more * (words + 1) > Integer.MAX_VALUE) {
        throw new OutOfMemoryError("the table of partners is full");
      }
      summaries = Arrays.copyOf(summaries, more * words * SUMMARY);
      largest = Arrays.copyOf(largest, more);
      entries = Arrays.copyOf(entries, 64 * more * (words + 1));
      chunks = Arrays.copyOf(chunks, more);
    }
    chunks[count / 64] = new long[(hasRooms ? 3 : 2) * size];
  }

  private void mark(int offset, long[] set) {
    long[] chunk = chunks[count / 64];
    for (int v = Bits.next(set, 0); v >= 0; v = Bits.next(set, v + 1)) {
      chunk[offset + v] |= 1L << count;
    }
  }

  /** Tells from its summary whether a chunk may hold a partner that meets all four conditions. */
  boolean mayServe(
      int chunk, long[] oneInDemand, long[] notInDemand, long[] notInBlock, long[] allInRoom) {
    long shared = 0;
    long clash = 0;
    for (int w = 0, at = chunk * words * SUMMARY; w < words; w++, at += SUMMARY) {
      shared |= summaries[at] & oneInDemand[w];
      clash |= ~summaries[at + 1] & notInDemand[w];
      clash |= ~summaries[at + 2] & notInBlock[w];
      clash |= ~summaries[at + 3] & allInRoom[w];
    }
    return shared != 0 && clash == 0;
  }

  int largestBlock(int chunk) {
    return largest[chunk];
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

  long demandWord(int place, int w) {
    return entries[place * (words + 1) + w];
  }

  int blockSize(int place) {
    return (int) (demandWord(place, words) >>> Integer.SIZE);
  }

  int id(int place) {
    return (int) demandWord(place, words);
  }
}
