package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Dialects differ most in what they write between the brackets of a call. Where the parser refuses
 * that, this keeps only the names, calls and subqueries in there. They are all that bears on joins.
 */
record Blurs(Predicate<Tokens> parses) {
  /** The function that holds what is kept. It is never taken for a constant. */
  static final String BLURRED = "unread";

  private static final String BEFORE_NO_CALL =
      "over|values|top|filter|within|apply|table|partition|pivot|unpivot|recursive|materialized|any|some|replace|exclude|conflict|insert|offset|interval|struct";

  /** Blurs from the inside out, and no more than it must. */
  Tokens blurred(Tokens text) {
    List<Token> out = new ArrayList<>();
    for (int at = 0; at < text.size(); at++) {
      Token token = text.get(at);
      int closer = text.closer(at);
      out.add(token);
      if (closer > at && closer < text.size()) {
        Tokens inside = blurred(text.inside(at));
        Token before = text.get(at - 1);
        boolean isCall = token.is("(") && isCall(text, at - 1) && !inside.isAny(0, "select|with");
        boolean isSubscript = token.is("[");
        if ((isCall || isSubscript)
            && !parses.test(
                text.with(
                    probe(
                        isCall ? before : token.beside(BLURRED),
                        token,
                        inside,
                        text.get(closer))))) {
          inside = text.with(call(token, operands(inside)));
          if (isCall
              && Stream.of(before)
                  .noneMatch(
                      name ->
                          parses.test(
                              text.with(
                                  probe(
                                      name,
                                      token,
                                      text.with(call(token, List.of())),
                                      text.get(closer)))))) {
            out.set(out.size() - 2, before.with(Token.Kind.QUOTED_NAME, before.text()));
          }
        }
        out.addAll(inside.list());
        at = closer - 1;
      }
    }
    return text.with(out);
  }

  private static boolean isCall(Tokens text, int name) {
    return text.get(name).isName()
        && (text.isAny(name, "left|right")
            || (text.isAny(name, "replace|struct")
                && !text.has(name - 1, "*")
                && !text.has(name - 1, ")"))
            || !(Keywords.isReserved(text.get(name).word()) || text.isAny(name, BEFORE_NO_CALL)))
        && !text.isAny(name - 1, "into|with|recursive")
        && !(text.get(name - 1).endsAValue() || text.has(name - 1, "as"));
  }

  private static List<Token> probe(Token name, Token opener, Tokens inside, Token closer) {
    List<Token> probe = new ArrayList<>(List.of(name.beside("SELECT"), name, opener));
    probe.addAll(inside.list());
    probe.add(closer);
    return probe;
  }

  private static List<Token> call(Token at, List<List<Token>> operands) {
    List<Token> call =
        new ArrayList<>(
            List.of(
                at.beside(BLURRED), at.beside("("), at.beside("0").with(Token.Kind.NUMBER, "0")));
    for (List<Token> operand : operands) {
      call.add(at.beside(","));
      call.addAll(operand);
    }
    call.add(at.beside(")"));
    return call;
  }

  private static List<List<Token>> operands(Tokens inside) {
    List<List<Token>> operands = new ArrayList<>();
    for (int at = 0; at < inside.size(); at++) {
      int end = at + 1;
      while (inside.has(end, ".") && inside.get(end + 1).isName()) {
        end += 2;
      }
      Token token = inside.get(at);
      if (token.is("(") && inside.isAny(at + 1, "select|with")) {
        end = inside.closer(at) + 1;
        operands.add(inside.between(at, end).list());
      } else if (token.is("select")) {
        throw inside.from(at).error("bad SQL: unexpected 'SELECT'");
      } else if (token.is("over")) {
        operands.add(
            Stream.concat(
                    call(token, List.of()).stream(), Stream.of("OVER", "(", ")").map(token::beside))
                .toList());
      } else if (inside.has(end, "(") && isCall(inside, end - 1)) {
        end = inside.closer(end) + 1;
        operands.add(inside.between(at, end).list());
      } else if (token.isName()
          && !Keywords.isReserved(token.word())
          && (end > at + 1 || !inside.get(at - 1).endsAValue())
          && !inside.has(at - 1, "as")
          && !inside.has(at - 1, ":")
          && !inside.has(end, "=", ">")
          && !inside.has(end, "(")) {
        operands.add(
            inside.between(at, end).list().stream()
                .map(part -> part.isName() ? part.with(Token.Kind.QUOTED_NAME, part.text()) : part)
                .toList());
      } else {
        end = at + 1;
      }
      at = end - 1;
    }
    return operands;
  }
}
