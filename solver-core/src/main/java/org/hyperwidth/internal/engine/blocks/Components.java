package org.hyperwidth.internal.engine.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;

/**
 * The components that a bag leaves, besides the blocks below its pivot. Each may be the outer one,
 * on the side of the root, and so define the block across its separator. With a boundary, all that
 * the boundary reaches counts as the one large component.
 */
final class Components {
  private final BitGraph graph;
  private final long[] boundary;
  private final boolean hasBoundary;
  private final long[] all;
  private final long[] rest;
  private final long[] frontier;
  private final List<long[]> members = new ArrayList<>();
  private final List<long[]> separators = new ArrayList<>();
  private final boolean[] feasible;
  private int count;
  private int large;
  private boolean allFeasible;

  Components(BitGraph graph, long[] boundary) {
    this.graph = graph;
    this.boundary = boundary;
    hasBoundary = Bits.size(boundary) > 0;
    all = graph.all();
    rest = graph.none();
    frontier = graph.none();
    feasible = new boolean[graph.size + 1];
  }

  /** Fills in what is below, and the vertices of the bag that have no neighbour further out. */
  void sealed(long[] bag, long[] below, long[] block) {
    for (int w = 0; w < rest.length; w++) {
      rest[w] = all[w] & ~bag[w] & ~below[w];
    }
    for (int w = 0; w < rest.length; w++) {
      long inner = below[w];
      for (long left = bag[w] & ~boundary[w]; left != 0; left &= left - 1) {
        if (!Bits.intersect(graph.neighbours[64 * w + Long.numberOfTrailingZeros(left)], rest)) {
          inner |= Long.lowestOneBit(left);
        }
      }
      block[w] = inner;
    }
  }

  void find(long[] bag, long[] below, BlockTable table) {
    for (int w = 0; w < rest.length; w++) {
      rest[w] = all[w] & ~bag[w] & ~below[w];
    }
    count = 0;
    large = -1;
    allFeasible = !hasBoundary;
    if (hasBoundary) {
      long[] component = fresh();
      Bits.addAll(component, boundary);
      Bits.retainAll(component, rest);
      complete(component, bag);
      large = 0;
    }
    for (int v = Bits.next(rest, 0); v >= 0; v = Bits.next(rest, v)) {
      long[] component = fresh();
      Bits.add(component, v);
      large = isLarge(component, complete(component, bag)) ? count - 1 : large;
      feasible[count - 1] = table.find(component) >= 0;
      allFeasible &= feasible[count - 1];
    }
  }

  private long[] fresh() {
    if (count == members.size()) {
      members.add(graph.none());
      separators.add(graph.none());
    }
    Arrays.fill(members.get(count), 0);
    return members.get(count);
  }

  /** Grows a seed to its component and returns the separator. */
  private long[] complete(long[] component, long[] bag) {
    graph.spread(component, rest, frontier);
    long[] separator = separators.get(count);
    for (int w = 0; w < bag.length; w++) {
      separator[w] = count == 0 ? bag[w] & boundary[w] : 0;
      for (long left = bag[w]; left != 0; left &= left - 1) {
        if (Bits.intersect(
            graph.neighbours[64 * w + Long.numberOfTrailingZeros(left)], component)) {
          separator[w] |= Long.lowestOneBit(left);
        }
      }
    }
    count++;
    return separator;
  }

  boolean isLarge(long[] component, long[] separator) {
    return !hasBoundary && 2 * Bits.size(component) + Bits.size(separator) > graph.size;
  }

  int count() {
    return count;
  }

  boolean hasLarge() {
    return large >= 0;
  }

  boolean allFeasible() {
    return allFeasible;
  }

  long[] separator(int component) {
    return separators.get(component);
  }

  /** Tells whether the block across this component's separator stays clear of the large one. */
  boolean mayBeOuter(int component) {
    return large < 0
        || component == large
        || Bits.containsAll(separator(component), separator(large));
  }

  boolean facesLarge(int outer) {
    return large >= 0 && Bits.containsAll(separator(large), separator(outer));
  }

  /** Fills in the block across a separator, and tells whether all its components are feasible. */
  boolean across(int outer, long[] bag, long[] below, long[] block) {
    long[] separator = separator(outer);
    for (int w = 0; w < block.length; w++) {
      block[w] = (bag[w] & ~separator[w]) | below[w];
    }
    boolean complete = true;
    for (int c = 0; c < count; c++) {
      if (c != outer && !Bits.containsAll(separator, separator(c))) {
        Bits.addAll(block, members.get(c));
        complete &= feasible[c];
      }
    }
    return complete;
  }

  /** Returns the small components that are not known feasible. */
  List<long[]> missing() {
    List<long[]> missing = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      if (!feasible[c] && c != large) {
        missing.add(members.get(c));
      }
    }
    return missing;
  }
}
