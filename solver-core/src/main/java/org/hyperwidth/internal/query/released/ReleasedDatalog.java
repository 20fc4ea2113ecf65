package org.hyperwidth.internal.query.released;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Equalities;

/** A conjunctive query as one rule. The atoms of its body are the edges; the head plays no part. */
public final class ReleasedDatalog {
  private static final String STOPS = "(),:<>=!;\\";
  private static final List<String> COMPARISONS =
      List.of("<=", "=<", ">=", "!=", "<>", "\\=", "<", ">");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");

  private record Atom(String name, List<String> terms) {}

  private final Cursor cursor;
  private final List<Atom> atoms = new ArrayList<>();
  private final List<List<String>> equations = new ArrayList<>();
  private int anonymous;

  private ReleasedDatalog(Source source) {
    cursor = new Cursor(source);
  }

  public static Hypergraph read(Source source) {
    ReleasedDatalog rule = new ReleasedDatalog(source);
    if (!rule.head()) {
      throw rule.cursor.unexpected("':-' after the head");
    }
    rule.body();
    return rule.hypergraph();
  }

  private boolean head() {
    if (!neck()) {
      cursor.name("the head", STOPS);
      if (cursor.accept("(")) {
        terms();
      }
      return neck();
    }
    return true;
  }

  private boolean neck() {
    return cursor.accept(":-") || cursor.accept("<-") || cursor.accept("?-") || cursor.accept("←");
  }

  private void body() {
    do {
      literal();
    } while (cursor.accept(",") || cursor.accept("∧"));
    boolean ended = cursor.accept(".");
    if (cursor.peek() >= 0) {
      throw ended
          ? cursor.error("a second rule starts here; give one conjunctive query")
          : cursor.unexpected("',' or '.'");
    }
    if (!ended) {
      cursor.source.warn("the final period is missing; check that the file is complete");
    }
  }

  private void literal() {
    boolean negated =
        cursor.accept("\\+") || cursor.accept("!") || cursor.accept("not ") || cursor.accept("¬");
    boolean quoted = isQuote(cursor.peek());
    String first = cursor.name("an atom", STOPS + ".");
    while (cursor.touches('.')) {
      first += "." + cursor.name("a name", STOPS + ".");
    }
    if (cursor.accept("(")) {
      List<String> terms = terms();
      if (negated) {
        cursor.source.warn("the negated atom " + first + " is left out");
      } else {
        atoms.add(new Atom(first, terms));
      }
      return;
    }
    String comparison = COMPARISONS.stream().filter(cursor::accept).findFirst().orElse(null);
    if (comparison == null && !cursor.accept("==") && !cursor.accept("=")) {
      throw cursor.unexpected("'(' or a comparison after " + first);
    }
    String second = term(STOPS + ".");
    while (cursor.touches('.')) {
      second += "." + cursor.name("a number", STOPS + ".");
    }
    if (comparison == null && !negated && !quoted) {
      equations.add(List.of(first, second));
    } else {
      cursor.source.warn("a comparison on " + first + " is left out");
    }
  }

  private static boolean isQuote(int c) {
    return c == '"' || c == '\'';
  }

  private List<String> terms() {
    List<String> terms = new ArrayList<>();
    if (!cursor.accept(")")) {
      do {
        terms.add(term("(),"));
      } while (cursor.accept(","));
      if (!cursor.accept(")")) {
        throw cursor.unexpected("',' or ')'");
      }
    }
    return terms;
  }

  /** A string constant comes back as a number, since nothing about it matters. */
  private String term(String stops) {
    boolean quoted = isQuote(cursor.peek());
    String term = cursor.name("a variable or a constant", stops);
    return quoted ? "0" : term.equals("_") ? "_(" + ++anonymous + ")" : term;
  }

  private static boolean isMarkedVariable(String term) {
    return Character.isUpperCase(term.codePointAt(0)) || term.charAt(0) == '?';
  }

  private Hypergraph hypergraph() {
    List<String> words =
        atoms.stream()
            .flatMap(atom -> atom.terms.stream())
            .filter(term -> !NUMBER.matcher(term).matches())
            .toList();
    boolean byCase = words.stream().anyMatch(ReleasedDatalog::isMarkedVariable);
    Predicate<String> isVariable =
        term ->
            !NUMBER.matcher(term).matches()
                && (!byCase || isMarkedVariable(term) || term.charAt(0) == '_');
    words.stream()
        .filter(isVariable.negate())
        .findFirst()
        .ifPresent(
            word ->
                cursor.source.warn("lower-case terms such as " + word + " are read as constants"));
    Equalities equal = new Equalities();
    for (List<String> pair : equations) {
      if (pair.stream().allMatch(isVariable)) {
        equal.join(pair.get(0), pair.get(1));
      }
    }
    Hypergraph.Builder builder = Hypergraph.builder();
    for (Atom atom : atoms) {
      builder.edge(
          atom.name,
          atom.terms.stream().filter(isVariable).map(equal::representative).toArray(String[]::new));
    }
    return builder.build();
  }
}
