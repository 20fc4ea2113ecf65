package org.hyperwidth.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A family of monotone width functions. Its width is the largest width that any member gives.
 *
 * <p>The host works atom by atom, and alternates two steps: a {@link Master} names a member that is
 * bad on all decompositions so far, and the host finds that member's best decomposition. Vertices
 * that lie in no edge are left out.
 */
public interface WidthFamily extends Measure {
  /** Names the width function whose best decomposition is the first one to try, if there is one. */
  default Optional<String> start() {
    return Optional.empty();
  }

  /**
   * Prepares the family of one hypergraph, for one thread.
   *
   * @throws InputException if a parameter is unusable
   */
  Members open(Hypergraph hypergraph, Context context);

  /**
   * Prepares the family under {@code --keys}. The edges already hold what they determine, so a
   * family may ignore the dependencies. Since API 1.2.0.
   */
  default Members open(Hypergraph hypergraph, List<Dependency> dependencies, Context context) {
    return open(hypergraph, context);
  }

  /** In every row of the join, the values of some vertices fix those of others. Since API 1.2.0. */
  record Dependency(VertexSet from, VertexSet to) {}

  /** The members of the family on one hypergraph. */
  interface Members {
    /** Returns a master, without decompositions, for the sub-hypergraph on these vertices. */
    Master master(VertexSet part);

    /**
     * Rebuilds a member from its {@link Member#values}, checking in exact arithmetic that it is
     * one.
     *
     * @throws IllegalArgumentException with the reason, if it is not
     */
    Member read(Map<String, Rational> values);

    /** Says in a few words what an answer of "no member" from a master rests on. */
    String proofMethod();

    /** Returns the parameters in force, defaults included, to be saved with a result. */
    default Map<String, String> parameters() {
      return Map.of();
    }
  }

  /** One width function of the family, defined on the whole hypergraph. */
  interface Member {
    /** Returns the numbers that define it, such as a weight for each vertex. */
    Map<String, Rational> values();

    /** Returns a set such that only its vertices affect the value of a bag. */
    VertexSet support();

    /** Returns its evaluator, which any thread may use. */
    BagEvaluator evaluator();

    /**
     * Promises that a bag's value is the sum of those of its vertices. The host then finds lower
     * bounds by contraction, which long inputs need. Since API 1.2.0.
     */
    default boolean isModular() {
      return false;
    }
  }

  /** Looks for the member that is worst on a growing list of decompositions of one part. */
  interface Master {
    /** Adds a decomposition, and returns a value that no member exceeds on it. */
    Rational add(List<VertexSet> bags);

    /**
     * Looks for a member that exceeds the threshold on some bag of each decomposition. Thresholds
     * never fall from one call to the next.
     *
     * @throws InputException if the part is beyond the family's size limit
     */
    Challenge beat(Rational threshold);
  }

  /**
   * A master that also takes a pool of bags, which can stand for exponentially many decompositions.
   * The host gives one master either lists or a pool. Since API 1.2.0.
   *
   * <p>A pool has numbered blocks, each with options. Choosing an option of block 0, then one of
   * each of its children, and so on, gives a decomposition. {@link #beat} must exceed the threshold
   * on each. If it can neither find such a member nor rule one out, it returns none, and an upper
   * value above the threshold.
   */
  interface PoolMaster extends Master {
    /** Adds an option to a block. Its children have options already, and none leads back to it. */
    void offer(int block, VertexSet bag, int[] children);

    /** Returns a value that no member exceeds on the bag. */
    Rational cap(VertexSet bag);

    /** Returns members that are likely to be wide, given some bags that are hard to avoid. */
    default List<Member> guesses(List<VertexSet> wideBags) {
      return List.of();
    }
  }

  /**
   * A master's answer.
   *
   * @param member one that beats the threshold, or null if it is proved that none does
   * @param upper if known, a value that each member keeps on some decomposition so far
   */
  record Challenge(@Nullable Member member, @Nullable Rational upper) {}
}
