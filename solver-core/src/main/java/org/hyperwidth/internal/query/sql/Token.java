package org.hyperwidth.internal.query.sql;

import java.util.Locale;
import java.util.Set;

/**
 * A piece of SQL text.
 *
 * @param isSpaced whether a blank or a comment stands before it
 * @param start its place in the text of the file
 */
record Token(Kind kind, String text, int line, boolean isSpaced, int start) {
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

  static final Token NONE = new Token(Kind.BATCH_END, "", 0, true, 0);

  /** Compares with a symbol, or with a keyword in lower case. */
  boolean is(String expected) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(expected);
  }

  /** Returns a bare word in lower case, and for anything else the empty text. */
  String word() {
    return kind == Kind.WORD ? text.toLowerCase(Locale.ROOT) : "";
  }

  boolean isMacro() {
    return kind == Kind.QUOTED_NAME && Templates.isMacro(text);
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.QUOTED_NAME;
  }

  Token with(Kind otherKind, String otherText) {
    return new Token(otherKind, otherText, line, isSpaced, start);
  }

  /** Returns a word or a symbol that a respelling puts next to this token. */
  Token beside(String added) {
    return new Token(
        Character.isLetter(added.charAt(0)) ? Kind.WORD : Kind.SYMBOL, added, line, true, start);
  }

  /** Tells whether an expression may end here, so that an operator or an alias may follow. */
  boolean endsAValue() {
    return kind == Kind.WORD
        ? !Keywords.isReserved(word()) || Set.of("null", "true", "false", "end").contains(word())
        : kind == Kind.SYMBOL
            ? is(")") || is("]")
            : kind != Kind.DELIMITER && kind != Kind.BATCH_END;
  }
}
