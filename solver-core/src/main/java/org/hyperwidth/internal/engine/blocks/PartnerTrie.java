package org.hyperwidth.internal.engine.blocks;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Partners where a bag's size is what counts. Each size of separator has a tree, whose forks ask
 * where a vertex lies. Two large separators that share a bag differ in few vertices, so a search
 * follows few branches.
 */
final class PartnerTrie implements Partners {
  private static final int LEAF_SIZE = 48;
  // So many forks and entries cost as much as one test of a bag.
  private static final int STEPS_PER_TEST = 16;
  private static final int OUTSIDE = 0;
  private static final int IN_SEPARATOR = 1;
  private static final int IN_BLOCK = 2;

  private sealed interface Node {}

  private record Fork(int vertex, AtomicReferenceArray<@Nullable Node> branches) implements Node {}

  private static final class Leaf implements Node {
    // For each entry its separator, its block and its number.
    final long[] entries;
    // Written after the entry, which shows that to other threads.
    volatile int end;

    Leaf(long[] entries, int end) {
      this.entries = entries;
      this.end = end;
    }
  }

  private final BitGraph graph;
  private final int words;
  private final int stride;
  private final int largestBag;
  private final AtomicReferenceArray<@Nullable Node> roots;

  PartnerTrie(BitGraph graph, int largestBag) {
    this.graph = graph;
    this.largestBag = largestBag;
    words = graph.words;
    stride = 2 * words + 1;
    roots = new AtomicReferenceArray<>(largestBag + 1);
  }

  @Override
  public void add(int id, long[] block, Need need) {
    long[] separator = need.demand();
    long[] entry = Arrays.copyOf(separator, stride);
    System.arraycopy(block, 0, entry, words, words);
    entry[2 * words] = id;
    insert(roots, Math.min(Bits.size(separator), largestBag), entry, 0);
  }

  /** A leaf is replaced whole, so a thread that still reads the old one misses no earlier entry. */
  private void insert(
      AtomicReferenceArray<@Nullable Node> nodes, int place, long[] source, int at) {
    Node node = nodes.get(place);
    if (node instanceof Fork fork) {
      insert(fork.branches, side(source, at, fork.vertex), source, at);
    } else if (!(node instanceof Leaf leaf)) {
      nodes.set(place, new Leaf(Arrays.copyOfRange(source, at, at + stride), stride));
    } else if (leaf.end < leaf.entries.length) {
      int end = leaf.end;
      System.arraycopy(source, at, leaf.entries, end, stride);
      leaf.end = end + stride;
    } else {
      nodes.set(
          place,
          leaf.end < LEAF_SIZE * stride
              ? new Leaf(
                  Arrays.copyOf(leaf.entries, Math.min(4 * leaf.end, LEAF_SIZE * stride)), leaf.end)
              : split(leaf.entries));
      insert(nodes, place, source, at);
    }
  }

  private int side(long[] entries, int at, int v) {
    int w = at + (v >> 6);
    return (int)
        ((entries[w] >>> v & 1) * IN_SEPARATOR + (entries[w + words] >>> v & 1) * IN_BLOCK);
  }

  /** Asks about the vertex that tells most entries apart. No two blocks are equal, so some does. */
  private Fork split(long[] entries) {
    int[] counts = new int[2 * words * Long.SIZE];
    for (int at = 0; at < entries.length; at += stride) {
      for (int w = 0; w < 2 * words; w++) {
        for (long left = entries[at + w]; left != 0; left &= left - 1) {
          counts[Long.SIZE * w + Long.numberOfTrailingZeros(left)]++;
        }
      }
    }
    int best = 0;
    int mostApart = 0;
    for (int v = 0; v < graph.size; v++) {
      int inSeparator = counts[v];
      int inBlock = counts[words * Long.SIZE + v];
      int outside = LEAF_SIZE - inSeparator - inBlock;
      // Separators count twice, since they rule out the most.
      int apart = 2 * inSeparator * (inBlock + outside) + inBlock * outside;
      if (apart > mostApart) {
        mostApart = apart;
        best = v;
      }
    }
    Fork fork = new Fork(best, new AtomicReferenceArray<>(3));
    for (int at = 0; at < entries.length; at += stride) {
      insert(fork.branches, side(entries, at, best), entries, at);
    }
    return fork;
  }

  @Override
  public Finder finder(BlockTable view, BagScreen screen, Effort effort) {
    return (wanted, partners) -> {
      Lookup lookup = new Lookup(view, screen, wanted, partners);
      int room = largestBag - Bits.size(wanted.separator());
      for (int size = 1; size <= largestBag; size++) {
        lookup.visit(roots.get(size), room, largestBag - size);
      }
      effort.spend(1 + lookup.steps / STEPS_PER_TEST);
    };
  }

  private final class Lookup {
    private final BlockTable view;
    private final BagScreen screen;
    private final long[] block;
    private final long[] separator;
    private final long[] pivots;
    private final IntList partners;
    private final long[] bag = graph.none();
    int steps;

    Lookup(BlockTable view, BagScreen screen, Wanted wanted, IntList partners) {
      this.view = view;
      this.screen = screen;
      block = wanted.block();
      separator = wanted.separator();
      pivots = wanted.pivots();
      this.partners = partners;
    }

    /** A partner's separator may still have so many more vertices of its own, and lack so many. */
    void visit(@Nullable Node node, int own, int lacking) {
      steps++;
      if (node instanceof Leaf leaf) {
        sift(leaf);
      } else if (node instanceof Fork fork) {
        if (Bits.has(separator, fork.vertex)) {
          visit(fork.branches.get(IN_SEPARATOR), own, lacking);
          if (lacking > 0) {
            visit(fork.branches.get(OUTSIDE), own, lacking - 1);
          }
          return;
        }
        visit(fork.branches.get(OUTSIDE), own, lacking);
        if (!Bits.has(block, fork.vertex)) {
          visit(fork.branches.get(IN_BLOCK), own, lacking);
          if (own > 0) {
            visit(fork.branches.get(IN_SEPARATOR), own - 1, lacking);
          }
        }
      }
    }

    private void sift(Leaf leaf) {
      long[] entries = leaf.entries;
      for (int at = 0, end = leaf.end; at < end; at += stride) {
        steps++;
        int size = 0;
        for (int w = 0; w < words; w++) {
          size += Long.bitCount(entries[at + w] | separator[w]);
        }
        if (size <= largestBag && isPartner(entries, at)) {
          partners.add((int) entries[at + 2 * words]);
        }
      }
    }

    private boolean isPartner(long[] entries, int at) {
      long touched = 0;
      long shared = 0;
      for (int w = 0; w < words; w++) {
        touched |= entries[at + words + w] & (block[w] | separator[w]);
        shared |= entries[at + w] & pivots[w];
        bag[w] = entries[at + w] | separator[w];
      }
      // A block that the view lacks was handed out later, and so looks for this one itself.
      if (touched != 0 || shared == 0 || entries[at + 2 * words] >= view.size()) {
        return false;
      }
      steps += STEPS_PER_TEST;
      return screen.fits(bag);
    }
  }
}
