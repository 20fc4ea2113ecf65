package org.hyperwidth.internal.query.tree;

import java.util.Arrays;
import java.util.Locale;

/**
 * What is known of the values of a column or an expression.
 *
 * @param name one spelling for all the types that behave alike
 * @param bits of the largest exact number, with its point left out
 * @param collation empty unless one is declared
 */
public record Type(Kind kind, String name, int bits, String collation) {
  public static final Type UNKNOWN = of(Kind.UNKNOWN);
  public static final Type OTHER = of(Kind.OTHER);
  public static final Type BOOLEAN = of(Kind.BOOLEAN);
  public static final Type TEXT = of(Kind.TEXT);

  /** Arithmetic on two of the first five gives the later one. */
  public enum Kind {
    /** In SQLite, also whatever else a column of integer or numeric affinity may hold. */
    INTEGER,
    /** With a fixed number of decimals. */
    DECIMAL,
    /** With any number of decimals, so that 1.0 and 1.00 both occur. */
    NUMERIC,
    DOUBLE,
    SINGLE,
    TEXT,
    /** Text of a fixed length, whose blanks at the end do not count. */
    PADDED,
    /** Text under a collation that may take two strings for equal. */
    LOOSE,
    BOOLEAN,
    TEMPORAL,
    BYTES,
    /** A string or null as it is written, which takes its type from where it stands. */
    UNTYPED,
    /** No schema says. */
    UNKNOWN,
    OTHER
  }

  public static Type of(Kind kind) {
    return new Type(kind, kind.name().toLowerCase(Locale.ROOT), 0, "");
  }

  public static Type integer(int bits) {
    return new Type(Kind.INTEGER, "int" + bits, bits, "");
  }

  public boolean is(Kind... kinds) {
    return Arrays.asList(kinds).contains(kind);
  }

  public boolean isNumber() {
    return kind.compareTo(Kind.SINGLE) <= 0;
  }

  public boolean isText() {
    return is(Kind.TEXT, Kind.PADDED, Kind.LOOSE);
  }

  /** Tells whether equal values are the same value. Of an unknown type that is assumed. */
  public boolean isExact() {
    return is(
        Kind.INTEGER,
        Kind.DECIMAL,
        Kind.TEXT,
        Kind.PADDED,
        Kind.BOOLEAN,
        Kind.TEMPORAL,
        Kind.BYTES,
        Kind.UNKNOWN);
  }

  /** Tells whether = between the two holds for the same value only, and so is transitive. */
  public boolean matchesExactly(Type other) {
    boolean areAlike =
        kind == other.kind
            && collation.equals(other.collation)
            && (is(Kind.INTEGER, Kind.TEXT) || name.equals(other.name));
    return isExact() && other.isExact() && (areAlike || is(Kind.UNKNOWN) || other.is(Kind.UNKNOWN));
  }

  /** Tells whether a comparison with the other type may take two values of this one for equal. */
  public boolean isBlurredBy(Type other) {
    if (other.is(Kind.LOOSE)) {
      return !collation.equals(other.collation) && (isText() || is(Kind.UNKNOWN, Kind.OTHER));
    }
    if (isText()) {
      return other.is(Kind.PADDED) ? !is(Kind.PADDED) : !other.isText() && !other.is(Kind.UNKNOWN);
    }
    int mantissa = other.is(Kind.SINGLE) ? 24 : 53;
    return other.is(Kind.SINGLE, Kind.DOUBLE) && (is(Kind.NUMERIC) || bits > mantissa);
  }
}
