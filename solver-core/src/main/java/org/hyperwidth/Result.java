package org.hyperwidth;

import java.util.List;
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

  /** Returns the witness. */
  Decomposition decomposition();

  /** Returns what the user should know about this run. */
  List<String> warnings();

  /** Returns the result as {@code solve --json} prints it. */
  String toJson();
}
