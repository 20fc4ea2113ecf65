package org.hyperwidth.api;

/**
 * A function f from bags to rationals. The f-width of a hypergraph is the least, over its tree
 * decompositions, of the largest value of a bag.
 *
 * <p>An implementation is a public class with a constructor without arguments, annotated with
 * {@link org.pf4j.Extension}. One instance serves all threads.
 */
public interface WidthFunction extends Measure {
  /** Returns what the function promises; at least {@link Laws#monotone()}. */
  Laws laws();

  /**
   * Returns the kind of cover that comes with each value. A function with covers is never asked
   * about a vertex that lies in no edge.
   */
  default CoverKind coverKind() {
    return CoverKind.NONE;
  }

  /**
   * Tells whether a decomposition must keep the special condition: a vertex of a bag's cover that
   * occurs below the bag is in the bag. The value of a bag must then be the least number of whole
   * edges that cover it, and the {@link #laws} speak of the width without the condition. Since API
   * 1.1.0.
   */
  default boolean specialCondition() {
    return false;
  }

  /**
   * Prepares to evaluate bags of one hypergraph. Each thread opens its own evaluator.
   *
   * @throws InputException if a parameter, or a file that it names, is unusable
   */
  BagEvaluator open(Hypergraph hypergraph, Context context);
}
