package org.hyperwidth.internal.query.tree;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperwidth.internal.query.tree.Type.Kind;

/** Finds the type that a declaration names. One that is not listed promises nothing. */
final class TypeNames {
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?<sign>u)?(?<size>tiny|small|medium|big|huge)?(int|serial)(eger|(?<bytes>[1248]))?(\\(\\d+\\))?(?<more> unsigned)?");
  private static final Pattern DECIMAL =
      Pattern.compile("(?:numeric|decimal|dec|number)(?:\\((\\d{1,4})(?:,(\\d+))?\\))?");
  private static final Pattern VARYING =
      Pattern.compile("(varchar|char(acter)? varying)(\\(\\d+\\))?");
  private static final Pattern FIXED = Pattern.compile("(char|character)(\\(\\d+\\))?");
  private static final Pattern TEMPORAL =
      Pattern.compile(
          "date|datetime|timestamptz(\\(\\d\\))?|timestamp(\\(\\d\\))?( with(out)? time zone)?|time(\\(\\d\\))?( without time zone)?");
  private static final Pattern BYTEWISE =
      Pattern.compile("(?i)(pg_catalog\\.)?(binary|c|posix|default|ucs_basic)|.*_bin2?");
  // All collations that PostgreSQL brings take only the same string for equal.
  private static final Pattern LOCALE =
      Pattern.compile("(pg_catalog\\.)?([a-z]{2,3}_[A-Z]{2}(\\.\\w+)?|[\\w-]+-x-icu)");

  private TypeNames() {}

  static Type type(Flavour flavour, String declared, String collation, boolean isOwnCollation) {
    String name =
        declared.toLowerCase(Locale.ROOT).replaceAll(" ?([(,]) ?", "$1").replace(" )", ")");
    Type type = flavour == Flavour.SQLITE ? byAffinity(name) : byName(flavour, name);
    if (collation.isEmpty() || collation.matches("(?i)(pg_catalog\\.)?(binary|default)")) {
      return type;
    }
    boolean isExact =
        !isOwnCollation
            && (BYTEWISE.matcher(collation).matches()
                || (flavour != Flavour.DUCKDB && LOCALE.matcher(collation).matches()));
    return new Type(isExact ? type.kind() : Kind.LOOSE, type.name(), type.bits(), collation);
  }

  /** Under numeric affinity 1.0 and '1' are stored as 1, so equal values are the same. */
  private static Type byAffinity(String name) {
    if (name.contains("int")) {
      return Type.integer(Long.SIZE);
    } else if (name.matches(".*(char|clob|text).*")) {
      return Type.TEXT;
    } else if (name.matches(".*blob.*|\\W*(any)?\\W*")) {
      return Type.OTHER;
    }
    return name.matches(".*(real|floa|doub).*") ? Type.of(Kind.DOUBLE) : Type.integer(Long.SIZE);
  }

  private static Type byName(Flavour flavour, String name) {
    Matcher whole = WHOLE.matcher(name);
    Matcher decimal = DECIMAL.matcher(name);
    if (name.isEmpty()) {
      return flavour.guesses() ? Type.UNKNOWN : Type.OTHER;
    } else if (whole.matches() && !name.equals("uhugeint")) {
      return integer(whole);
    } else if (name.equals("signed") && flavour.guesses()) {
      return Type.integer(Long.SIZE);
    } else if (decimal.matches()) {
      return decimal(flavour, decimal);
    } else if (name.matches("real|float4") || (name.equals("float") && flavour == Flavour.DUCKDB)) {
      return Type.of(Kind.SINGLE);
    } else if (name.matches("double( precision)?|float(8|64)?")) {
      return Type.of(Kind.DOUBLE);
    } else if (name.matches("bool(ean)?")) {
      return Type.BOOLEAN;
    } else if (TEMPORAL.matcher(name).matches()) {
      return new Type(Kind.TEMPORAL, name.replace(" without time zone", ""), 0, "");
    } else if (name.matches("uuid|bytea|blob")) {
      return new Type(Kind.BYTES, name, 0, "");
    }
    return text(flavour, name);
  }

  private static Type integer(Matcher whole) {
    int bits =
        whole.group("bytes") != null
            ? Byte.SIZE * Integer.parseInt(whole.group("bytes"))
            : switch (String.valueOf(whole.group("size"))) {
              case "tiny" -> 8;
              case "small" -> 16;
              case "big" -> 64;
              case "huge" -> 128;
              default -> 32;
            };
    // A sign would take one more bit.
    return Type.integer(
        whole.group("sign") == null && whole.group("more") == null ? bits : bits + 1);
  }

  private static Type decimal(Flavour flavour, Matcher decimal) {
    if (decimal.group(1) == null && flavour != Flavour.DUCKDB) {
      return Type.of(Kind.NUMERIC);
    }
    int digits = decimal.group(1) == null ? 18 : Integer.parseInt(decimal.group(1));
    String scale =
        decimal.group(1) == null ? "3" : Objects.requireNonNullElse(decimal.group(2), "0");
    return new Type(
        Kind.DECIMAL,
        "decimal(" + digits + "," + scale + ")",
        BigInteger.TEN.pow(digits).bitLength(),
        "");
  }

  private static Type text(Flavour flavour, String name) {
    boolean isFixed = FIXED.matcher(name).matches();
    boolean isVarying = VARYING.matcher(name).matches();
    if (name.endsWith("citext")) {
      return new Type(Kind.LOOSE, name, 0, "citext");
    } else if (flavour == Flavour.DUCKDB) {
      return isFixed || isVarying || name.matches("text|string|bpchar") ? Type.TEXT : Type.OTHER;
    } else if (isFixed) {
      return new Type(Kind.PADDED, name.replace("character", "char"), 0, "");
    } else if (isVarying) {
      // Beside char(n), PostgreSQL treats it unlike text.
      return new Type(Kind.TEXT, "varchar", 0, "");
    }
    return name.equals("text") || (flavour.guesses() && name.matches(".*(char|text|string).*"))
        ? Type.TEXT
        : Type.OTHER;
  }
}
