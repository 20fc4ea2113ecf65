package org.hyperwidth.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rooted tree of bags. Bag 0 is the root and each parent comes before its children. Whether it
 * decomposes a given hypergraph is for the verifier to say.
 *
 * @param bags at least one bag
 */
public record Decomposition(List<Bag> bags) {
  /**
   * A node of the tree.
   *
   * @param parent the position of the parent, or -1 for the root
   * @param vertices the content
   * @param cover a cover of the vertices, or null
   */
  public record Bag(int parent, VertexSet vertices, @Nullable Cover cover) {}

  /** Checks that the parents form a tree in the stated order. */
  public Decomposition {
    bags = List.copyOf(bags);
    if (bags.isEmpty() || bags.get(0).parent() != -1) {
      throw new IllegalArgumentException("bag 0 must be the root");
    }
    for (int i = 1; i < bags.size(); i++) {
      if (bags.get(i).parent() < 0 || bags.get(i).parent() >= i) {
        throw new IllegalArgumentException("bag " + i + " must come after its parent");
      }
    }
  }
}
