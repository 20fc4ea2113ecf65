package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Respellings that are tried only where a parse has failed, since each may spoil another query. */
final class Repairs {
  private static final Set<String> UNITS =
      Set.of(
          "year", "years", "month", "months", "day", "days", "hour", "hours", "minute", "minutes",
          "second", "seconds");

  private static final Set<String> SET_OPERATORS = Set.of("union", "intersect", "except", "minus");
  private static final Set<String> ENDINGS = Set.of("order", "limit", "offset", "fetch");

  private Repairs() {}

  private static Tokens asNames(Tokens query, IntPredicate isName) {
    return query.with(
        IntStream.range(0, query.size())
            .mapToObj(
                at ->
                    isName.test(at)
                        ? query.get(at).with(Token.Kind.QUOTED_NAME, query.get(at).text())
                        : query.get(at))
            .toList());
  }

  /** Returns what may help a parse that failed at this place, the likeliest first. */
  static List<UnaryOperator<Tokens>> near(int place) {
    List<UnaryOperator<Tokens>> all = new ArrayList<>();
    all.add(query -> withSimplerOperator(query, place));
    all.add(query -> withBracketedTest(query, place));
    all.add(Repairs::withBareFirstArms);
    all.add(Repairs::withIntervals);
    all.add(query -> withNames(query, wordsUsedAsNames(query)));
    for (int offset : new int[] {0, 1, -1, 2}) {
      all.add(query -> withNames(query, Set.of(query.get(place + offset).word())));
    }
    return all;
  }

  /** IS TRUE adds nothing to a condition, and it makes no difference which arithmetic is done. */
  private static Tokens withSimplerOperator(Tokens query, int place) {
    for (int at = place - 1; at <= place; at++) {
      int length =
          query.has(at, "is", "true")
              ? 2
              : query.has(at, "*", "*") || query.has(at, "-", "-") ? 1 : 0;
      if (length > 0) {
        return query.with(
            Stream.concat(
                    query.between(0, at).list().stream(), query.from(at + length).list().stream())
                .toList());
      }
    }
    return query;
  }

  /** The parser takes no test of a test, as in {@code a = b IS NULL}. */
  private static Tokens withBracketedTest(Tokens query, int place) {
    if (Stream.of("is", "=", "<", ">", "!").noneMatch(query.get(place)::is)) {
      return query;
    }
    int start = place;
    for (int depth = 0; start > 0; start--) {
      Token before = query.get(start - 1);
      depth +=
          before.is(")") || before.is("end") ? 1 : before.is("(") || before.is("case") ? -1 : 0;
      if (depth < 0
          || (depth == 0
              && (before.is(",")
                  || query.isAny(start - 1, "select|where|on|having|and|or|when|then|else|by")))) {
        break;
      }
    }
    List<Token> tokens = new ArrayList<>(query.list());
    tokens.add(place, query.get(place).beside(")"));
    tokens.add(query.after(start, "not"), query.get(start).beside("("));
    return query.with(tokens);
  }

  private static Set<String> wordsUsedAsNames(Tokens query) {
    return query.list().stream()
        .filter(token -> token.kind() == Token.Kind.QUOTED_NAME)
        .map(token -> query.flavour().name(token.text()).key())
        .collect(Collectors.toSet());
  }

  private static Tokens withNames(Tokens query, Set<String> words) {
    return asNames(
        query,
        at -> {
          Token token = query.get(at);
          return token.kind() == Token.Kind.WORD
              && words.contains(token.word())
              && !Keywords.isReserved(token.word())
              && query.get(at + 1).kind() != Token.Kind.STRING
              && query.get(at - 1).kind() != Token.Kind.STRING
              && !query.has(at - 2, "extract", "(")
              && !(query.has(at + 1, "(")
                  && !query.has(at - 1, "with")
                  && !query.has(at - 1, "as"));
        });
  }

  /** The parser looks only so far ahead to tell a bracketed union from a bracketed join. */
  private static Tokens withBareFirstArms(Tokens query) {
    List<Token> tokens = new ArrayList<>(query.list());
    for (int at = query.size() - 1; at > 0; at--) {
      Tokens now = query.with(tokens);
      int end = now.has(at - 1, "(", "(") ? now.closer(at) : -2;
      if (SET_OPERATORS.contains(now.get(end + 1).word())) {
        Tokens arm = now.inside(at);
        Token opener = now.get(at);
        if (arm.find(0, place -> ENDINGS.contains(arm.get(place).word())) < 0) {
          tokens.remove(end);
          tokens.remove(at);
        } else {
          tokens.addAll(
              at,
              List.of(
                  opener.with(Token.Kind.WORD, "SELECT"),
                  opener.with(Token.Kind.SYMBOL, "*"),
                  opener.with(Token.Kind.WORD, "FROM")));
        }
      }
    }
    return query.with(tokens);
  }

  /** Turns {@code + 14 days} into {@code + INTERVAL 14 days}. */
  private static Tokens withIntervals(Tokens query) {
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < query.size(); at++) {
      Token token = query.get(at);
      if (token.kind() == Token.Kind.NUMBER
          && UNITS.contains(query.get(at + 1).word())
          && (query.has(at - 1, "+") || query.has(at - 1, "-"))) {
        tokens.add(token.with(Token.Kind.WORD, "INTERVAL"));
        token = new Token(token.kind(), token.text(), token.line(), true, token.start());
      }
      tokens.add(token);
    }
    return query.with(tokens);
  }
}
