package org.hyperwidth.internal.proof;

import java.util.List;
import org.hyperwidth.api.VertexSet;

/**
 * Steps down to an obstruction, and one argument about it.
 *
 * @param kept the vertices of the input that the steps start from
 */
public record Proof(VertexSet kept, List<Step> steps, Argument argument) {
  /** The most vertices that may be named, in the steps and the blocks together. */
  public static final int MOST_ENTRIES = 10_000_000;

  public static final int MOST_BLOCKS = 500_000;

  /**
   * For an argument that looks at pairs: the vertices of a search or a clique, or the nodes of a
   * graph.
   */
  public static final int MOST_PAIRED = 2_000;

  public boolean isWithinLimits() {
    List<VertexSet> blocks =
        argument instanceof Argument.Search search ? search.blocks() : List.of();
    long entries =
        kept.size()
            + (blocks.isEmpty() ? 0 : MOST_PAIRED)
            + blocks.stream().mapToLong(VertexSet::size).sum();
    if (argument instanceof Argument.Flow flow) {
      entries += (flow.trees().size() + 2L) * flow.vertices().length;
    }
    for (Step step : steps) {
      entries +=
          step instanceof Step.Delete delete
              ? delete.vertices().size()
              : step instanceof Step.Fuse fuse ? 1 + fuse.others().size() : 1;
    }
    return blocks.size() <= MOST_BLOCKS && entries <= MOST_ENTRIES;
  }
}
