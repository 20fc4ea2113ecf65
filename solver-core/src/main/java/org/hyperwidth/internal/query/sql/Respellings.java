package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Other ways to write a query, for dialects that the parser does not know. None changes a join. */
final class Respellings {

  private static final List<String> IDLE =
      List.of("indexed by _", "not indexed", "lock in share mode");

  private final Tokens query;
  private final BitSet tablePlaces = new BitSet();
  private final List<Token> out = new ArrayList<>();

  private Respellings(Tokens query) {
    this.query = query;
  }

  /** Applies those that every query gets. */
  static Tokens always(Tokens query) {
    return new Respellings(Synonyms.plain(query)).loose();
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
      } else if (query.isAny(at, Synonyms.AFTER_FROM + "|set") && !query.has(at - 1, "with")) {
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
    } else if (afterIdle(at) > at) {
      return afterIdle(at);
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

  /** Returns the place after a hint or an option that starts here, or else the same place. */
  private int afterIdle(int at) {
    if (query.has(at, "format") && at + 2 == query.size() && query.get(at - 1).endsAValue()) {
      return query.size();
    }
    for (String phrase : IDLE) {
      String[] words = phrase.split(" ", -1);
      if (IntStream.range(0, words.length)
          .allMatch(i -> words[i].equals("_") || query.has(at + i, words[i]))) {
        return at + words.length;
      }
    }
    boolean isHint =
        query.has(at, "(", "nolock", ")")
            && !query.has(at - 1, "with")
            && query.get(at - 1).endsAValue();
    boolean isPart =
        (query.has(at, "partition", "(") && tablePlaces.get(at - 1))
            || (query.has(at, "top", "(") && query.isAny(at - 1, "delete|update|insert"));
    boolean isSpare =
        (query.has(at - 1, "delete", "from") && query.has(at + 2, "from"))
            || (query.has(at - 1, "into")
                && query.isAny(at, "temp|temporary")
                && !query.isAny(at + 1, "from|select|values")
                && query.get(at + 1).isName());
    return isHint
        ? at + 3
        : isPart
            ? query.closer(at + 1) + 1
            : isSpare
                ? at + 1
                : query.has(at - 2, "delete") && query.has(at, ".", "*") ? at + 2 : at;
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
