package org.hyperwidth.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/**
 * Checks a finished search. It builds every bag from a pivot and listed blocks next to it. A bag
 * that fits must leave an unlisted component, and each small block that it tops must be listed.
 */
final class Closure {
  private record Block(BitSet members, BitSet separator) {}

  private final BitSet all;
  private final BitSet[] around;
  private final BagJudge judge;
  private final Context context;
  private final Set<BitSet> listed = new HashSet<>();

  Closure(Hypergraph shape, BagJudge judge, Context context) {
    all = Sets.range(shape.vertexCount());
    around = Sets.closedNeighbourhoods(shape);
    this.judge = judge;
    this.context = context;
  }

  void check(List<BitSet> list) {
    Flaw.unless(components(all).size() == 1, "the obstruction of a search is not connected");
    listed.addAll(list);
    List<Block> blocks = listed.stream().map(block -> new Block(block, separator(block))).toList();
    for (int pivot : all.stream().toArray()) {
      List<Block> nextToIt = blocks.stream().filter(block -> block.separator.get(pivot)).toList();
      build(pivot, Sets.of(VertexSet.of(pivot)), new BitSet(), nextToIt);
    }
  }

  /**
   * Puts each further neighbour of the pivot either into one more block below it, or into the bag.
   */
  private void build(int pivot, BitSet start, BitSet below, List<Block> blocks) {
    BitSet bag = start;
    List<Block> options = blocks;
    while (!judge.isPlainlyTooWide(bag)) {
      context.checkpoint();
      BitSet taken = Sets.union(bag, below);
      BitSet open = Sets.minus(around[pivot], taken);
      if (open.isEmpty()) {
        conclude(pivot, bag);
        return;
      }
      options = apartFrom(taken, options);
      BitSet onlyForTheBag = Sets.copy(open);
      options.forEach(option -> onlyForTheBag.andNot(option.members));
      if (onlyForTheBag.isEmpty()) {
        int next = open.nextSetBit(0);
        for (Block option : options) {
          if (option.members.get(next)) {
            build(
                pivot,
                Sets.union(bag, option.separator),
                Sets.union(below, option.members),
                options);
          }
        }
        onlyForTheBag.set(next);
      }
      bag = Sets.union(bag, onlyForTheBag);
    }
  }

  private static List<Block> apartFrom(BitSet taken, List<Block> blocks) {
    List<Block> apart = new ArrayList<>();
    for (Block block : blocks) {
      if (!block.members.intersects(taken)) {
        apart.add(block);
      }
    }
    return apart;
  }

  private void conclude(int pivot, BitSet bag) {
    List<BitSet> parts = components(Sets.minus(all, bag));
    BitSet unlisted = new BitSet();
    parts.stream().filter(part -> !listed.contains(part)).forEach(unlisted::or);
    Flaw.unless(
        !unlisted.isEmpty() || judge.isTooWide(bag), "a bag that fits leaves only listed blocks");
    for (BitSet outer : parts) {
      BitSet inner = Sets.minus(all, separator(outer));
      if (inner.get(pivot)) {
        BitSet block = component(pivot, inner);
        boolean follows = !block.intersects(unlisted) && isSmall(block);
        Flaw.unless(
            !follows || listed.contains(block) || judge.isTooWide(bag),
            "a block that follows from the others is not listed");
      }
    }
  }

  private boolean isSmall(BitSet block) {
    return 2 * block.cardinality() + separator(block).cardinality() <= around.length;
  }

  private BitSet separator(BitSet block) {
    BitSet separator = new BitSet();
    for (int v = block.nextSetBit(0); v >= 0; v = block.nextSetBit(v + 1)) {
      separator.or(around[v]);
    }
    separator.andNot(block);
    return separator;
  }

  private BitSet component(int start, BitSet within) {
    BitSet component = new BitSet();
    for (BitSet front = Sets.common(around[start], within);
        !front.isEmpty();
        front.andNot(component)) {
      component.or(front);
      front = separator(front);
      front.and(within);
    }
    return component;
  }

  private List<BitSet> components(BitSet within) {
    List<BitSet> components = new ArrayList<>();
    for (BitSet rest = Sets.copy(within); !rest.isEmpty(); ) {
      BitSet component = component(rest.nextSetBit(0), rest);
      components.add(component);
      rest.andNot(component);
    }
    return components;
  }
}
