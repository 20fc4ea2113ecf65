package org.hyperwidth.internal.verify;

import java.util.BitSet;
import java.util.List;
import org.hyperwidth.api.VertexSet;

/**
 * Many decompositions of one part, written as blocks. Choose an option of the last block, then one
 * of each of its children, and so on: the bags and these links are a decomposition.
 */
public record Choices(List<Block> blocks) {
  /** The separator is what the bag of each option shares with the bag above it. */
  public record Block(VertexSet separator, List<Option> options) {}

  /** The children are places of earlier blocks. */
  public record Option(VertexSet bag, int[] children) {}

  /** Returns the vertices of all bags. */
  public VertexSet vertices() {
    BitSet all = new BitSet();
    blocks.forEach(block -> block.options.forEach(option -> option.bag.stream().forEach(all::set)));
    return VertexSet.of(all.stream().toArray());
  }

  public int optionCount() {
    return blocks.stream().mapToInt(block -> block.options.size()).sum();
  }
}
