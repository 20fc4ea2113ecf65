package org.hyperwidth.internal.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Splits an atom at separators that each side can be contracted into a clique on (Bodlaender and
 * Koster; found from greedy orders, as Tamaki does). That covers almost-cliques, and the classic
 * rules for series, triangles and almost simplicial vertices. Each piece is a minor, so its lower
 * bounds hold for the atom, and decompositions of the pieces glue together. If a bag's value is its
 * size, nothing is lost.
 */
public final class SafeSeparators {
  private static final int FRUITLESS_ORDERS = 3;
  private static final int MOST_ORDERS = 40;

  /**
   * A minor of the atom.
   *
   * @param origin for each vertex of the graph, that of the atom which it stands for
   */
  public record Piece(Problem problem, CliqueGraph graph, int[] origin) {}

  /** The pieces, and the bags of the parts that are too narrow to matter, in the atom's numbers. */
  public record Split(List<Piece> pieces, List<int[]> bags) {}

  private final Goal goal;
  private final SplittableRandom random;
  private final Deque<Piece> pending = new ArrayDeque<>();
  private final Split split = new Split(new ArrayList<>(), new ArrayList<>());

  private SafeSeparators(Goal goal, long seed) {
    this.goal = goal;
    random = new SplittableRandom(seed);
  }

  /**
   * The function must allow contraction. The greedy order is a function of a piece and an attempt.
   */
  public static Split of(
      Problem problem, Atom atom, Goal goal, BiFunction<Piece, Integer, int[]> greedy) {
    SafeSeparators search = new SafeSeparators(goal, problem.run().settings.strategy().seed());
    search.pending.add(new Piece(problem, atom.graph, Ints.range(atom.graph.size())));
    while (!search.pending.isEmpty()) {
      Piece piece = search.pending.pop();
      for (int attempt = 0, fruitless = 0;
          fruitless < FRUITLESS_ORDERS && attempt < MOST_ORDERS;
          attempt++) {
        Piece smaller = search.new Round(piece, greedy.apply(piece, fruitless)).peel();
        fruitless = smaller == null ? fruitless + 1 : 0;
        piece = smaller == null ? piece : smaller;
      }
      search.split.pieces.add(piece);
    }
    return search.split;
  }

  /** Cuts off the highest subtrees of one decomposition that are safe to cut off. */
  private final class Round {
    private final Piece piece;
    private final BitGraph graph;
    private final int[] place;
    private final CliqueTree tree;
    private final int[][] children;
    private final long[][] below;
    private final boolean[] narrow;

    Round(Piece piece, int[] order) {
      this.piece = piece;
      graph = new BitGraph(piece.graph);
      place = Ints.inverse(graph.origin);
      tree = new CliqueTree(piece.graph, order);
      children = Ints.group(tree.parent, tree.bags.length);
      below = new long[tree.bags.length][];
      narrow = new boolean[tree.bags.length];
      for (int i = tree.topDown.length - 1; i >= 0; i--) {
        int node = tree.topDown[i];
        below[node] = graph.setOf(Ints.map(tree.bags[node], place));
        narrow[node] =
            !goal.enough()
                .isLessThan(
                    piece.problem.evaluator().estimate(piece.graph.bag(tree.bags[node])).value());
        for (int child : children[node]) {
          Bits.addAll(below[node], below[child]);
          narrow[node] &= narrow[child];
        }
        Bits.removeAll(below[node], graph.setOf(Ints.map(tree.adhesions[node], place)));
      }
    }

    /** Returns what is left, or null if nothing was cut off. */
    @Nullable Piece peel() {
      int[] owner = Ints.range(graph.size);
      boolean peeled = false;
      IntList open = new IntList();
      for (open.addAll(children[tree.topDown[0]]); !open.isEmpty(); ) {
        piece.problem.run().checkpoint();
        int node = open.pop();
        int[] separator = Ints.map(tree.adhesions[node], place);
        long[][] inside = RootedClique.find(graph, separator, below[node], random).orElse(null);
        if (inside != null && detach(node, separator)) {
          assign(owner, below[node], separator, inside);
          peeled = true;
        } else {
          open.addAll(children[node]);
        }
      }
      return peeled ? contracted(owner) : null;
    }

    /** A subtree that may decide the width must be a minor too. */
    private boolean detach(int node, int[] separator) {
      if (narrow[node]) {
        IntList open = new IntList();
        for (open.add(node); !open.isEmpty(); ) {
          int next = open.pop();
          split.bags.add(Ints.map(tree.bags[next], piece.origin));
          open.addAll(children[next]);
        }
        return true;
      }
      long[] rest = graph.all();
      Bits.removeAll(rest, below[node]);
      Bits.removeAll(rest, graph.setOf(separator));
      Optional<long[][]> outside = RootedClique.find(graph, separator, rest, random);
      outside.ifPresent(
          branches -> {
            int[] owner = Ints.range(graph.size);
            assign(owner, rest, separator, branches);
            pending.add(contracted(owner));
          });
      return outside.isPresent();
    }

    /**
     * Gives each vertex of a side to the vertex of the separator that it is fused into, or to -1.
     */
    private void assign(int[] owner, long[] side, int[] separator, long[][] branches) {
      for (int v : Bits.members(side)) {
        owner[v] = -1;
      }
      for (int i = 0; i < separator.length; i++) {
        for (int v : Bits.members(branches[i])) {
          owner[v] = separator[i];
        }
      }
    }

    private Piece contracted(int[] owner) {
      int[] kept = Ints.filter(Ints.range(graph.size), v -> owner[v] == v);
      int[] label =
          Arrays.stream(place)
              .map(v -> owner[v] < 0 ? -1 : Arrays.binarySearch(kept, owner[v]))
              .toArray();
      Minor minor =
          new Minor(piece.problem, piece.graph, "")
              .contracted(label, kept.length, Ints.range(graph.size));
      return new Piece(
          minor.problem(),
          minor.graph(),
          Ints.map(Ints.map(Ints.map(minor.graph().vertices, kept), graph.origin), piece.origin));
    }
  }
}
