package org.hyperwidth.api;

import java.util.List;
import java.util.Map;
import org.pf4j.ExtensionPoint;

/** What the extension points have in common: a name for {@code -w}, parameters and solvers. */
public interface Measure extends ExtensionPoint {
  /** Returns the name: letters, digits, dots, hyphens and underscores. */
  String name();

  /** Returns one line for the list of plugins. */
  default String description() {
    return "";
  }

  /** Returns the keys accepted by {@code -P key=value}, each with a line of help. */
  default Map<String, String> parameters() {
    return Map.of();
  }

  /** Returns the solvers that can be named. {@link Solver#AUTO} is always accepted. */
  default List<Solver> solvers() {
    return List.of(Solver.BUILTIN);
  }
}
