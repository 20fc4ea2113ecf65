package org.hyperwidth.internal.engine.blocks;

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
  private final BlockTable table;
  private final BagScreen screen;
  private final Effort effort;
  private final PartnerTable all;
  private final PartnerTable listed;

  private final IntList excluded = new IntList();
  private final IntList shared = new IntList();
  // Runs of words, each ended by -1.
  private final IntList lessons = new IntList();
  private final long[] bag;
  private final long[] obstruction;

  PartnerIndex(
      BitGraph graph, BlockTable table, PartnerTable all, BagScreen screen, Effort effort) {
    this.all = all;
    listed = new PartnerTable(graph);
    this.graph = graph;
    this.table = table;
    this.screen = screen;
    this.effort = effort;
    bag = graph.none();
    obstruction = graph.none();
  }

  @Override
  public void catchUp() {
    listed.view(all);
  }

  @Override
  public void find(long[] block, long[] separator, long[] pivots, IntList partners) {
    prepare(block, separator, pivots);
    effort.spend(1 + listed.chunkCount() / 4);
    for (int c = 0; c < listed.chunkCount(); c++) {
      long[] chunk = listed.chunk(c);
      long candidates = candidates(chunk) & listed.filled(c);
      while (candidates != 0) {
        int id = listed.id(64 * c + Long.numberOfTrailingZeros(candidates));
        candidates &= candidates - 1;
        for (int w = 0; w < bag.length; w++) {
          bag[w] = separator[w] | table.separatorWord(id, w);
        }
        effort.spend(1);
        if (screen.fits(bag, separator, obstruction)) {
          partners.add(id);
        } else {
          candidates &= ~learn(separator, chunk);
        }
      }
    }
  }

  private void prepare(long[] block, long[] separator, long[] pivots) {
    excluded.truncate(0);
    shared.truncate(0);
    lessons.truncate(0);
    for (int v = Bits.next(separator, 0); v >= 0; v = Bits.next(separator, v + 1)) {
      excluded.add(v);
      if (Bits.has(pivots, v)) {
        shared.add(graph.size + v);
      }
    }
    // A block inside this one that shares a neighbour with it holds a vertex of its rim.
    for (int v = Bits.next(block, 0); v >= 0; v = Bits.next(block, v + 1)) {
      if (Bits.intersect(graph.neighbours[v], pivots)) {
        excluded.add(v);
      }
    }
  }

  private long candidates(long[] chunk) {
    long out = 0;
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
  private long learn(long[] separator, long[] chunk) {
    Bits.removeAll(obstruction, separator);
    int size = Bits.size(obstruction);
    boolean keep = size > 1 && size <= MAX_LESSON && lessons.size() < MAX_LESSON_WORDS;
    long match = -1L;
    for (int v = Bits.next(obstruction, 0); v >= 0; v = Bits.next(obstruction, v + 1)) {
      match &= chunk[graph.size + v];
      if (size == 1) {
        excluded.add(graph.size + v);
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
