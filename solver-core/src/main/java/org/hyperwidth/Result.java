package org.hyperwidth;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.Rational;

/** Proved bounds on a width, with a verified witness. Only the library implements this. */
public interface Result {
  /** Returns the name of the width. */
  String measure();

  /** Returns what the bounds prove. */
  Status status();

  /** Returns a proved lower bound. */
  Rational lower();

  /** Returns the width of the witness. */
  Rational upper();

  /** Returns the witness; for a family, the first of its decompositions. */
  Decomposition decomposition();

  /**
   * Returns decompositions such that each member of a family keeps the upper bound on one. Where a
   * warning says that they are too many to list, {@link #familyBound} says how to read them: a
   * member chooses among them for each atom apart, or the one decomposition is only an example from
   * a pool.
   */
  List<Decomposition> decompositions();

  /** Returns the numbers that define the worst member of a family, or nothing for one function. */
  Map<String, Rational> member();

  /** Returns what the user should know about this run. */
  List<String> warnings();

  /** Returns the result as {@code solve --json} prints it. */
  String toJson();

  /** Returns the number that the request asked about, if it did. */
  default Optional<Rational> atMost() {
    return Optional.empty();
  }

  /** Returns the parameters in force; for a family, with its defaults. */
  default Map<String, String> parameters() {
    return Map.of();
  }

  /** Says in a few words where the lower bound came from. */
  default String lowerReason() {
    return "";
  }

  /** Returns why the search ended with the question open, if it was stopped. */
  default Optional<Stop> stop() {
    return Optional.empty();
  }

  /** Returns how the witness stands to the budget of the request. */
  default BudgetStatus budget() {
    return BudgetStatus.KEPT;
  }

  /** Returns the explanation, if the request asked for one and there was time for it. */
  default Optional<Explanation> explanation() {
    return Optional.empty();
  }

  /**
   * Returns what is to blame for the lower bound, if it has a proof. That takes {@link
   * Request#prove}, or on up to 30 vertices {@link Request#explain}.
   */
  default Optional<Obstruction> obstruction() {
    return Optional.empty();
  }

  /** Returns for each edge the position of a bag that holds it, where its relation is applied. */
  default List<Integer> applied() {
    return List.of();
  }

  /** Returns the predicates of a query that play no part in these bounds. */
  default List<Query.Omission> omitted() {
    return List.of();
  }

  /** Returns the bounds of each statement or rule, if the input has several. */
  default List<Part> parts() {
    return List.of();
  }

  /**
   * Proved bounds on the width of one statement or rule, its subqueries included.
   *
   * @param name that of the view or of the rule's head, or else "query" and a number
   * @param line where it starts
   * @param lower the width is at least this
   * @param upper the width is at most this
   */
  record Part(String name, int line, Rational lower, Rational upper) {}

  /** Returns what the upper bound of a family rests on; empty for one function. */
  default Optional<FamilyBound> familyBound() {
    return Optional.empty();
  }

  /**
   * How the {@link #decompositions} of a family show its upper bound.
   *
   * @param proofMethod what the claim that no member exceeds it rests on
   * @param atomByAtom whether a member may choose a decomposition for each atom apart
   * @param pooledBags unless 0, a member chooses from a pool of this many bags, which {@link
   *     Result#toJson} holds
   */
  record FamilyBound(String proofMethod, boolean atomByAtom, int pooledBags) {
    /** Describes a list of decompositions. */
    public FamilyBound(String proofMethod, boolean atomByAtom) {
      this(proofMethod, atomByAtom, 0);
    }
  }
}
