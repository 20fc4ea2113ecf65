package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.jsqlparser.statement.Statement;

/**
 * The spellings that the parser lacks and that mean exactly what another does, so that a plan may
 * use the other.
 */
final class Synonyms {
  static final String AFTER_FROM =
      "select|where|group|having|window|qualify|order|limit|offset|union|intersect|except";
  private static final String AFTER_IS =
      "not|null|true|false|unknown|distinct|json|of|normalized|document|nan|empty|missing|infinite";

  private Synonyms() {}

  /** Tells whether a statement prints as its text reads, so that nothing was lost or changed. */
  static boolean isFaithful(Tokens query, Statement parsed) {
    return !IntStream.range(0, query.size())
            .anyMatch(
                at ->
                    query.has(at, "(", "+", ")")
                        || (query.get(at).kind() == Token.Kind.STRING
                            && query.get(at + 1).kind() == Token.Kind.STRING))
        && plain(query)
            .toString()
            .replaceAll("\\s+", "")
            .equalsIgnoreCase(Masks.restore(parsed).replaceAll("\\s+", ""));
  }

  /** They are FROM first, a last comma, idle words, ==, and IS between two values. */
  static Tokens plain(Tokens given) {
    Tokens query = given.with(selectFirst(given));
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < query.size(); at++) {
      Token token = query.get(at);
      boolean isIdle =
          (token.is(",")
                  && (query.isAny(at + 1, "from|having|order|limit|qualify")
                      || query.has(at + 1, ")")))
              || query.has(at - 1, "natural", "inner")
              || (query.has(at - 1, "select", "all")
                  && query.get(at + 1).isName()
                  && !query.isAny(at + 1, "from|as"));
      if (token.is("is")
          && !query.isAny(query.after(at + 1, "not"), AFTER_IS)
          && query.get(at - 1).endsAValue()) {
        int operand = query.after(at + 1, "not");
        Stream.of(operand > at + 1 ? "IS DISTINCT FROM" : "IS NOT DISTINCT FROM")
            .flatMap(words -> Stream.of(words.split(" ")))
            .map(token::beside)
            .forEach(tokens::add);
        at = operand - 1;
      } else if (!isIdle && (!query.has(at - 1, "=", "=") || token.isSpaced())) {
        tokens.add(token);
      }
    }
    return query.with(tokens);
  }

  /** Puts the select list before a FROM that opens a query, as one may in DuckDB. */
  private static List<Token> selectFirst(Tokens query) {
    List<Token> tokens = new ArrayList<>();
    boolean isOpened = false;
    for (int at = 0; at < query.size(); at++) {
      Token token = query.get(at);
      if (token.is("from")
          && !isOpened
          && (at == 0
              || query.isAny(0, "with|insert")
              || query.isAny(at - 1, "union|all|intersect|except|name"))) {
        int end = next(query, at + 1);
        int afterList = query.has(end, "select") ? next(query, end + 1) : end;
        tokens.addAll(
            afterList > end
                ? selectFirst(query.between(end, afterList))
                : List.of(token.beside("SELECT"), token.beside("*")));
        tokens.add(token.beside("FROM"));
        tokens.addAll(selectFirst(query.between(at + 1, end)));
        at = afterList - 1;
        isOpened = true;
      } else if (token.is("(")) {
        int closer = query.closer(at);
        tokens.add(token);
        tokens.addAll(
            query.isAny(at - 1, "trim") ? query.inside(at).list() : selectFirst(query.inside(at)));
        at = closer - 1;
      } else {
        tokens.add(token);
        isOpened =
            query.isAny(at, "select|delete|update|values")
                || (isOpened
                    && !(query.isAny(at, "union|intersect|except") && !query.has(at - 1, "*")));
      }
    }
    return tokens;
  }

  private static int next(Tokens query, int start) {
    int end =
        query.find(
            start,
            at ->
                query.isAny(at, AFTER_FROM) && !query.has(at - 1, "*") && !query.has(at - 1, "."));
    return end < 0 ? query.size() : end;
  }
}
