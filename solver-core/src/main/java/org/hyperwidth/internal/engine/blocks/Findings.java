package org.hyperwidth.internal.engine.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.OrderSearch;
import org.jspecify.annotations.Nullable;

/**
 * What the threads of one search share: the feasible blocks, and the work that is left. Every
 * access holds the lock. A thread reads through views of its own, which may lag behind, so whatever
 * it concludes from a block's absence is looked at again here.
 */
final class Findings {
  private static final int LARGE_BLOCK_SHARE = 8;

  /** One piece of work. */
  sealed interface Item {}

  /** The bag of a vertex with nothing below it. */
  record Seed(int vertex) implements Item {}

  /** A bag that some of its components have kept waiting. */
  record Waiting(long[] bag, int pivot) implements Item {}

  /** A block to build on. */
  record Block(int id, boolean large) implements Item {}

  private final BitGraph graph;
  private final BlockSearch.Ranking ranking;
  private final BlockTable table;
  final Partners tails;
  // The tails that leave little room. They are ruled out fastest among their own kind.
  final Partners tightTails;
  final Partners heads;
  private final Agenda small = new Agenda();
  private final Agenda large = new Agenda();
  private final Map<BitSet, List<Waiting>> waiting = new HashMap<>();
  private final Deque<Waiting> woken = new ArrayDeque<>();
  // The blocks that are partners already, or too large to be one.
  private final BitSet listed = new BitSet();
  private boolean listsSoon;
  private int seeded;
  private int busy;
  volatile long @Nullable [] root;

  Findings(BitGraph graph, BlockSearch.Ranking ranking, Partners partners) {
    this.graph = graph;
    this.ranking = ranking;
    table = new BlockTable(graph.words);
    tails = partners;
    tightTails = new PartnerTable(graph, true);
    heads = new PartnerTable(graph, false);
  }

  synchronized void refresh(BlockTable view) {
    view.view(table);
  }

  /** Hands out work, or null if there is none just now. */
  synchronized @Nullable Item claim(
      boolean finishedOne, long spentOnLarge, long spent, BlockTable view) {
    // Counted first, so that an item that is lost to a full heap rules a refutation out.
    busy += finishedOne ? 0 : 1;
    if (listsSoon && seeded == graph.size) {
      listsSoon = false;
      for (int id = listed.nextClearBit(0); id < table.size(); id = listed.nextClearBit(id)) {
        listed.set(id);
        tails.add(id, table.block(id), new Partners.Need(table.separator(id), null));
      }
    }
    view.view(table);
    Item item = null;
    if (!woken.isEmpty()) {
      item = woken.pop();
    } else if (seeded < graph.size) {
      item = new Seed(seeded++);
    } else if (!large.isEmpty() && spentOnLarge * LARGE_BLOCK_SHARE <= spent) {
      item = new Block(large.poll(), true);
    } else if (!small.isEmpty()) {
      item = new Block(small.poll(), false);
    }
    busy -= item == null ? 1 : 0;
    return item;
  }

  /**
   * Makes a small block a partner, and shows it those before it. So of any siblings the last one
   * sees all.
   *
   * @param asTail what the block needs as a tail, or null if it is none
   */
  synchronized void list(
      int id, Partners.@Nullable Need asTail, BlockTable view, Runnable catchUp) {
    view.view(table);
    catchUp.run();
    if (!listed.get(id)) {
      listed.set(id);
      long[] block = table.block(id);
      long[] separator = table.separator(id);
      if (asTail != null) {
        (asTail.room() == null ? tails : tightTails).add(id, block, asTail);
      }
      if (asTail == null || !Arrays.equals(asTail.demand(), separator)) {
        heads.add(id, block, new Partners.Need(separator, null));
      }
    }
  }

  /** Makes the small blocks so far, and the seeds, partners before their turn. */
  synchronized void listSoon() {
    listsSoon = true;
  }

  /** Work that a stop cuts short is never finished, so it cannot end in a refutation. */
  synchronized OrderSearch.Outcome pause(boolean finishedOne) {
    busy -= finishedOne ? 1 : 0;
    if (root != null) {
      return OrderSearch.Outcome.FOUND;
    }
    return busy == 0 && woken.isEmpty() && seeded == graph.size && small.isEmpty()
        ? OrderSearch.Outcome.REFUTED
        : OrderSearch.Outcome.UNFINISHED;
  }

  synchronized void add(
      long[] members,
      long[] separator,
      long[] bag,
      boolean facesLarge,
      boolean isLarge,
      BlockTable view) {
    if (view.size() == table.size() || table.find(members) < 0) {
      int id = table.add(members, separator, bag, facesLarge);
      listed.set(id, isLarge);
      (isLarge ? large : small).add(id, ranking.rank(members, separator));
      List<Waiting> ready = waiting.isEmpty() ? null : waiting.remove(BitSet.valueOf(members));
      if (ready != null) {
        woken.addAll(ready);
      }
    }
    view.view(table);
  }

  /** Looks at the bag again whenever one of the missing blocks is found, or has been meanwhile. */
  synchronized void await(Waiting candidate, List<long[]> missing) {
    for (long[] block : missing) {
      if (table.find(block) >= 0) {
        woken.add(candidate);
      } else {
        waiting.computeIfAbsent(BitSet.valueOf(block), unused -> new ArrayList<>(1)).add(candidate);
      }
    }
  }
}
