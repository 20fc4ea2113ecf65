package org.hyperwidth.internal.engine.hypertree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;

/**
 * The ways to cover the top bag of a block C. A cover must hold N(C), and the bag takes all that
 * the cover holds of C, which must be something.
 *
 * <p>Only moves that take a minimal set are needed. After a move that takes less, the larger one is
 * still open in each component, and leaves there what it would have left at once.
 */
final class Moves {
  /** The edges of a cover, and what they take of the block. */
  record Move(int[] cover, long[] taken) {}

  private final Board board;
  private final long[] block;
  private final long[] separator;
  private final int width;
  private final int[] depths;
  private final Allowance allowance;

  Moves(Board board, long[] block, int width, int[] depths, Allowance allowance) {
    this.board = board;
    this.block = block;
    this.width = width;
    this.depths = depths;
    this.allowance = allowance;
    separator = board.graph.neighbourhood(block);
  }

  /** Returns some moves that take the block's vertices that come first in the guide. */
  List<Move> guided(long steps) {
    int[] members = Bits.members(block);
    int least = Arrays.stream(members).map(v -> depths[v]).min().orElseThrow();
    long[] target = separator.clone();
    Arrays.stream(members).filter(v -> depths[v] == least).forEach(v -> Bits.add(target, v));
    return covering(target, Math.min(steps, allowance.left));
  }

  /** Returns all that are needed, unless the allowance runs out. */
  List<Move> minimal() {
    int[] outside = options(separator, e -> !Bits.intersect(board.edges[e], block));
    List<int[]> roomy = new ArrayList<>();
    enumerate(
        separator,
        outside,
        width - 1,
        allowance.left,
        new Covers.Visitor() {
          @Override
          public boolean admits(IntList chosen) {
            return true;
          }

          @Override
          public int accept(IntList chosen) {
            roomy.add(Ints.map(chosen.toArray(), outside));
            return -1;
          }
        });
    if (roomy.isEmpty()) {
      return covering(separator, allowance.left);
    }
    // With an edge to spare any one edge is a move, and no other move is minimal.
    List<Move> moves = new ArrayList<>();
    for (int e : options(block, edge -> true)) {
      keep(moves, new Move(Ints.append(roomy.get(0), e), inBlock(e)));
    }
    return sorted(moves);
  }

  private List<Move> covering(long[] target, long steps) {
    int[] options = options(target, e -> true);
    long[][] takes = Arrays.stream(options).mapToObj(this::inBlock).toArray(long[][]::new);
    long[][] taken = new long[Math.min(width, options.length) + 1][board.graph.words];
    List<Move> moves = new ArrayList<>();
    Bits.copy(taken[0], target);
    Bits.retainAll(taken[0], block);
    enumerate(
        target,
        options,
        width,
        steps,
        new Covers.Visitor() {
          @Override
          public boolean admits(IntList chosen) {
            long[] now = taken[chosen.size()];
            Bits.copy(now, taken[chosen.size() - 1]);
            Bits.addAll(now, takes[chosen.get(chosen.size() - 1)]);
            return !isDominated(moves, now);
          }

          @Override
          public int accept(IntList chosen) {
            if (Bits.next(taken[chosen.size()], 0) >= 0) {
              keep(
                  moves,
                  new Move(Ints.map(chosen.toArray(), options), taken[chosen.size()].clone()));
            }
            return width;
          }
        });
    return sorted(moves);
  }

  private void enumerate(
      long[] target, int[] options, int edges, long steps, Covers.Visitor visitor) {
    int[] members = Bits.members(target);
    int[][] traces = new int[options.length][];
    IntList trace = new IntList();
    for (int o = 0; o < options.length; o++) {
      trace.truncate(0);
      for (int i = 0; i < members.length; i++) {
        if (Bits.has(board.edges[options[o]], members[i])) {
          trace.add(i);
        }
      }
      traces[o] = trace.toArray();
    }
    allowance.spend(steps - new Covers(members.length, traces).enumerate(edges, steps, visitor));
  }

  /**
   * Returns the edges that meet a set, those that take the least first. One that covers no more of
   * the set than another, and takes no less, is left out.
   */
  private int[] options(long[] target, IntPredicate allowed) {
    BitSet met = new BitSet();
    for (int v = Bits.next(target, 0); v >= 0; v = Bits.next(target, v + 1)) {
      for (int e : board.edgesOf[v]) {
        met.set(e);
      }
    }
    int[] edges = met.stream().filter(allowed).toArray();
    allowance.spend(edges.length / 2);
    int[] keys = new int[edges.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] =
          Bits.common(board.edges[edges[i]], block) * 1024
              - Math.min(1023, Bits.common(board.edges[edges[i]], target));
    }
    IntList kept = new IntList();
    for (int e : Ints.map(Ints.sortedByKey(keys), edges)) {
      if (target == block || !isReplaceable(e, kept, target)) {
        kept.add(e);
      }
    }
    return kept.toArray();
  }

  /** An edge that takes nothing replaces none that does, since a move must take something. */
  private boolean isReplaceable(int edge, IntList others, long[] target) {
    long[] own = board.edges[edge];
    for (int i = 0; i < others.size(); i++) {
      long[] other = board.edges[others.get(i)];
      long worse = 0;
      for (int w = 0; w < own.length && worse == 0; w++) {
        worse = (own[w] & ~other[w] & target[w]) | (other[w] & ~own[w] & block[w]);
      }
      if (worse == 0 && Bits.intersect(other, block) == Bits.intersect(own, block)) {
        return true;
      }
    }
    return false;
  }

  private long[] inBlock(int edge) {
    long[] part = board.edges[edge].clone();
    Bits.retainAll(part, block);
    return part;
  }

  private static boolean isDominated(List<Move> moves, long[] taken) {
    for (Move move : moves) {
      if (Bits.containsAll(taken, move.taken)) {
        return true;
      }
    }
    return false;
  }

  private static void keep(List<Move> moves, Move move) {
    if (!isDominated(moves, move.taken)) {
      moves.removeIf(other -> Bits.containsAll(other.taken, move.taken));
      moves.add(move);
    }
  }

  /** A move comes the sooner, the nearer to the guide's root its vertices are on average. */
  private List<Move> sorted(List<Move> moves) {
    int[] keys = new int[moves.size()];
    for (int i = 0; i < keys.length; i++) {
      int[] taken = Ints.map(Bits.members(moves.get(i).taken), depths);
      keys[i] = (int) (16 * Arrays.stream(taken).average().orElseThrow());
    }
    return Arrays.stream(Ints.sortedByKey(keys)).mapToObj(moves::get).toList();
  }
}
