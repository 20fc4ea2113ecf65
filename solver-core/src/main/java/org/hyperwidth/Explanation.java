package org.hyperwidth;

import java.util.List;
import java.util.Optional;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.VertexSet;

/**
 * A result in the paper's terms.
 *
 * @param forest the elimination forest behind the witness, after dealternation
 * @param backbone the reference decomposition
 * @param before how closely the engine's own forest followed the backbone
 * @param after how closely {@code forest} does
 * @param swaps the number of neutral swaps between the two
 * @param complete false if the dealternation was cut short
 * @param conflicts the conflict graph, unless it is too large to build
 */
public record Explanation(
    Forest forest,
    Decomposition backbone,
    Fit before,
    Fit after,
    int swaps,
    boolean complete,
    Optional<Conflicts> conflicts) {
  /**
   * How closely a forest follows a backbone.
   *
   * @param split the most maximal factors that the component of a node has
   * @param irregularity the most children of one node whose components have a context factor
   */
  public record Fit(int split, int irregularity) {}

  /**
   * The graph that joins the vertices whose stains meet.
   *
   * @param edges pairs of vertices
   * @param chromaticNumber the fewest colours that it needs
   */
  public record Conflicts(List<VertexSet> edges, int chromaticNumber) {
    /** Copies the edges. */
    public Conflicts {
      edges = List.copyOf(edges);
    }
  }
}
