package org.hyperwidth.internal.engine.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the blocks that may share a bag with a new one. Of the blocks below a pivot, the largest is
 * the head and the others are tails. With whole-edge covers, few blocks are needed as tails: only
 * those that a maximal bag can leave. docs/blocks.md has the proof.
 */
final class Siblings {
  // Among so few blocks, telling the tails apart costs more than it saves.
  private static final int FEW_BLOCKS = 32;
  // From so many blocks on, a test of each vertex beside a tail saves more tests than it takes.
  private static final int BLOCKS_PER_VERTEX = 10;

  /** The blocks found last. Those that cannot be tails here come at the end. */
  final IntList ids = new IntList();

  final BitSet onlyHeads = new BitSet();

  private final BitGraph graph;
  private final Findings findings;
  private final BlockTable table;
  private final BagScreen screen;
  private final Partners.Finder tails;
  private final Partners.Finder tightTails;
  private final Partners.Finder heads;
  private final Effort effort;
  private final IntList foundHeads = new IntList();
  // Rooms speed up the search for tails, so they may cost no more than that does.
  private long creditForRooms;

  Siblings(BitGraph graph, Findings findings, BlockTable table, BagScreen screen, Effort effort) {
    this.graph = graph;
    this.findings = findings;
    this.table = table;
    this.screen = screen;
    tails = findings.tails.finder(table, screen, effort);
    this.effort = effort;
    tightTails = findings.tightTails.finder(table, screen, effort);
    heads = findings.heads.finder(table, screen, effort);
  }

  /** Makes the block a partner, finds its own, and drops the pivots that it can do without. */
  void find(int id, long[] block, long[] separator, long[] pivots) {
    Partners.Need plain = new Partners.Need(separator, null);
    Partners.Need asTail = table.size() < FEW_BLOCKS ? plain : needAsTail(block, separator);
    findings.list(id, asTail, table, this::catchUp);
    setAll(ids, false);
    ids.truncate(0);
    int size = Bits.size(block);
    if (asTail == null) {
      keepLeastPivots(block, separator, pivots);
      findTails(new Partners.Wanted(block, separator, plain, pivots, 0, size));
      return;
    }
    Partners.Need asEither = Arrays.equals(asTail.demand(), separator) ? asTail : plain;
    findTails(new Partners.Wanted(block, separator, asEither, pivots, 0, graph.size));
    foundHeads.truncate(0);
    heads.find(new Partners.Wanted(block, separator, asTail, pivots, size, graph.size), foundHeads);
    if (!foundHeads.isEmpty()) {
      setAll(foundHeads, true);
      setAll(ids, false);
      for (int i = 0; i < foundHeads.size(); i++) {
        if (onlyHeads.get(foundHeads.get(i))) {
          ids.add(foundHeads.get(i));
        }
      }
    }
  }

  private void findTails(Partners.Wanted wanted) {
    long before = effort.spent();
    tails.find(wanted, ids);
    tightTails.find(wanted, ids);
    creditForRooms += effort.spent() - before;
  }

  private void catchUp() {
    tails.catchUp();
    tightTails.catchUp();
    heads.catchUp();
  }

  private void setAll(IntList blocks, boolean isOnlyHead) {
    for (int i = 0; i < blocks.size(); i++) {
      onlyHeads.set(blocks.get(i), isOnlyHead);
    }
  }

  /**
   * Let an edge hold a vertex of the separator, and all its neighbours there and in the block. If
   * the cover of a bag above had that edge, the bag could grow into the block. Returns what covers
   * without such edges hold, or null if there is none.
   */
  private Partners.@Nullable Need needAsTail(long[] block, long[] separator) {
    List<long[]> inward = new ArrayList<>();
    for (int v = Bits.next(separator, 0); v >= 0; v = Bits.next(separator, v + 1)) {
      long[] near = graph.none();
      for (int w = 0; w < near.length; w++) {
        near[w] = graph.neighbours[v][w] & (block[w] | separator[w]);
      }
      Bits.add(near, v);
      inward.add(near);
    }
    long[] demand = separator.clone();
    if (!screen.fitsWithout(separator, inward, demand)) {
      return null;
    }
    boolean repays =
        table.size() >= BLOCKS_PER_VERTEX * graph.size
            && creditForRooms > 0
            && findings.tails instanceof PartnerTable;
    long before = effort.spent();
    long[] room = repays ? room(demand) : null;
    creditForRooms -= effort.spent() - before;
    return new Partners.Need(demand, room);
  }

  /** Returns the vertices that each fit beside a set, or null if all do. */
  private long @Nullable [] room(long[] demand) {
    effort.spend(graph.size);
    long[] room = demand.clone();
    long[] bag = demand.clone();
    long[] unused = graph.none();
    for (int v = 0; v < graph.size; v++) {
      if (!Bits.has(demand, v)) {
        Bits.add(bag, v);
        if (screen.fits(bag, demand, unused)) {
          Bits.add(room, v);
        }
        Bits.remove(bag, v);
      }
    }
    return Bits.size(room) < graph.size ? room : null;
  }

  /**
   * Drops each pivot whose outer neighbours include those of another. A block that swallows the one
   * swallows the other, and above a head any swallowed pivot will do.
   */
  private void keepLeastPivots(long[] block, long[] separator, long[] pivots) {
    int[] members = Bits.members(pivots);
    for (int v : members) {
      for (int u : members) {
        long own = u == v || !Bits.has(pivots, u) ? 1 : 0;
        for (int w = 0; w < pivots.length && own == 0; w++) {
          own = graph.neighbours[u][w] & ~(graph.neighbours[v][w] | block[w] | separator[w]);
        }
        if (own == 0) {
          Bits.remove(pivots, v);
          break;
        }
      }
    }
  }
}
