package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Other ways to write a query, for dialects that the parser does not know. None changes a join. */
final class Respellings {
  // Taken for a name, one of these could turn a clause into an alias.
  private static final Set<String> RESERVED =
      Set.of(
          "select",
          "from",
          "where",
          "group",
          "by",
          "having",
          "order",
          "join",
          "inner",
          "left",
          "right",
          "full",
          "cross",
          "outer",
          "natural",
          "semi",
          "anti",
          "asof",
          "positional",
          "on",
          "using",
          "and",
          "or",
          "not",
          "in",
          "is",
          "null",
          "as",
          "case",
          "when",
          "then",
          "else",
          "end",
          "union",
          "intersect",
          "except",
          "all",
          "distinct",
          "exists",
          "between",
          "like",
          "with",
          "limit",
          "lateral",
          "into",
          "set",
          "qualify",
          "true",
          "false");
  private static final Set<String> UNITS =
      Set.of(
          "year", "years", "month", "months", "day", "days", "hour", "hours", "minute", "minutes",
          "second", "seconds");

  private static final Set<String> SET_OPERATORS = Set.of("union", "intersect", "except", "minus");
  private static final Set<String> ENDINGS = Set.of("order", "limit", "offset", "fetch");

  private Respellings() {}

  /**
   * Marks the words that can be nothing but names, rewords joins that it would take for an alias,
   * and turns == into =.
   */
  static Tokens always(Tokens query) {
    Tokens named = asNames(query, at -> isCertainName(query, at));
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < named.size(); at++) {
      Token token = named.get(at);
      boolean isAnti = named.has(at, "anti", "join");
      if ((isAnti || named.has(at, "semi", "join"))
          && !named.has(at - 1, "left")
          && !named.has(at - 1, "right")) {
        tokens.add(token.with(Token.Kind.WORD, "LEFT"));
      }
      if (!named.has(at - 1, "=", "=") || token.isSpaced()) {
        tokens.add(isAnti ? token.with(Token.Kind.WORD, "OUTER") : withKnownOperator(token));
      }
    }
    return new Tokens(query.file(), tokens);
  }

  /** The parser would take two slashes for a comment, and two tildes for two operators. */
  private static Token withKnownOperator(Token token) {
    if (token.kind() != Token.Kind.SYMBOL || !token.text().contains("~~")) {
      return token.is("//") ? token.with(Token.Kind.SYMBOL, "/") : token;
    }
    return token.with(
        Token.Kind.SYMBOL,
        (token.text().startsWith("!") ? " NOT " : " ")
            + (token.text().endsWith("*") ? "ILIKE " : "LIKE "));
  }

  private static boolean isCertainName(Tokens query, int at) {
    boolean isQualified =
        (query.has(at + 1, ".") && !query.get(at + 1).isSpaced()) || query.has(at - 1, ".");
    boolean isAlias =
        query.has(at - 1, "as") && (query.has(at + 1, ",") || query.has(at + 1, "from"));
    return query.get(at).kind() == Token.Kind.WORD
        && !query.has(at + 1, "(")
        && (isQualified || isAlias);
  }

  private static Tokens asNames(Tokens query, IntPredicate isName) {
    return new Tokens(
        query.file(),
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
    all.add(Respellings::withBareFirstArms);
    all.add(Respellings::withIntervals);
    all.add(query -> withNames(query, wordsUsedAsNames(query)));
    for (int offset : new int[] {0, 1, -1, 2}) {
      all.add(query -> withNames(query, Set.of(query.get(place + offset).word())));
    }
    return all;
  }

  private static Set<String> wordsUsedAsNames(Tokens query) {
    return query.list().stream()
        .filter(token -> token.kind() == Token.Kind.QUOTED_NAME)
        .map(token -> Name.of(token.text()).key())
        .collect(Collectors.toSet());
  }

  private static Tokens withNames(Tokens query, Set<String> words) {
    return asNames(
        query,
        at -> {
          Token token = query.get(at);
          return token.kind() == Token.Kind.WORD
              && words.contains(token.word())
              && !RESERVED.contains(token.word())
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
      Tokens now = new Tokens(query.file(), tokens);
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
    return new Tokens(query.file(), tokens);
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
        token = new Token(token.kind(), token.text(), token.line(), true);
      }
      tokens.add(token);
    }
    return new Tokens(query.file(), tokens);
  }
}
