package org.hyperwidth.internal.query.tree;

import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Query;

/**
 * Where a piece of the tree is written, and how. Line and text are worked out only if asked for.
 */
public interface Place {
  /** For an expression that is compared with others, wherever they stand. */
  Place NOWHERE = at("", 1, "");

  String file();

  int line();

  String text();

  static Place at(String file, int line, String text) {
    record Fixed(String file, int line, String text) implements Place {}
    return new Fixed(file, line, text);
  }

  default InputException error(String cause) {
    return new InputException(file(), line(), cause);
  }

  default Query.Omission omission(String reason) {
    return new Query.Omission(file(), line(), text(), reason);
  }
}
