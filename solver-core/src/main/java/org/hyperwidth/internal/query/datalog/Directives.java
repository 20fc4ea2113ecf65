package org.hyperwidth.internal.query.datalog;

import java.util.Set;

/** Finds where Soufflé's directives end, since they have no mark for that. */
final class Directives {
  private static final Set<String> JOINTS = Set.of(",", "=", "|", ":", "<:", "@");
  private static final Set<String> QUALIFIERS =
      Set.of(
          "btree",
          "btree_delete",
          "brie",
          "eqrel",
          "inline",
          "no_inline",
          "magic",
          "no_magic",
          "overridable",
          "input",
          "output",
          "printsize",
          "stateful");

  private Directives() {}

  /** A component ends at its opening brace here, so its rules are read like any others. */
  static int end(Symbols text, int start) {
    int at = start + 1;
    if (text.get(start).is(".once")) {
      return at;
    }
    if (text.get(start).is(".comp")) {
      return text.find(at, symbol -> symbol.is("{")) + 1;
    }
    if (text.get(start).is(".pragma")) {
      return text.get(at + 1).kind() == Symbol.Kind.STRING ? at + 2 : at + 1;
    }
    at = operand(text, at);
    while (true) {
      Symbol next = text.get(at);
      if (next.kind() == Symbol.Kind.MARK && JOINTS.contains(next.text())) {
        at = operand(text, at + 1);
      } else if (next.is("choice") && text.get(at + 1).is("-")) {
        at = operand(text, at + 3);
      } else if (QUALIFIERS.contains(next.text()) && !text.get(at + 1).is("(")) {
        at++;
      } else {
        return at;
      }
    }
  }

  private static int operand(Symbols text, int start) {
    int at = text.get(start).opens() ? start : start + 1;
    while (text.get(at).opens() || text.get(at).is("<") || text.get(at).is("<>")) {
      at = text.get(at).is("<") ? text.find(at, symbol -> symbol.is(">")) + 1 : text.closer(at) + 1;
    }
    return at;
  }
}
