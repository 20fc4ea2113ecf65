package org.hyperwidth.internal.query.datalog;

import java.util.List;

/**
 * A token of a Datalog text.
 *
 * @param isSpaced whether a blank or a comment stands before it
 */
record Symbol(Kind kind, String text, int line, boolean isSpaced) {
  enum Kind {
    NAME,
    NUMBER,
    /** Its text is without the quotes. */
    STRING,
    MARK,
    /** Such as {@code .decl}. */
    DIRECTIVE,
    /** A whole line for the preprocessor. */
    HASH_LINE,
    END
  }

  boolean is(String expected) {
    return kind != Kind.STRING && text.equals(expected);
  }

  boolean opens() {
    return is("(") || is("[") || is("{");
  }

  boolean closes() {
    return is(")") || is("]") || is("}");
  }

  static String text(List<Symbol> symbols) {
    StringBuilder text = new StringBuilder();
    for (Symbol symbol : symbols) {
      text.append(symbol.isSpaced ? " " : "")
          .append(symbol.kind == Kind.STRING ? '"' + symbol.text + '"' : symbol.text);
    }
    return text.toString().strip();
  }
}
