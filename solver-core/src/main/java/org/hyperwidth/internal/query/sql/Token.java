package org.hyperwidth.internal.query.sql;

import java.util.Locale;

/**
 * A piece of SQL text.
 *
 * @param isSpaced whether a blank or a comment stands before it
 */
record Token(Kind kind, String text, int line, boolean isSpaced) {
  enum Kind {
    WORD,
    QUOTED_NAME,
    STRING,
    NUMBER,
    SYMBOL,
    /** The delimiter in force. */
    DELIMITER,
    /** A line such as {@code go}, which ends even a routine. */
    BATCH_END
  }

  static final Token NONE = new Token(Kind.BATCH_END, "", 0, true);

  /** Compares with a symbol, or with a keyword in lower case. */
  boolean is(String expected) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(expected);
  }

  /** Returns a bare word in lower case, and for anything else the empty text. */
  String word() {
    return kind == Kind.WORD ? text.toLowerCase(Locale.ROOT) : "";
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.QUOTED_NAME;
  }

  Token with(Kind otherKind, String otherText) {
    return new Token(otherKind, otherText, line, isSpaced);
  }
}
