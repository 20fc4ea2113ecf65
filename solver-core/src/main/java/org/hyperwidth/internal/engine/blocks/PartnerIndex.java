package org.hyperwidth.internal.engine.blocks;

import java.util.Arrays;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.IntList;

/**
 * Scans a {@link PartnerTable}, where one operation rules out many blocks. Each failed bag teaches
 * a set of vertices that no later partner's separator may hold.
 */
final class PartnerIndex implements Partners.Finder {
  private static final int MAX_LESSON = 4;
  private static final int MAX_LESSON_WORDS = 1500;

  private final BitGraph graph;
  private final BagScreen screen;
  private final Effort effort;
  private final PartnerTable all;
  private final PartnerTable listed;

  private final IntList required = new IntList();
  private final IntList excluded = new IntList();
  private final IntList shared = new IntList();
  // Runs of words, each ended by -1.
  private final IntList lessons = new IntList();
  private final long[] notInDemand;
  private final long[] notInBlock;
  private final long[] bag;
  private final long[] obstruction;

  PartnerIndex(BitGraph graph, PartnerTable all, BagScreen screen, Effort effort) {
    this.all = all;
    listed = new PartnerTable(graph, all.hasRooms);
    this.graph = graph;
    this.screen = screen;
    this.effort = effort;
    notInDemand = graph.none();
    notInBlock = graph.none();
    bag = graph.none();
    obstruction = graph.none();
  }

  @Override
  public void catchUp() {
    listed.view(all);
  }

  @Override
  public void find(Partners.Wanted wanted, IntList partners) {
    if (listed.chunkCount() == 0) {
      return;
    }
    long[] demand = wanted.need().demand();
    prepare(wanted);
    int scanned = 0;
    for (int c = 0; c < listed.chunkCount(); c++) {
      if (listed.largestBlock(c) < wanted.leastSize()
          || !listed.mayServe(c, wanted.pivots(), notInDemand, notInBlock, demand)) {
        continue;
      }
      scanned++;
      long[] chunk = listed.chunk(c);
      long candidates = candidates(chunk, listed.filled(c));
      while (candidates != 0) {
        int place = 64 * c + Long.numberOfTrailingZeros(candidates);
        candidates &= candidates - 1;
        int size = listed.blockSize(place);
        if (size < wanted.leastSize() || size > wanted.mostSize()) {
          continue;
        }
        for (int w = 0; w < bag.length; w++) {
          bag[w] = demand[w] | listed.demandWord(place, w);
        }
        effort.spend(1);
        if (screen.fits(bag, demand, obstruction)) {
          partners.add(listed.id(place));
        } else {
          candidates &= ~learn(demand, chunk);
        }
      }
    }
    effort.spend(1 + listed.chunkCount() / 16 + scanned / 2);
  }

  private void prepare(Partners.Wanted wanted) {
    long[] block = wanted.block();
    long[] separator = wanted.separator();
    long[] pivots = wanted.pivots();
    required.truncate(0);
    excluded.truncate(0);
    shared.truncate(0);
    lessons.truncate(0);
    Arrays.fill(notInDemand, 0);
    Bits.copy(notInBlock, separator);
    for (int v = Bits.next(separator, 0); v >= 0; v = Bits.next(separator, v + 1)) {
      excluded.add(v);
      if (listed.hasRooms) {
        required.add(2 * graph.size + v);
      }
      if (Bits.has(pivots, v)) {
        shared.add(graph.size + v);
      }
    }
    // A block inside this one that shares a neighbour with it holds a vertex of its rim.
    for (int v = Bits.next(block, 0); v >= 0; v = Bits.next(block, v + 1)) {
      if (Bits.intersect(graph.neighbours[v], pivots)) {
        excluded.add(v);
        Bits.add(notInBlock, v);
      }
    }
    long[] room = wanted.need().room();
    for (int v = 0; room != null && v < graph.size; v++) {
      if (!Bits.has(room, v)) {
        exclude(v);
      }
    }
  }

  private void exclude(int v) {
    excluded.add(graph.size + v);
    Bits.add(notInDemand, v);
  }

  private long candidates(long[] chunk, long filled) {
    long out = ~filled;
    for (int i = 0; i < required.size() && out != -1L; i++) {
      out |= ~chunk[required.get(i)];
    }
    for (int i = 0; i < excluded.size() && out != -1L; i++) {
      out |= chunk[excluded.get(i)];
    }
    if (out == -1L) {
      return 0;
    }
    long candidates = 0;
    for (int i = 0; i < shared.size(); i++) {
      candidates |= chunk[shared.get(i)];
    }
    candidates &= ~out;
    long match = -1L;
    for (int i = 0; i < lessons.size() && candidates != 0; i++) {
      if (lessons.get(i) < 0) {
        candidates &= ~match;
        match = -1L;
      } else {
        match &= chunk[lessons.get(i)];
      }
    }
    return candidates;
  }

  /** Keeps a short obstruction for later chunks. Returns the blocks of this one that hold it. */
  private long learn(long[] demand, long[] chunk) {
    Bits.removeAll(obstruction, demand);
    int size = Bits.size(obstruction);
    boolean keep = size > 1 && size <= MAX_LESSON && lessons.size() < MAX_LESSON_WORDS;
    long match = -1L;
    for (int v = Bits.next(obstruction, 0); v >= 0; v = Bits.next(obstruction, v + 1)) {
      match &= chunk[graph.size + v];
      if (size == 1) {
        exclude(v);
      } else if (keep) {
        lessons.add(graph.size + v);
      }
    }
    if (keep) {
      lessons.add(-1);
    }
    return match;
  }
}
