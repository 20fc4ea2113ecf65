package org.hyperwidth.internal.query.datalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One conjunct of the body of a rule. */
sealed interface Literal {
  int MOST_ALTERNATIVES = 4096;

  record Atom(String name, List<Symbols> terms, Symbols text) implements Literal {}

  record Equality(Symbols left, Symbols right, Symbols text) implements Literal {}

  /** A comparison, or anything negated. */
  record Test(Symbols text, String reason) implements Literal {}

  /** Multiplies the disjunctions of a body out. */
  static List<List<Literal>> alternatives(Symbols body) {
    List<List<Literal>> all = new ArrayList<>();
    for (Symbols arm : body.split(symbol -> symbol.is(";"))) {
      List<List<Literal>> products = new ArrayList<>(List.of(new ArrayList<>()));
      for (Symbols conjunct : arm.split(symbol -> symbol.is(",") || symbol.is("∧"))) {
        List<List<Literal>> choices =
            conjunct.isGroupFrom(0, "(") ? alternatives(conjunct.inside(0)) : List.of(of(conjunct));
        if (all.size() + (long) products.size() * choices.size() > MOST_ALTERNATIVES) {
          throw body.error(
              0, "the rule has more alternatives than the limit of " + MOST_ALTERNATIVES);
        }
        products = product(products, choices);
      }
      all.addAll(products);
    }
    return all;
  }

  private static List<List<Literal>> product(List<List<Literal>> starts, List<List<Literal>> ends) {
    if (ends.size() == 1) {
      starts.forEach(start -> start.addAll(ends.get(0)));
      return starts;
    }
    List<List<Literal>> all = new ArrayList<>();
    for (List<Literal> start : starts) {
      ends.forEach(
          end -> all.add(new ArrayList<>(Stream.concat(start.stream(), end.stream()).toList())));
    }
    return all;
  }

  private static List<Literal> of(Symbols text) {
    Symbol first = text.get(0);
    if (text.size() == 0) {
      throw text.unexpected(0, "an atom");
    }
    if (text.size() == 1 && (first.is("true") || first.is("false"))) {
      return List.of();
    }
    if (first.is("!")
        || first.is("\\+")
        || first.is("¬")
        || (first.is("not") && text.get(1).isSpaced())) {
      if (text.size() == 1 || text.get(1).kind() != Symbol.Kind.MARK) {
        of(text.from(1));
      }
      return List.of(new Test(text, "it is negated"));
    }
    Set<String> comparisons =
        Set.of("=", "==", "<", ">", "<=", "=<", ">=", "!=", "<>", "\\=", "<-");
    int at =
        text.find(
            0,
            symbol ->
                (symbol.kind() == Symbol.Kind.MARK && comparisons.contains(symbol.text()))
                    || symbol.is(":-"));
    if (at < text.size() && !text.get(at).is(":-")) {
      if (at == 0 || at == text.size() - 1) {
        throw text.unexpected(at == 0 ? 0 : at + 1, "a variable or a constant");
      }
      return List.of(
          text.get(at).is("=") || text.get(at).is("==")
              ? new Equality(text.between(0, at), text.from(at + 1), text)
              : new Test(text, "it is a comparison"));
    }
    return List.of(atom(text));
  }

  static Atom atom(Symbols text) {
    Symbol first = text.get(0);
    if (first.kind() == Symbol.Kind.MARK || first.kind() == Symbol.Kind.END) {
      throw text.unexpected(0, "an atom");
    }
    if (!text.get(1).is("(")) {
      throw text.unexpected(1, "'(' or a comparison after " + first.text());
    }
    if (!text.isGroupFrom(1, "(")) {
      throw text.unexpected(text.closer(1) + 1, "',' or '.'");
    }
    if (!text.get(text.size() - 1).is(")")) {
      throw text.unexpected(text.size() - 1, "',' or ')'");
    }
    List<Symbols> terms = text.inside(1).arguments();
    for (Symbols term : terms) {
      if (term.size() == 0) {
        throw term.unexpected(0, "a variable or a constant");
      }
    }
    return new Atom(first.text(), terms, text);
  }
}
