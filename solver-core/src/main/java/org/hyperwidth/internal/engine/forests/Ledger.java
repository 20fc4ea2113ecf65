package org.hyperwidth.internal.engine.forests;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Charges a forest against a budget while it is built from the top. A tally has three entries for
 * each node of the backbone: the factors of its component so far, whether one is a context factor,
 * and how many of its children have such a one.
 */
final class Ledger {
  /** Immutable. */
  record Tally(char[] entries) {
    /** Keeps the given entries and zeroes the rest, so that equal futures get equal tallies. */
    Tally restrictedTo(BitSet kept) {
      char[] result = new char[entries.length];
      for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
        result[i] = entries[i];
      }
      return new Tally(result);
    }

    Tally overwritten(BitSet positions, Tally other) {
      char[] result = entries.clone();
      for (int i = positions.nextSetBit(0); i >= 0; i = positions.nextSetBit(i + 1)) {
        result[i] = other.entries[i];
      }
      return new Tally(result);
    }

    /** Tells whether everything that can follow the other can follow this one. */
    boolean dominates(Tally other) {
      for (int i = 0; i < entries.length; i++) {
        if (i % 3 == IRREGULAR ? entries[i] != other.entries[i] : entries[i] > other.entries[i]) {
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Tally that && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(entries);
    }
  }

  /** The tally after a vertex, and the nodes for which an impure child starts a context factor. */
  record Step(Tally tally, BitSet starts) {}

  private static final int FACTORS = 0;
  private static final int IRREGULAR = 1;
  private static final int IRREGULAR_CHILDREN = 2;

  private final Backbone backbone;
  private final Alignment budget;
  private final boolean countsFactors;
  private final boolean countsChildren;
  private final long[][] components;

  Ledger(Backbone backbone, BitGraph graph, Alignment budget) {
    this.backbone = backbone;
    this.budget = budget;
    countsFactors = budget.split() < graph.size;
    countsChildren =
        Arrays.stream(Ints.group(backbone.parent, backbone.nodeCount()))
            .anyMatch(children -> children.length > budget.irregularity());
    components = new long[countsFactors || countsChildren ? backbone.nodeCount() : 0][graph.words];
    for (int v = 0; v < graph.size && components.length > 0; v++) {
      WorkerThread.checkpoint();
      for (int x = backbone.marginOf[graph.origin[v]]; x >= 0; x = backbone.parent[x]) {
        Bits.add(components[x], v);
      }
    }
  }

  /** Returns the entries that the subtree on a set can change: those of components that cut it. */
  BitSet touchedBy(long[] set) {
    BitSet touched = new BitSet();
    for (int x = 1; x < components.length; x++) {
      if (cuts(x, set)) {
        touched.set(3 * x + FACTORS, countsFactors);
        touched.set(3 * x + IRREGULAR, countsChildren);
        touched.set(3 * backbone.parent[x] + IRREGULAR_CHILDREN, countsChildren);
      }
    }
    return touched;
  }

  /** Keeps the nodes that matter to the subtree on a set. */
  BitSet startsFor(long[] set, BitSet starts) {
    BitSet relevant = new BitSet();
    for (int x = starts.nextSetBit(0); x >= 0 && countsFactors; x = starts.nextSetBit(x + 1)) {
      relevant.set(x, cuts(x, set));
    }
    return relevant;
  }

  private boolean cuts(int x, long[] set) {
    return Bits.intersect(components[x], set) && !Bits.containsAll(components[x], set);
  }

  /** Charges the virtual parent of the roots. Returns null if the budget is spent. */
  @Nullable Step top(List<long[]> trees) {
    char[] entries = new char[3 * components.length];
    for (int x = 0; x < components.length; x++) {
      if (pureCount(x, trees) > 0 && !addFactor(entries, x)) {
        return null;
      }
    }
    BitSet starts = new BitSet();
    starts.set(0, components.length);
    return new Step(new Tally(entries), starts);
  }

  /** Charges the choice of a root for a set. Returns null if the budget is spent. */
  @Nullable Step choose(long[] set, int root, List<long[]> subtrees, BitSet starts, Tally tally) {
    char[] entries = tally.entries.clone();
    BitSet childStarts = new BitSet();
    for (int x = 1; x < components.length; x++) {
      if (cuts(x, set)) {
        int pure = pureCount(x, subtrees);
        boolean inside = Bits.has(components[x], root);
        if (((inside ? starts.get(x) : pure > 0) && !addFactor(entries, x))
            || (inside && !markIrregular(entries, x))) {
          return null;
        }
        childStarts.set(x, !inside || subtrees.size() - pure > 1);
      }
    }
    return new Step(new Tally(entries), childStarts);
  }

  private int pureCount(int x, List<long[]> subtrees) {
    int count = 0;
    for (long[] subtree : subtrees) {
      count += Bits.containsAll(components[x], subtree) ? 1 : 0;
    }
    return count;
  }

  private boolean addFactor(char[] entries, int x) {
    return !countsFactors || ++entries[3 * x + FACTORS] <= budget.split();
  }

  private boolean markIrregular(char[] entries, int x) {
    if (!countsChildren || entries[3 * x + IRREGULAR] == 1) {
      return true;
    }
    entries[3 * x + IRREGULAR] = 1;
    return ++entries[3 * backbone.parent[x] + IRREGULAR_CHILDREN] <= budget.irregularity();
  }
}
