package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.jsqlparser.statement.Statement;

/** Other ways to write a query, for dialects that the parser does not know. None changes a join. */
final class Respellings {
  private static final String AFTER_FROM =
      "select|where|group|having|window|qualify|order|limit|offset|union|intersect|except";
  private static final String AFTER_IS =
      "not|null|true|false|unknown|distinct|json|of|normalized|document|nan|empty|missing|infinite";

  private final Tokens query;
  private final BitSet tablePlaces = new BitSet();
  private final List<Token> out = new ArrayList<>();

  private Respellings(Tokens query) {
    this.query = query;
  }

  /** Applies those that every query gets. */
  static Tokens always(Tokens query) {
    return new Respellings(faithful(query)).loose();
  }

  /** Tells whether a statement prints as its text reads, so that nothing was lost or changed. */
  static boolean isFaithful(Tokens query, Statement parsed) {
    return !IntStream.range(0, query.size())
            .anyMatch(
                at ->
                    query.has(at, "(", "+", ")")
                        || (query.get(at).kind() == Token.Kind.STRING
                            && query.get(at + 1).kind() == Token.Kind.STRING))
        && faithful(query)
            .toString()
            .replaceAll("\\s+", "")
            .equalsIgnoreCase(Masks.restore(parsed).replaceAll("\\s+", ""));
  }

  /** These keep the meaning whole: FROM first, a last comma, ==, and IS between two values. */
  private static Tokens faithful(Tokens given) {
    Tokens query = given.with(selectFirst(given));
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < query.size(); at++) {
      Token token = query.get(at);
      boolean isLastComma =
          token.is(",")
              && query.isAny(at + 1, "from|having|order|limit|qualify")
              && (query.has(at + 1, "from") || query.flavour().guesses());
      if (token.is("is")
          && !query.isAny(query.after(at + 1, "not"), AFTER_IS)
          && query.get(at - 1).endsAValue()) {
        int operand = query.after(at + 1, "not");
        Stream.of(operand > at + 1 ? "IS DISTINCT FROM" : "IS NOT DISTINCT FROM")
            .flatMap(words -> Stream.of(words.split(" ")))
            .map(token::beside)
            .forEach(tokens::add);
        at = operand - 1;
      } else if (!isLastComma && (!query.has(at - 1, "=", "=") || token.isSpaced())) {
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

  /** These lose what has no bearing on the joins. */
  private Tokens loose() {
    findTablePlaces();
    int at = 0;
    while (at < query.size()) {
      at = respell(at);
    }
    return query.with(out);
  }

  private void findTablePlaces() {
    // For each open bracket, whether it holds a SELECT, and whether that is in its FROM.
    BitSet isQuery = new BitSet();
    BitSet isInFrom = new BitSet();
    int depth = 0;
    isQuery.set(0);
    for (int at = 0; at < query.size() && depth >= 0; at++) {
      if (query.has(at, "(") || query.has(at, "[")) {
        isInFrom.set(++depth, tablePlaces.get(at));
        isQuery.clear(depth);
        tablePlaces.set(at + 1, isInFrom.get(depth));
      } else if (query.has(at, ")") || query.has(at, "]")) {
        depth--;
      } else if (query.isAny(at, AFTER_FROM + "|set") && !query.has(at - 1, "with")) {
        isQuery.set(depth, isQuery.get(depth) || query.has(at, "select"));
        isInFrom.clear(depth);
      } else if (query.has(at, "from")
          && isQuery.get(depth)
          && !(query.has(at - 1, "distinct") && query.isAny(at - 2, "is|not"))) {
        isInFrom.set(depth);
        tablePlaces.set(at + 1);
      } else if (query.isAny(at, "join|into|update")
          || (query.has(at, ",") && isInFrom.get(depth))) {
        tablePlaces.set(at + 1);
      }
    }
  }

  /** Writes what starts here, and returns the place after it. */
  private int respell(int at) {
    Token token = query.get(at);
    int dashed = tablePlaces.get(at) ? endOfDashedName(at) : at;
    if (dashed > at + 1) {
      out.add(token.with(Token.Kind.QUOTED_NAME, query.between(at, dashed).toString()));
      return dashed;
    } else if (tablePlaces.get(at)
        && token.is("only")
        && query.get(at + 1).isName()
        && query.get(at + 1).endsAValue()) {
      return at + 1;
    } else if (query.has(at, "indexed", "by") || query.has(at, "not", "indexed")) {
      return token.is("not") ? at + 2 : at + 3;
    } else if (query.has(at, "with", "offset") && !query.has(at + 2, "as", "(")) {
      int alias = query.after(at + 2, "as");
      return query.get(alias).isName() && query.get(alias).endsAValue() ? alias + 1 : alias;
    } else if (query.has(at - 1, "over", "(")
        && query.get(at + 1).isName()
        && query.has(at + 2, ")")) {
      out.add(query.get(at + 1));
      return at + 3;
    } else if (query.has(at - 1, "*", "exclude") && query.get(at + 1).isName()) {
      Collections.addAll(out, token, token.beside("("), query.get(at + 1), token.beside(")"));
      return at + 2;
    }
    boolean isAnti = query.has(at, "anti", "join");
    if ((isAnti || query.has(at, "semi", "join")) && !query.isAny(at - 1, "left|right")) {
      out.add(token.beside("LEFT"));
    } else if (query.has(at, "not", "null") && query.get(at - 1).endsAValue()) {
      out.add(token.beside("IS"));
    }
    out.add(
        isAnti
            ? token.beside("OUTER")
            : isCertainName(at) ? token.with(Token.Kind.QUOTED_NAME, token.text()) : operator(at));
    return at + 1;
  }

  /** BigQuery allows dashes in the name of a project. */
  private int endOfDashedName(int start) {
    int at = start + 1;
    while (query.has(at, "-") && !query.get(at).isSpaced() && !query.get(at + 1).isSpaced()) {
      at += 2;
    }
    return query.get(start).kind() == Token.Kind.WORD && query.has(at, ".") ? at : start;
  }

  /** The parser would take two slashes for a comment, and two tildes for two operators. */
  private Token operator(int at) {
    Token token = query.get(at);
    if (token.is("glob")
        && (query.get(at - 1).endsAValue() || query.has(at - 1, "not"))
        && query.get(at + 1).endsAValue()) {
      return token.beside("LIKE");
    } else if (token.kind() != Token.Kind.SYMBOL || !token.text().contains("~~")) {
      return token.is("//") ? token.beside("/") : token;
    }
    return token.with(
        Token.Kind.SYMBOL,
        (token.text().startsWith("!") ? " NOT " : " ")
            + (token.text().endsWith("*") ? "ILIKE " : "LIKE "));
  }

  private boolean isCertainName(int at) {
    Token token = query.get(at);
    boolean isQualified =
        (query.has(at + 1, ".") && !query.get(at + 1).isSpaced()) || query.has(at - 1, ".");
    boolean isAlias =
        query.has(at - 1, "as") && (query.has(at + 1, ",") || query.has(at + 1, "from"));
    boolean isVariable = token.text().startsWith("@") && tablePlaces.get(at);
    return token.kind() == Token.Kind.WORD
        && (isVariable || (!query.has(at + 1, "(") && (isQualified || isAlias)));
  }
}
