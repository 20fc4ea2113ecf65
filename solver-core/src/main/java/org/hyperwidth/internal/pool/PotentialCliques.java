package org.hyperwidth.internal.pool;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.LongConsumer;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Lists the potential maximal cliques of a connected graph of at most 64 vertices, one vertex at a
 * time (Bouchitté and Todinca, 2002). The time follows the number of minimal separators, whatever
 * the size of the bags. Sets are bit masks.
 */
final class PotentialCliques {
  // The work is quadratic in this number.
  private static final int MOST_SEPARATORS = 1_500;

  private final long[] neighbours;
  private long inside;

  /** Takes the open neighbourhoods. */
  PotentialCliques(long[] neighbours) {
    this.neighbours = neighbours;
    inside = -1L >>> (Long.SIZE - neighbours.length);
  }

  /** Returns those of at most this size, or none if the graph has too many separators. */
  long[] list(int largest) {
    long all = inside;
    if (separators().size() > MOST_SEPARATORS) {
      return new long[0];
    }
    Set<Long> cliques = Set.of(1L);
    Set<Long> before = Set.of();
    for (inside = 1; inside != all; ) {
      long added = Long.lowestOneBit(touched(inside) & ~inside);
      inside |= added;
      Set<Long> separators = separators();
      Set<Long> found = new LinkedHashSet<>();
      LongConsumer consider =
          set -> {
            if (Long.bitCount(set) <= largest && !found.contains(set) && isPotentialClique(set)) {
              found.add(set);
            }
          };
      for (long clique : cliques) {
        consider.accept(clique);
        consider.accept(clique | added);
      }
      for (long separator : separators) {
        WorkerThread.checkpoint();
        consider.accept(separator | added);
        if ((separator & added) == 0
            && Long.bitCount(separator) < largest
            && !before.contains(separator)) {
          for (long component : components(separator)) {
            before.forEach(other -> consider.accept(separator | (other & component)));
          }
        }
      }
      cliques = found;
      before = separators;
    }
    return cliques.stream().mapToLong(set -> set).toArray();
  }

  /** By Berry, Bordat and Cogis. It stops once there are too many. */
  private Set<Long> separators() {
    Set<Long> found = new LinkedHashSet<>();
    Deque<Long> removals = new ArrayDeque<>();
    for (long rest = inside; rest != 0; rest &= rest - 1) {
      removals.add(Long.lowestOneBit(rest) | touched(Long.lowestOneBit(rest)));
    }
    while (!removals.isEmpty() && found.size() <= MOST_SEPARATORS) {
      for (long component : components(removals.remove())) {
        long separator = around(component);
        for (long rest = found.add(separator) ? separator : 0; rest != 0; rest &= rest - 1) {
          removals.add(separator | touched(Long.lowestOneBit(rest)));
        }
      }
    }
    return found;
  }

  /**
   * No component sees all of the set, and each two of its vertices are adjacent or see a common
   * one.
   */
  private boolean isPotentialClique(long set) {
    long[] sides = components(set);
    for (int i = 0; i < sides.length; i++) {
      sides[i] = around(sides[i]);
      if (sides[i] == set) {
        return false;
      }
    }
    for (long rest = set; rest != 0; rest &= rest - 1) {
      long vertex = Long.lowestOneBit(rest);
      long seen = vertex | touched(vertex);
      for (long side : sides) {
        seen |= (side & vertex) != 0 ? side : 0;
      }
      if ((set & ~seen) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the components that a set leaves. */
  long[] components(long removed) {
    long rest = inside & ~removed;
    long[] components = new long[Long.bitCount(rest)];
    int count = 0;
    while (rest != 0) {
      for (long fresh = Long.lowestOneBit(rest); fresh != 0; fresh = touched(fresh) & rest) {
        components[count] |= fresh;
        rest &= ~fresh;
      }
      count++;
    }
    return Arrays.copyOf(components, count);
  }

  /** Returns the vertices outside a set that have a neighbour in it. */
  long around(long set) {
    return touched(set) & inside & ~set;
  }

  private long touched(long set) {
    long touched = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      touched |= neighbours[Long.numberOfTrailingZeros(rest)];
    }
    return touched;
  }
}
