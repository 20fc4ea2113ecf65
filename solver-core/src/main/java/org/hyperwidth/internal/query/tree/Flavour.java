package org.hyperwidth.internal.query.tree;

import java.util.Locale;

/** The rules by which a text is read. All that the databases differ in while reading is here. */
public enum Flavour {
  /**
   * For a text of unknown origin. It takes the spellings of all, and otherwise is close to the
   * standard.
   */
  ANY("public", "main", "dbo"),
  DUCKDB("main"),
  POSTGRES("public"),
  SQLITE("main");

  private static final int LONGEST_NAME_IN_POSTGRES = 63;

  private final String defaultSchemas;

  Flavour(String... defaultSchemas) {
    this.defaultSchemas = String.join("|", defaultSchemas);
  }

  /** Takes a name as it is written, with or without quotes. */
  public Name name(String written) {
    boolean isQuoted = written.length() > 1 && "\"`['".indexOf(written.charAt(0)) >= 0;
    String closer = written.substring(Math.max(0, written.length() - 1));
    String text =
        isQuoted
            ? written.substring(1, written.length() - 1).replace(closer + closer, closer)
            : written;
    String key =
        switch (this) {
          case ANY -> text.toLowerCase(Locale.ROOT);
          case DUCKDB, SQLITE -> lowerAscii(text);
          case POSTGRES ->
              (isQuoted ? text : lowerAscii(text))
                  .substring(0, Math.min(text.length(), LONGEST_NAME_IN_POSTGRES));
        };
    return new Name(text, isQuoted, key, guesses() && isQuoted ? text : key);
  }

  private static String lowerAscii(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] < 128 ? Character.toLowerCase(letters[i]) : letters[i];
    }
    return new String(letters);
  }

  public Type type(String declared, String collation, boolean isOwnCollation) {
    return TypeNames.type(this, declared, collation, isOwnCollation);
  }

  public boolean isDefaultSchema(String key) {
    return key.matches(defaultSchemas);
  }

  /** Tells whether the text is searched for signs of its dialect, and for templates. */
  public boolean guesses() {
    return this == ANY;
  }

  public boolean nestsComments() {
    return this != SQLITE;
  }

  public boolean bracketsAreQuotes() {
    return this == SQLITE;
  }

  /** Tells whether an unknown name in double quotes is a string. */
  public boolean quotesMayBeStrings() {
    return this == ANY || this == SQLITE;
  }

  /** Tells whether each CTE sees itself and the later ones, even without RECURSIVE. */
  public boolean isAlwaysRecursive() {
    return this == SQLITE;
  }

  /** Tells whether USING and NATURAL look back beyond a comma. */
  public boolean joinsAcrossCommas() {
    return this == SQLITE;
  }

  /**
   * Tells whether the columns of USING come first and get a common type, or are the left side's.
   */
  public boolean mergesUsingColumns() {
    return this == ANY || this == POSTGRES;
  }

  /** Tells whether ORDER BY knows an expression without an alias by a name. */
  public boolean namesExpressions() {
    return this == ANY || this == POSTGRES;
  }

  /** Tells whether a name within an expression may be an alias of the select list. */
  public boolean seesAliasesInExpressions() {
    return this != POSTGRES;
  }

  /** Tells whether MIN and MAX of several arguments are no aggregates. */
  public boolean hasScalarExtremes() {
    return this != DUCKDB;
  }

  /** Tells whether arithmetic, casts and comparisons give some value whatever they get. */
  public boolean isForgiving() {
    return this == SQLITE;
  }

  /** Tells whether values of different types are converted while the query runs, which may fail. */
  public boolean convertsFreely() {
    return this == DUCKDB;
  }

  public boolean dividesIntoFloats() {
    return this == DUCKDB;
  }
}
