package org.hyperwidth;

import java.util.List;
import org.hyperwidth.api.VertexSet;

/**
 * The small part of a hypergraph that is to blame for a lower bound, in the numbers of the input.
 *
 * @param argument why it is too wide: {@code clique}, {@code cyclic}, {@code connectivity}, {@code
 *     flow} or {@code search}
 * @param vertices for each of its vertices, those of the input that were fused into it
 * @param edges its edges, without those that lie inside another
 */
public record Obstruction(String argument, List<VertexSet> vertices, List<Edge> edges) {
  /** Copies the lists. */
  public Obstruction {
    vertices = List.copyOf(vertices);
    edges = List.copyOf(edges);
  }

  /**
   * An edge of an obstruction.
   *
   * @param origins the edges of the input that were merged into it
   * @param members places in the list of the obstruction's vertices
   */
  public record Edge(List<Integer> origins, VertexSet members) {
    /** Copies the list. */
    public Edge {
      origins = List.copyOf(origins);
    }
  }
}
