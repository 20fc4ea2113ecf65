package org.hyperwidth.internal.engine.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.IntList;

/**
 * Builds the bags above a block. In a reduced elimination forest, a vertex v with subtrees D1 ...
 * Dr has the bag N[v] ∪ N(D1) ∪ ... ∪ N(Dr) less the subtrees. So for each pivot v next to the
 * block, each other neighbour of v goes either into the bag or into one partner block.
 */
final class BagBuilder {
  // Sifting this many options costs more than testing the bag first.
  private static final int MANY_OPTIONS = 8;

  /** Receives a bag, not yet tested, and the union of the feasible blocks below its pivot. */
  interface Sink {
    void accept(long[] bag, long[] below, int pivot);
  }

  private final BitGraph graph;
  private final BlockTable table;
  private final BagScreen screen;
  private final Effort effort;
  private final Sink sink;
  private final int words;
  // The partners still possible at each depth, one run after another.
  private final IntList options = new IntList();
  // The options at each depth that hold the vertex in question, and so rule each other out.
  private final IntList rivals = new IntList();
  private final List<long[]> bags = new ArrayList<>();
  private final List<long[]> belows = new ArrayList<>();
  private final long[] offered;
  private final long[] widened;
  private BitSet onlyHeads = new BitSet();
  private int pivot;

  BagBuilder(BitGraph graph, BlockTable table, BagScreen screen, Effort effort, Sink sink) {
    this.graph = graph;
    this.table = table;
    this.screen = screen;
    this.effort = effort;
    this.sink = sink;
    words = graph.words;
    offered = graph.none();
    widened = graph.none();
  }

  void build(long[] block, long[] separator, int newPivot, Siblings found) {
    pivot = newPivot;
    IntList partners = found.ids;
    onlyHeads = found.onlyHeads;
    options.truncate(0);
    for (int i = 0; i < partners.size(); i++) {
      if (table.separatorHas(partners.get(i), pivot)) {
        options.add(partners.get(i));
      }
    }
    Bits.copy(level(bags, 0), separator);
    Bits.copy(level(belows, 0), block);
    branch(0, 0);
  }

  private long[] level(List<long[]> stack, int depth) {
    if (depth == stack.size()) {
      stack.add(graph.none());
    }
    return stack.get(depth);
  }

  private void branch(int depth, int from) {
    long[] bag = bags.get(depth);
    long[] below = belows.get(depth);
    long[] around = graph.neighbours[pivot];
    while (true) {
      effort.spend(1 + (options.size() - from) / 32);
      narrow(from, bag, below);
      int undecided = -1;
      for (int w = words - 1; w >= 0; w--) {
        bag[w] |= around[w] & ~below[w] & ~offered[w];
        long open = around[w] & offered[w];
        undecided = open == 0 ? undecided : 64 * w + Long.numberOfTrailingZeros(open);
      }
      if (undecided < 0) {
        sink.accept(bag, below, pivot);
        return;
      }
      if (!screen.fits(bag)) {
        return;
      }
      int first = rivals.size();
      takeRivals(from, undecided);
      for (int i = first; i < rivals.size(); i++) {
        descend(depth, rivals.get(i), from, options.size());
      }
      rivals.truncate(first);
      Bits.add(bag, undecided);
    }
  }

  private void takeRivals(int from, int v) {
    int kept = from;
    for (int i = from; i < options.size(); i++) {
      if (table.blockHas(options.get(i), v)) {
        rivals.add(options.get(i));
      } else {
        options.set(kept++, options.get(i));
      }
    }
    options.truncate(kept);
  }

  private void descend(int depth, int partner, int from, int to) {
    long[] bag = level(bags, depth + 1);
    long[] below = level(belows, depth + 1);
    for (int w = 0; w < words; w++) {
      bag[w] = bags.get(depth)[w] | table.separatorWord(partner, w);
      below[w] = belows.get(depth)[w] | table.blockWord(partner, w);
    }
    if (to - from >= MANY_OPTIONS && !screen.fits(bag)) {
      return;
    }
    effort.spend((to - from) / 32);
    boolean hasHead = onlyHeads.get(partner);
    // The options that are only heads come last.
    for (int i = from; i < to && !(hasHead && onlyHeads.get(options.get(i))); i++) {
      if (isApart(options.get(i), bag, below)) {
        options.add(options.get(i));
      }
    }
    branch(depth + 1, to);
    options.truncate(to);
  }

  /**
   * Drops the options that clash with the choices so far, and notes the vertices that the rest
   * offer. An option whose separator is in the bag already is taken if it faces a large component:
   * a bag that cuts it up yields the same blocks or large ones.
   */
  private void narrow(int from, long[] bag, long[] below) {
    for (int i = from; i < options.size(); i++) {
      int id = options.get(i);
      long missing = 0;
      for (int w = 0; w < words; w++) {
        missing |= (table.separatorWord(id, w) & ~bag[w]) | (table.blockWord(id, w) & bag[w]);
      }
      for (int w = 0; missing == 0 && w < words && table.facesLarge(id); w++) {
        below[w] |= table.blockWord(id, w);
      }
    }
    Arrays.fill(offered, 0);
    int kept = from;
    // While no test has been hard, testing each option costs less than the branches that it saves.
    boolean testsEach = screen.extraWork() == 0;
    effort.spend(testsEach ? (options.size() - from) / 16 : 0);
    for (int i = from; i < options.size(); i++) {
      int id = options.get(i);
      if (isApart(id, bag, below) && (!testsEach || fitsWith(id, bag))) {
        options.set(kept++, id);
        for (int w = 0; w < words; w++) {
          offered[w] |= table.blockWord(id, w);
        }
      }
    }
    options.truncate(kept);
  }

  private boolean fitsWith(int id, long[] bag) {
    for (int w = 0; w < words; w++) {
      widened[w] = bag[w] | table.separatorWord(id, w);
    }
    return screen.fits(widened);
  }

  private boolean isApart(int id, long[] bag, long[] below) {
    long overlap = 0;
    for (int w = 0; w < words; w++) {
      overlap |= table.blockWord(id, w) & (bag[w] | below[w]);
    }
    return overlap == 0;
  }
}
