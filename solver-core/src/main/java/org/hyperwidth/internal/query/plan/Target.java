package org.hyperwidth.internal.query.plan;

import java.util.List;
import org.hyperwidth.Dialect;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.hyperwidth.internal.query.tree.Expr.Total;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.query.tree.Type;
import org.hyperwidth.internal.query.tree.Type.Kind;

/** How a plan is written for a database. All that the databases differ in while writing is here. */
enum Target {
  DUCKDB(Flavour.DUCKDB, "HUGEINT", 126, 10_000),
  POSTGRES(Flavour.POSTGRES, "NUMERIC", Integer.MAX_VALUE, 1600),
  SQLITE(Flavour.SQLITE, "", Integer.MAX_VALUE, 2000);

  private static final int MOST_TABLES_IN_A_JOIN_OF_SQLITE = 64;

  /**
   * SQLite, and DuckDB before 1.4, copy a step wherever it is used. SQLite 3.54 refuses a statement
   * that then has so many items in FROM.
   */
  static final long MOST_COPIES = 1_000;

  final Flavour flavour;

  /** The size of the largest total that a step can hold. */
  final int bits;

  final int mostColumns;
  private final String widest;

  Target(Flavour flavour, String widest, int bits, int mostColumns) {
    this.flavour = flavour;
    this.widest = widest;
    this.bits = bits;
    this.mostColumns = mostColumns;
  }

  static Target of(Dialect dialect) {
    return valueOf(dialect.name());
  }

  int mostTablesInAJoin() {
    return this == SQLITE ? MOST_TABLES_IN_A_JOIN_OF_SQLITE : Integer.MAX_VALUE;
  }

  /** PostgreSQL can hash arrays, in which nulls are equal, but not IS NOT DISTINCT FROM. */
  String same(String left, String right) {
    return switch (this) {
      case DUCKDB -> left + " IS NOT DISTINCT FROM " + right;
      case POSTGRES -> "ARRAY[" + left + "] = ARRAY[" + right + "]";
      case SQLITE -> left + " IS " + right;
    };
  }

  /** In PostgreSQL a row of nulls IS NULL, although COUNT counts it. */
  String isNull(String value) {
    return "(" + value + ") IS " + (this == POSTGRES ? "NOT DISTINCT FROM " : "") + "NULL";
  }

  String widened(String count) {
    return this == SQLITE ? count : "CAST(" + count + " AS " + widest + ")";
  }

  /** Gives a count the type of COUNT. A cast in SQLite would hide an overflow. */
  String narrowed(String count) {
    return this == SQLITE ? count : "CAST(" + count + " AS BIGINT)";
  }

  /**
   * Says whether a step is kept or copied. PostgreSQL would lose the statistics of a table that it
   * keeps.
   */
  String storage(boolean isScan, boolean hasManyCopies) {
    return this == POSTGRES
        ? (isScan ? "NOT MATERIALIZED " : "")
        : hasManyCopies ? "MATERIALIZED " : "";
  }

  /** DuckDB can be set to divide integers without a remainder. */
  String fractional(String sum) {
    return this == DUCKDB ? "CAST(" + sum + " AS DOUBLE)" : sum;
  }

  /**
   * Adds up the counts of a group that the join may yet drop. SQLite's own SUM would fail on an
   * overflow, and this turns into a float.
   */
  String total(String count, int tables) {
    return this == SQLITE && tables > Join.NARROW_TABLES
        ? "CASE WHEN TOTAL(#) < 9e18 THEN SUM((#) >> 32) * 4294967296 + SUM((#) & 4294967295) ELSE TOTAL(#) END"
            .replace("#", count)
        : "SUM(" + count + ")";
  }

  /** Tells whether values of a type add up exactly, in any order, and without an early overflow. */
  boolean sumsInParts(Type type) {
    return switch (this) {
      case DUCKDB ->
          type.is(Kind.UNKNOWN)
              || (type.is(Kind.INTEGER, Kind.DECIMAL) && type.bits() <= Long.SIZE);
      case POSTGRES -> type.is(Kind.UNKNOWN, Kind.INTEGER, Kind.DECIMAL, Kind.NUMERIC);
      case SQLITE -> false;
    };
  }

  /** PostgreSQL adds these up in single precision, so that any other order gives another sum. */
  boolean dependsOnOrder(Aggregate aggregate, Type type) {
    return this == POSTGRES && aggregate.total() == Total.SUM && type.is(Kind.SINGLE);
  }

  /** Tells whether the type of a sum depends on how wide its integers are. */
  boolean hasNarrowSums() {
    return this == POSTGRES;
  }

  /** Tells whether a primary key may hold nulls. */
  boolean hasNullKeys() {
    return this == SQLITE;
  }

  boolean limitsCopies() {
    return this == SQLITE;
  }

  /**
   * Returns the sum of a value that counts so many times in each row, in the type that the
   * aggregate adds up in.
   */
  String weightedSum(Total total, String value, Type type, String weight) {
    if (!type.isNumber() && !type.is(Kind.UNKNOWN)) {
      throw new Unplannable("a sum or an average of what is not known to be a number");
    } else if (this != SQLITE) {
      return "SUM("
          + (type.is(Kind.SINGLE) ? "CAST(" + value + " AS DOUBLE PRECISION)" : value)
          + " * "
          + weight
          + ")";
    }
    // Its SUM is a float if any value is no integer. Integers go in halves, so that no part
    // overflows.
    String sum =
        total == Total.AVG
            ? "TOTAL(%1$s * %2$s)"
            : "CASE WHEN MAX(typeof(%1$s) NOT IN ('integer', 'null')) THEN TOTAL(%1$s * %2$s) ELSE SUM(%1$s / 4294967296 * %2$s) * 4294967296 + SUM(%1$s %% 4294967296 * %2$s) END";
    return String.format(sum, value, "(" + weight + ")");
  }

  /** Returns what even a schema does not promise. */
  List<String> assumptions() {
    return this == SQLITE
        ? List.of("values are assumed to be stored under the affinities of the declared types")
        : List.of();
  }
}
