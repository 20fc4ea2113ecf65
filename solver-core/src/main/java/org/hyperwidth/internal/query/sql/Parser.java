package org.hyperwidth.internal.query.sql;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.UnsupportedStatement;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.StoppedException;
import org.hyperwidth.internal.io.Limits;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Parses queries with JSqlParser, after some {@link Respellings}. If that fails, it tries {@link
 * Repairs} and {@link Blurs}.
 */
final class Parser {
  // The thorough mode is exponential in the nesting.
  private static final int THOROUGH_NESTING = 10;
  private static final int MOST_ROUNDS = 12;
  private static final Pattern PLAIN_STRING = Pattern.compile("'[\\w %.:,/+-]*+'");
  private static final Pattern PLAIN_WORD = Pattern.compile("(@@?)?[\\w$]++");

  /** Without a statement, it failed at the token in this place. */
  private record Attempt(Tokens tokens, @Nullable Statement statement, int place) {}

  private final Run run;
  private final Map<Catalog.View, Statement> views = new HashMap<>();
  private boolean mayBeThorough;

  Parser(Run run) {
    this.run = run;
  }

  /** A view is parsed only once, however many statements use it. */
  Statement parse(Catalog.View view) {
    return views.computeIfAbsent(view, unused -> parse(view.query));
  }

  Statement parse(Tokens query) {
    for (int at = 0; at < query.size(); at++) {
      if (query.has(at, "graph_table", "(")
          || query.has(at, "match_recognize", "(")
          || query.has(at, "positional", "join")) {
        throw query.from(at).error(query.get(at).text().toUpperCase(Locale.ROOT) + " is not read");
      }
    }
    mayBeThorough = depth(query) <= THOROUGH_NESTING;
    Attempt best = repaired(attempt(Respellings.always(query)));
    if (best.statement == null) {
      Attempt blurred =
          repaired(
              attempt(new Blurs(call -> attempt(call).statement != null).blurred(best.tokens)));
      if (blurred.statement != null) {
        return blurred.statement;
      }
      Token token = blurred.tokens.get(Math.min(blurred.place, blurred.tokens.size() - 1));
      throw new InputException(
          query.file(),
          Math.max(1, token.line()),
          "bad SQL: unexpected "
              + (blurred.place < blurred.tokens.size()
                  ? "'" + token.text() + "'"
                  : "end of the statement"));
    }
    return best.statement;
  }

  private Attempt repaired(Attempt first) {
    Attempt best = first;
    for (int round = 0; best.statement == null && round < MOST_ROUNDS; round++) {
      Attempt further = further(best);
      if (further == null) {
        break;
      }
      best = further;
    }
    return best;
  }

  private static int depth(Tokens query) {
    int depth = 0;
    int deepest = 0;
    for (Token token : query.list()) {
      depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
      deepest = Math.max(deepest, depth);
      if (depth > Limits.NESTING) {
        throw new InputException(
            query.file(), token.line(), "brackets nest deeper than the limit of " + Limits.NESTING);
      }
    }
    return deepest;
  }

  private @Nullable Attempt further(Attempt failed) {
    List<UnaryOperator<Tokens>> respellings = Repairs.near(failed.place);
    for (UnaryOperator<Tokens> respelling : respellings) {
      Tokens tokens = respelling.apply(failed.tokens);
      if (!tokens.equals(failed.tokens)) {
        Attempt next = attempt(tokens);
        if (next.statement != null
            || tokens.size() - next.place < failed.tokens.size() - failed.place) {
          return next;
        }
      }
    }
    return null;
  }

  private Attempt attempt(Tokens tokens) {
    Attempt plain = attempt(tokens, false);
    if (plain.statement != null || !mayBeThorough) {
      return plain;
    }
    Attempt thorough = attempt(tokens, true);
    return thorough.statement != null || thorough.place > plain.place ? thorough : plain;
  }

  private Attempt attempt(Tokens tokens, boolean thorough) {
    StringBuilder text = new StringBuilder();
    int[] columns = new int[tokens.size()];
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      String masked = masked(token);
      boolean gap =
          token.isSpaced()
              || (!masked.equals(token.text()) && tokens.get(at - 1).kind() != Token.Kind.SYMBOL)
              || (token.kind() == Token.Kind.WORD
                  && tokens.get(at - 1).kind() != Token.Kind.SYMBOL);
      text.append(gap ? " " : "");
      columns[at] = text.length() + 1;
      text.append(masked);
    }
    CCJSqlParser parser =
        new StoppableParser(text.toString(), run::checkpoint).withAllowComplexParsing(thorough);
    return run.interruptibly(
        () -> attempt(tokens, parser, columns), () -> parser.interrupted = true);
  }

  private static Attempt attempt(Tokens tokens, CCJSqlParser parser, int[] columns) {
    net.sf.jsqlparser.parser.Token culprit;
    try {
      net.sf.jsqlparser.parser.Token start = parser.token;
      Statement statement = parser.SingleStatement();
      culprit = parser.getToken(1);
      // No comment is left in the text, so what the parser skipped as one is part of the query.
      for (net.sf.jsqlparser.parser.Token next = start; next != null; next = next.next) {
        culprit = next.specialToken == null ? culprit : next.specialToken;
        // The parser saw a single line.
        next.beginLine = tokens.get(place(next, columns)).line();
      }
      if (culprit.kind == 0 && statement != null && !(statement instanceof UnsupportedStatement)) {
        return new Attempt(tokens, statement, tokens.size());
      }
    } catch (ParseException e) {
      culprit =
          e.currentToken == null || e.currentToken.next == null
              ? parser.token
              : e.currentToken.next;
    } catch (StoppedException e) {
      throw e;
    } catch (RuntimeException e) {
      culprit = parser.token.next == null ? parser.token : parser.token.next;
    }
    return new Attempt(
        tokens,
        null,
        culprit.kind == 0 && culprit.image != null ? tokens.size() : place(culprit, columns));
  }

  private static int place(net.sf.jsqlparser.parser.Token token, int[] columns) {
    int place = Arrays.binarySearch(columns, token.beginColumn);
    return Math.max(0, place >= 0 ? place : -place - 2);
  }

  private static String masked(Token token) {
    String text = token.text();
    boolean looksMasked = text.contains(Masks.PREFIX);
    return switch (token.kind()) {
      case QUOTED_NAME -> Masks.name(text);
      case WORD -> looksMasked || !PLAIN_WORD.matcher(text).matches() ? Masks.name(text) : text;
      case STRING ->
          looksMasked || !PLAIN_STRING.matcher(text).matches() ? Masks.string(text) : text;
      default -> text;
    };
  }
}
