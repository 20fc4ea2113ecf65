package org.hyperwidth.internal.query.sql;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.query.tree.Type;
import org.hyperwidth.internal.query.tree.Type.Kind;

/**
 * Says what type an operation gives, and whether some values make it raise an error. In doubt the
 * type promises nothing, and it may fail.
 */
record Typing(Flavour flavour) {
  static final Verdict RISKY = new Verdict(Type.OTHER, true);

  // Numbers of up to this many bits have a common type in DuckDB that holds them all.
  private static final int SAFE_BITS = 64;

  /** With a doubtful string, no row at all is safe. */
  record Verdict(Type type, boolean mayFail, boolean hasDoubtfulString) {
    Verdict(Type type, boolean mayFail) {
      this(type, mayFail, false);
    }
  }

  interface Rule {
    Verdict apply(List<Expr> operands);
  }

  Type whole(BigInteger value) {
    // With a sign before it, a power of two still fits the narrower type.
    return value.bitLength() < Integer.SIZE
        ? Type.integer(Integer.SIZE)
        : value.bitLength() >= Long.SIZE
                || (value.bitLength() == Integer.SIZE && value.bitCount() == 1)
            ? Type.OTHER
            : Type.integer(Long.SIZE);
  }

  Type fraction(String written) {
    boolean isFloat = flavour.convertsFreely() && written.matches(".*[eE].*|.{19,}");
    return isFloat ? Type.of(Kind.DOUBLE) : new Type(Kind.NUMERIC, "numeric", SAFE_BITS, "");
  }

  private static List<Type> types(List<Expr> operands) {
    return operands.stream().map(Expr::type).filter(type -> !type.is(Kind.UNTYPED)).toList();
  }

  /** Returns the type that some values are all converted to. */
  private Type common(List<Type> types) {
    if (types.isEmpty() || types.stream().distinct().count() == 1) {
      return types.isEmpty() ? Type.OTHER : types.get(0);
    } else if (types.stream().allMatch(type -> type.isNumber() || type.is(Kind.UNKNOWN))) {
      Type widest =
          Collections.max(types, Comparator.comparing(Type::kind).thenComparing(Type::bits));
      boolean isMixedInSign = widest.is(Kind.INTEGER) && widest.bits() % Byte.SIZE != 0;
      return widest.is(Kind.DECIMAL, Kind.NUMERIC)
          ? Type.of(Kind.NUMERIC)
          : isMixedInSign ? Type.integer(2 * widest.bits() - 2) : widest;
    }
    return types.stream().allMatch(type -> type.is(Kind.TEXT) && type.collation().isEmpty())
        ? Type.TEXT
        : Type.OTHER;
  }

  /** Tells whether values of these types meet without a conversion that may fail. */
  private boolean meetSafely(List<Type> types) {
    List<Type> known = types.stream().filter(type -> !type.is(Kind.UNKNOWN)).distinct().toList();
    if (flavour.isForgiving() || (known.size() <= 1 && !known.contains(Type.OTHER))) {
      return true;
    } else if (!flavour.convertsFreely()) {
      // A large number may not fit a float, and any may not fit a type that is not listed.
      return known.stream()
          .filter(Type::isNumber)
          .noneMatch(
              number ->
                  known.contains(Type.OTHER)
                      || (number.is(Kind.DECIMAL, Kind.NUMERIC)
                          && (number.bits() == 0 || number.bits() > SAFE_BITS)
                          && known.stream().anyMatch(type -> type.is(Kind.DOUBLE, Kind.SINGLE))));
    }
    return known.stream().allMatch(Type::isText)
        || known.stream().allMatch(type -> type.is(Kind.TEMPORAL))
        || known.stream().allMatch(type -> type.is(Kind.INTEGER))
        || known.stream()
            .allMatch(
                type ->
                    type.is(Kind.DOUBLE, Kind.SINGLE)
                        || (type.isNumber() && type.bits() > 0 && type.bits() <= SAFE_BITS));
  }

  /**
   * DuckDB converts a string only once a row needs it, so a query may get by with one that does not
   * fit.
   */
  private boolean hasDoubtfulString(List<Expr> operands) {
    List<Type> types = flavour.convertsFreely() ? types(operands) : List.of();
    return operands.stream()
        .anyMatch(
            operand ->
                operand.bare() instanceof Expr.Literal string
                    && string.type().is(Kind.UNTYPED)
                    && !string.sql().equalsIgnoreCase("null")
                    && !types.stream().allMatch(type -> string.sql().matches(spelling(type))));
  }

  private static String spelling(Type type) {
    return switch (type.kind()) {
      case TEXT, PADDED, LOOSE, UNKNOWN -> "(?s).*";
      case INTEGER -> type.bits() < Integer.SIZE ? "'\\d\\d?'" : "'\\d{1,9}'";
      case DOUBLE, SINGLE -> "'-?\\d{1,9}(\\.\\d+)?'";
      case TEMPORAL ->
          type.name().matches("time\\b.*")
              ? ""
              : "'\\d{4}-(0\\d|1[012])-([012]\\d|3[01])( [\\d:.]+)?'";
      default -> "";
    };
  }

  Verdict comparison(List<Expr> operands) {
    return new Verdict(Type.BOOLEAN, !meetSafely(types(operands)), hasDoubtfulString(operands));
  }

  Verdict logic(List<Expr> operands) {
    return new Verdict(
        Type.BOOLEAN,
        flavour.convertsFreely()
            && !types(operands).stream().allMatch(type -> type.is(Kind.BOOLEAN, Kind.UNKNOWN)));
  }

  /**
   * PostgreSQL refuses a pattern that ends in its escape, and a loose collation, once a row needs
   * them.
   */
  Verdict like(List<Expr> operands) {
    return new Verdict(
        Type.BOOLEAN,
        !(operands.get(1) instanceof Expr.Literal pattern)
            || pattern.sql().contains("\\")
            || (!flavour.isForgiving() && operands.get(0).type().is(Kind.LOOSE, Kind.OTHER)));
  }

  Verdict arithmetic(String sign, List<Expr> operands) {
    if (flavour.isForgiving()) {
      return new Verdict(Type.integer(Long.SIZE), false);
    }
    List<Type> types = types(operands);
    Type type = common(types);
    if (!types.isEmpty()
        && types.get(0).is(Kind.TEMPORAL)
        && operands.get(operands.size() - 1) instanceof Expr.Literal span
        && span.sql().matches("(?is)interval\\b.*")) {
      return new Verdict(Type.of(Kind.TEMPORAL), true);
    } else if (!type.isNumber() && !type.is(Kind.UNKNOWN)) {
      return RISKY;
    } else if (sign.equals("/")
        && flavour.dividesIntoFloats()
        && !type.is(Kind.SINGLE, Kind.UNKNOWN)) {
      return new Verdict(Type.of(Kind.DOUBLE), true);
    }
    boolean isWidened = type.is(Kind.DECIMAL, Kind.NUMERIC) && operands.size() > 1;
    return new Verdict(isWidened ? Type.of(Kind.NUMERIC) : type, true);
  }

  Verdict concatenation(List<Expr> operands) {
    boolean isText =
        types(operands).stream().allMatch(type -> type.is(Kind.TEXT) && type.collation().isEmpty());
    return isText ? new Verdict(Type.TEXT, false) : new Verdict(Type.OTHER, !flavour.isForgiving());
  }

  Verdict cast(Type from, String declared) {
    Type to = flavour.type(declared, "", false);
    if (to.isText() && (!from.collation().isEmpty() || declared.contains("("))) {
      // It keeps the collation, or may cut the text.
      return new Verdict(Type.OTHER, false);
    }
    boolean isWidening =
        from.is(Kind.INTEGER)
            && to.is(Kind.INTEGER)
            && from.bits() <= to.bits()
            && to.bits() % Byte.SIZE == 0;
    return new Verdict(to, !flavour.isForgiving() && !to.isText() && !isWidening);
  }

  /** The words are those before each operand of a CASE. */
  Verdict choice(List<String> words, List<Expr> operands) {
    Map<Boolean, List<Expr>> isResult =
        IntStream.range(0, operands.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    i -> words.get(i).matches(" (THEN|ELSE) "),
                    Collectors.mapping(operands::get, Collectors.toList())));
    List<Expr> tests = isResult.getOrDefault(false, List.of());
    Verdict result = oneOf(isResult.getOrDefault(true, List.of()));
    Verdict test = words.get(0).contains("WHEN") ? logic(tests) : comparison(tests);
    return new Verdict(
        result.type,
        result.mayFail || test.mayFail,
        result.hasDoubtfulString || test.hasDoubtfulString);
  }

  private Verdict oneOf(List<Expr> values) {
    Type type = common(types(values));
    boolean hasString =
        values.stream()
            .anyMatch(
                value ->
                    value.type().is(Kind.UNTYPED)
                        && !value.place().text().equalsIgnoreCase("null"));
    // SQLite would keep a string among the numbers.
    return new Verdict(
        hasString && !type.isText() ? Type.OTHER : type,
        !meetSafely(types(values)),
        hasDoubtfulString(values));
  }

  Verdict call(String name, List<Expr> arguments) {
    Type first = arguments.isEmpty() ? Type.OTHER : arguments.get(0).type();
    Verdict either = oneOf(arguments);
    return switch (name) {
      case "coalesce", "ifnull", "greatest", "least" -> either;
      case "nullif" ->
          new Verdict(
              either.type.equals(first) ? first : Type.OTHER,
              either.mayFail,
              either.hasDoubtfulString);
      case "lower", "upper", "trim" ->
          first.is(Kind.TEXT, Kind.UNKNOWN) ? new Verdict(first, false) : RISKY;
      case "length" ->
          first.isText() || first.is(Kind.UNKNOWN)
              ? new Verdict(Type.integer(Integer.SIZE), false)
              : RISKY;
      case "abs" ->
          new Verdict(first.isNumber() || first.is(Kind.UNKNOWN) ? first : Type.OTHER, true);
      case "round", "floor", "ceil", "ceiling" ->
          new Verdict(
              first.is(Kind.DECIMAL, Kind.NUMERIC)
                  ? Type.of(Kind.NUMERIC)
                  : first.is(Kind.DOUBLE) ? first : Type.OTHER,
              true);
      default -> RISKY;
    };
  }
}
