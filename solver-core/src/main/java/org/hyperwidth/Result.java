package org.hyperwidth;

import java.util.List;
import java.util.Map;
import org.hyperwidth.api.Decomposition;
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
   * warning says that they are too many to list, a member may choose among them for each atom
   * apart.
   */
  List<Decomposition> decompositions();

  /** Returns the numbers that define the worst member of a family, or nothing for one function. */
  Map<String, Rational> member();

  /** Returns what the user should know about this run. */
  List<String> warnings();

  /** Returns the result as {@code solve --json} prints it. */
  String toJson();
}
