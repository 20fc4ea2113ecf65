package org.hyperwidth.internal.query.datalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.Unfolding;

/** One conjunct of the body of a rule. */
sealed interface Literal {
  int MOST_ALTERNATIVES = 4096;

  record Atom(String name, List<Symbols> terms, Symbols text) implements Literal {}

  record Equality(Symbols left, Symbols right, Symbols text) implements Literal {}

  /** A comparison, or anything negated. */
  record Test(Symbols text, String reason) implements Literal {}

  /** Multiplies the disjunctions of a body out. */
  static List<List<Literal>> alternatives(Symbols body, Unfolding unfolding) {
    return alternatives(body, false, unfolding);
  }

  /** Under a negation, commas and semicolons change places. */
  private static List<List<Literal>> alternatives(
      Symbols body, boolean isNegated, Unfolding unfolding) {
    List<List<List<Literal>>> arms = new ArrayList<>();
    for (Symbols arm : body.split(symbol -> symbol.is(";"))) {
      List<List<List<Literal>>> conjuncts = new ArrayList<>();
      for (Symbols conjunct : conjuncts(arm)) {
        conjuncts.add(choices(conjunct, isNegated, unfolding));
      }
      arms.add(combined(conjuncts, !isNegated, body, unfolding));
    }
    return combined(arms, isNegated, body, unfolding);
  }

  /** The comma before the body of an aggregate parts no literals. */
  private static List<Symbols> conjuncts(Symbols arm) {
    List<Symbols> all = new ArrayList<>();
    for (int start = 0, end = -1; end < arm.size(); start = end + 1) {
      do {
        end = arm.find(end + 1, symbol -> Stream.of(",", "∧", "->", "*->").anyMatch(symbol::is));
      } while (arm.get(end + 1).is("{"));
      all.add(arm.between(start, end));
    }
    return all;
  }

  /** A negation stays whole unless another within it may make an atom positive again. */
  private static List<List<Literal>> choices(
      Symbols conjunct, boolean isNegated, Unfolding unfolding) {
    if (conjunct.isGroupFrom(0, "(")) {
      return alternatives(conjunct.inside(0), isNegated, unfolding);
    } else if (conjunct.get(0).is("!")
        && (isNegated || conjunct.from(1).list().stream().anyMatch(symbol -> symbol.is("!")))) {
      return choices(conjunct.from(1), !isNegated, unfolding);
    }
    List<Literal> literals = of(conjunct);
    return List.of(isNegated ? List.of(new Test(conjunct, "it is negated")) : literals);
  }

  private static List<List<Literal>> combined(
      List<List<List<Literal>>> parts, boolean areAllNeeded, Symbols body, Unfolding unfolding) {
    List<List<Literal>> all =
        new ArrayList<>(areAllNeeded ? List.of(new ArrayList<>()) : List.of());
    for (List<List<Literal>> choices : parts) {
      if ((areAllNeeded ? (long) all.size() * choices.size() : all.size() + choices.size())
          > MOST_ALTERNATIVES) {
        throw body.error(
            0, "the rule has more alternatives than the limit of " + MOST_ALTERNATIVES);
      }
      if (areAllNeeded) {
        all = product(all, choices);
        unfolding.spend(all.size());
      } else {
        all.addAll(choices);
      }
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
    if (text.size() == 1 && (first.is("true") || first.is("false") || first.is("!"))) {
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
    if (text.get(1).is("is") && text.size() > 2) {
      return List.of(new Equality(text.between(0, 1), text.from(2), text));
    }
    Set<String> comparisons =
        Set.of(
            "=", "==", "<", ">", "<=", "=<", ">=", "!=", "<>", "\\=", "<-", "=\\=", "\\==", "=:=",
            "=@=");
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
