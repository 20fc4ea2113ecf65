package org.hyperwidth.internal.family;

import java.util.List;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.pool.Pool;
import org.hyperwidth.internal.verify.Choices;
import org.jspecify.annotations.Nullable;

/**
 * Decompositions of one part, on one of which each member keeps a bound.
 *
 * @param pool if there is one, it shows the bound, and the list is only an example
 */
public record Alternatives(CliqueGraph graph, List<List<VertexSet>> list, @Nullable Choices pool) {
  /** Returns them as a pool, in whichever form they are. */
  public Choices choices() {
    if (pool != null) {
      return pool;
    }
    Pool all = new Pool(graph, 0);
    list.forEach(bags -> all.add(JoinTree.order(graph, bags)));
    return all.choices(bag -> false);
  }
}
