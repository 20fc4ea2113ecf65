package org.hyperwidth.internal.engine.hypertree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * The complete search for a hypertree decomposition of one width, in the normal form of Gottlob,
 * Leone and Scarcello. A block is a connected set of vertices. It is feasible if some move leaves
 * only feasible components of it. That depends on the block alone, so what one attempt has settled
 * serves all later ones, whatever their guides are.
 */
public final class TopDown {
  private static final int GUIDED_STEPS = 500;

  private final Board board;
  private final int width;
  private final Context context;
  private final List<long[]> roots;
  private final Map<BitSet, Moves.Move> feasible = new HashMap<>();
  private final Set<BitSet> infeasible = new HashSet<>();
  private int[] depths = new int[0];
  private Allowance allowance = new Allowance(0);

  /** The width is at least 1. */
  public TopDown(Board board, int width, Context context) {
    this.board = board;
    this.width = width;
    this.context = context;
    roots = board.graph.components(board.graph.all());
  }

  /**
   * Searches for a while.
   *
   * @param guideDepths a number for each vertex of the hypergraph; low ones are tried first
   */
  public OrderSearch.Outcome attempt(int[] guideDepths, long work) {
    depths = Ints.map(board.graph.vertices, guideDepths);
    allowance = new Allowance(work);
    if (areFeasible(roots)) {
      return OrderSearch.Outcome.FOUND;
    }
    return allowance.isOverdrawn() ? OrderSearch.Outcome.UNFINISHED : OrderSearch.Outcome.REFUTED;
  }

  /** Returns what the last attempt has not used. */
  public long workLeft() {
    return allowance.left;
  }

  private boolean areFeasible(List<long[]> blocks) {
    List<long[]> open = new ArrayList<>();
    for (long[] block : blocks) {
      BitSet key = BitSet.valueOf(block);
      if (infeasible.contains(key)) {
        return false;
      }
      if (!feasible.containsKey(key)) {
        open.add(block);
      }
    }
    open.sort(Comparator.comparingInt(Bits::size));
    for (long[] block : open) {
      if (!solve(block)) {
        return false;
      }
    }
    return true;
  }

  private boolean solve(long[] block) {
    Moves moves = new Moves(board, block, width, depths, allowance);
    if (anyWins(block, moves.guided(GUIDED_STEPS))
        || (!allowance.isOverdrawn() && anyWins(block, moves.minimal()))) {
      return true;
    }
    if (!allowance.isOverdrawn()) {
      infeasible.add(BitSet.valueOf(block));
    }
    return false;
  }

  private boolean anyWins(long[] block, List<Moves.Move> moves) {
    for (Moves.Move move : moves) {
      context.checkpoint();
      allowance.spend(1 + Bits.size(block) * board.graph.words / 64);
      if (allowance.isOverdrawn()) {
        return false;
      }
      if (areFeasible(rest(block, move))) {
        feasible.put(BitSet.valueOf(block), move);
        return true;
      }
    }
    return false;
  }

  private List<long[]> rest(long[] block, Moves.Move move) {
    long[] rest = block.clone();
    Bits.removeAll(rest, move.taken());
    return board.graph.components(rest);
  }

  /** Returns what an attempt has found. */
  public Decomposition decomposition() {
    List<Decomposition.Bag> bags = new ArrayList<>();
    for (long[] root : roots) {
      append(root, bags.isEmpty() ? -1 : 0, bags);
    }
    return board.complete(bags);
  }

  private void append(long[] block, int parent, List<Decomposition.Bag> bags) {
    WorkerThread.checkpoint();
    Moves.Move move = requireNonNull(feasible.get(BitSet.valueOf(block)));
    long[] bag = board.graph.neighbourhood(block);
    Bits.addAll(bag, move.taken());
    bags.add(board.bag(parent, bag, move.cover()));
    int node = bags.size() - 1;
    for (long[] child : rest(block, move)) {
      append(child, node, bags);
    }
  }
}
