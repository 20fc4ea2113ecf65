package org.hyperwidth.internal.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.verify.Choices;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Bags of a connected graph, arranged as in Bouchitté and Todinca's programme. A block is a
 * component that some bag leaves. An option of a block is a bag that holds its separator and lies
 * within the two; its children are the blocks that it leaves inside. Choosing an option for the
 * whole graph, for its children and so on gives a decomposition.
 *
 * <p>Only the blocks that face away from one vertex, the anchor, are kept. Each is named by its
 * separator and its least vertex, so that nothing costs in proportion to its size. Vertices have
 * the numbers of the hypergraph, except in orders.
 */
public final class Pool {
  /** The block that is the whole graph. */
  public static final int WHOLE = 0;

  public record Option(int block, VertexSet bag, int[] children) {}

  /** A decomposition with the anchor in its root, and the option at each of its nodes. */
  public record Entry(CliqueTree tree, int[] position, int[] options) {}

  private record Name(VertexSet separator, int least) {}

  private record Place(int block, VertexSet bag) {}

  private record Block(Name name, int size, IntList options) {}

  public final CliqueGraph graph;
  final int anchor;

  private final List<Block> blocks = new ArrayList<>();
  private final List<Option> options = new ArrayList<>();
  private final Map<Name, Integer> named = new HashMap<>();
  private final Map<Place, Integer> placed = new HashMap<>();

  /** Decompositions share the most if the anchor, a vertex of the graph, lies in few bags. */
  public Pool(CliqueGraph graph, int anchor) {
    this.graph = graph;
    this.anchor = anchor;
    block(
        new Name(VertexSet.EMPTY, Arrays.stream(graph.vertices).min().orElseThrow()), graph.size());
  }

  /** Returns all options, the oldest first. */
  public List<Option> options() {
    return Collections.unmodifiableList(options);
  }

  /** Adds the bags of an elimination order. */
  public Entry add(int[] order) {
    int[][] bags = new CliqueTree(graph, order).bags;
    int[] anchored =
        Ints.append(
            Ints.filter(JoinTree.endingAt(anchor, bags, graph.size()), v -> v != anchor), anchor);
    CliqueTree tree = new CliqueTree(graph, anchored);
    int[][] children = Ints.group(tree.parent, tree.bags.length);
    int[] at = new int[tree.bags.length];
    for (int i = at.length - 1; i >= 0; i--) {
      int node = tree.topDown[i];
      at[node] =
          offer(
              graph.bag(tree.adhesions[node]),
              graph.bag(tree.bags[node]),
              Arrays.stream(children[node]).map(child -> options.get(at[child]).block).toArray());
    }
    return new Entry(tree, Ints.inverse(anchored), at);
  }

  /** Returns the number of the option. The caller vouches that it is one. */
  int offer(VertexSet separator, VertexSet bag, int[] children) {
    WorkerThread.checkpoint();
    int least = bag.filter(v -> !separator.contains(v)).get(0);
    int size = bag.size() - separator.size();
    for (int child : children) {
      least = Math.min(least, least(child));
      size += blocks.get(child).size;
    }
    int block = block(new Name(separator, least), size);
    return placed.computeIfAbsent(
        new Place(block, bag),
        unused -> {
          blocks.get(block).options.add(options.size());
          options.add(new Option(block, bag, children));
          return options.size() - 1;
        });
  }

  private int block(Name name, int size) {
    return named.computeIfAbsent(
        name,
        unused -> {
          blocks.add(new Block(name, size, new IntList()));
          return blocks.size() - 1;
        });
  }

  /** Returns the block of this name, or -1. */
  int find(VertexSet separator, int least) {
    return named.getOrDefault(new Name(separator, least), -1);
  }

  public VertexSet separator(int block) {
    return blocks.get(block).name.separator;
  }

  int least(int block) {
    return blocks.get(block).name.least;
  }

  private int[] childrenFirst() {
    return Ints.sortedByKey(blocks.stream().mapToInt(Block::size).toArray());
  }

  /** Returns the decomposition with the least sum of costs. The pool must not be empty. */
  public List<VertexSet> cheapest(ToDoubleFunction<VertexSet> cost) {
    Choice choice = choose(cost);
    List<VertexSet> bags = new ArrayList<>();
    IntList open = new IntList();
    for (open.add(WHOLE); !open.isEmpty(); ) {
      Option option = options.get(choice.best[open.pop()]);
      bags.add(option.bag);
      open.addAll(option.children);
    }
    return bags;
  }

  private record Choice(int[] best, double[] sums) {}

  private Choice choose(ToDoubleFunction<VertexSet> cost) {
    int[] best = Ints.filled(blocks.size(), -1);
    double[] sums = new double[blocks.size()];
    for (int block : childrenFirst()) {
      WorkerThread.checkpoint();
      for (int number : blocks.get(block).options.toArray()) {
        Option option = options.get(number);
        double sum = cost.applyAsDouble(option.bag);
        for (int child : option.children) {
          sum += sums[child];
        }
        if (best[block] < 0 || sum < sums[block]) {
          best[block] = number;
          sums[block] = sum;
        }
      }
    }
    return new Choice(best, sums);
  }

  /** Writes the pool out. A block that can do with harmless bags alone keeps one such option. */
  public Choices choices(Predicate<VertexSet> isHarmless) {
    Choice choice = choose(bag -> isHarmless.test(bag) ? 0 : 1);
    int[] order = childrenFirst();
    int[][] kept = new int[blocks.size()][];
    BitSet reached = new BitSet();
    reached.set(WHOLE);
    for (int i = order.length - 1; i >= 0; i--) {
      int block = order[i];
      if (reached.get(block)) {
        kept[block] =
            choice.sums[block] == 0
                ? new int[] {choice.best[block]}
                : blocks.get(block).options.toArray();
        for (int number : kept[block]) {
          Arrays.stream(options.get(number).children).forEach(reached::set);
        }
      }
    }
    List<Choices.Block> written = new ArrayList<>();
    int[] place = new int[blocks.size()];
    for (int block : Ints.filter(order, reached::get)) {
      place[block] = written.size();
      written.add(
          new Choices.Block(
              blocks.get(block).name.separator,
              Arrays.stream(kept[block])
                  .mapToObj(options::get)
                  .map(option -> new Choices.Option(option.bag, Ints.map(option.children, place)))
                  .toList()));
    }
    return new Choices(written);
  }
}
