package org.hyperwidth.internal.engine.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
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
  final Partners partners;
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
    this.partners = partners;
  }

  synchronized void refresh(BlockTable view) {
    view.view(table);
  }

  /**
   * Hands out work, or null if there is none just now. A small block sees the partners that were
   * handed out before it, so of any siblings the last one sees all.
   */
  synchronized @Nullable Item claim(
      boolean finishedOne, long spentOnLarge, long spent, BlockTable view, Partners.Finder finder) {
    // Counted first, so that an item that is lost to a full heap rules a refutation out.
    busy += finishedOne ? 0 : 1;
    if (listsSoon && seeded == graph.size) {
      listsSoon = false;
      for (int id = listed.nextClearBit(0); id < table.size(); id = listed.nextClearBit(id)) {
        list(id);
      }
    }
    view.view(table);
    finder.catchUp();
    Item item = null;
    if (!woken.isEmpty()) {
      item = woken.pop();
    } else if (seeded < graph.size) {
      item = new Seed(seeded++);
    } else if (!large.isEmpty() && spentOnLarge * LARGE_BLOCK_SHARE <= spent) {
      item = new Block(large.poll(), true);
    } else if (!small.isEmpty()) {
      int id = small.poll();
      list(id);
      item = new Block(id, false);
    }
    busy -= item == null ? 1 : 0;
    return item;
  }

  private void list(int id) {
    if (!listed.get(id)) {
      listed.set(id);
      partners.add(id, table.block(id), table.separator(id));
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
