package org.hyperwidth.internal.query.sql;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.parser.StringProvider;
import net.sf.jsqlparser.parser.feature.Feature;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.UnsupportedStatement;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.StoppedException;
import org.hyperwidth.internal.io.Limits;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Parses one query with JSqlParser. If that fails, it tries again with some {@link Respellings}.
 */
final class Parser {
  // The thorough mode is exponential in the nesting.
  private static final int THOROUGH_NESTING = 10;
  private static final int MOST_ROUNDS = 12;
  private static final Pattern PLAIN_STRING = Pattern.compile("'[\\w %.:,/+-]*+'");
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w$]++");

  /** Without a statement, it failed at the token in this place. */
  private record Attempt(Tokens tokens, @Nullable Statement statement, int place) {}

  private final Run run;
  private final boolean mayBeThorough;

  private Parser(Run run, boolean mayBeThorough) {
    this.run = run;
    this.mayBeThorough = mayBeThorough;
  }

  /** Lines in the result count from the first line of the query. */
  static Statement parse(Tokens query, Run run) {
    for (int at = 0; at < query.size(); at++) {
      if (query.has(at, "graph_table", "(")
          || query.has(at, "match_recognize", "(")
          || query.has(at, "positional", "join")) {
        throw query.from(at).error(query.get(at).text().toUpperCase(Locale.ROOT) + " is not read");
      }
    }
    Parser parser = new Parser(run, depth(query) <= THOROUGH_NESTING);
    Attempt best = parser.attempt(Respellings.always(query));
    for (int round = 0; best.statement == null && round < MOST_ROUNDS; round++) {
      Attempt further = parser.further(best);
      if (further == null) {
        break;
      }
      best = further;
    }
    if (best.statement == null) {
      Token token = best.tokens.get(Math.min(best.place, best.tokens.size() - 1));
      throw new InputException(
          query.file(),
          Math.max(1, token.line()),
          "bad SQL: unexpected "
              + (best.place < best.tokens.size()
                  ? "'" + token.text() + "'"
                  : "end of the statement"));
    }
    return best.statement;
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
    List<UnaryOperator<Tokens>> respellings = Respellings.near(failed.place);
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
    // For each token its line in the upper half, and its column in the lower.
    long[] starts = new long[tokens.size()];
    int line = tokens.line();
    int lineStart = 0;
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      for (; line < token.line(); line++) {
        // The parser takes two empty lines for the end of a statement.
        lineStart = text.append(" \n").length();
      }
      String masked = masked(token);
      boolean gap =
          token.isSpaced()
              || (!masked.equals(token.text()) && tokens.get(at - 1).kind() != Token.Kind.SYMBOL)
              || (token.kind() == Token.Kind.WORD
                  && tokens.get(at - 1).kind() != Token.Kind.SYMBOL);
      text.append(gap ? " " : "");
      starts[at] =
          (long) (line - tokens.line() + 1) << Integer.SIZE | (text.length() - lineStart + 1);
      text.append(masked);
    }
    CCJSqlParser parser =
        new StoppableParser(text.toString(), run).withAllowComplexParsing(thorough);
    return run.interruptibly(
        () -> attempt(tokens, parser, starts), () -> parser.interrupted = true);
  }

  private static Attempt attempt(Tokens tokens, CCJSqlParser parser, long[] starts) {
    net.sf.jsqlparser.parser.Token culprit;
    try {
      net.sf.jsqlparser.parser.Token start = parser.token;
      Statement statement = parser.SingleStatement();
      culprit = parser.getToken(1);
      // No comment is left in the text, so what the parser skipped as one is part of the query.
      for (net.sf.jsqlparser.parser.Token next = start; next != null; next = next.next) {
        culprit = next.specialToken == null ? culprit : next.specialToken;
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
    long position = (long) culprit.beginLine << Integer.SIZE | culprit.beginColumn;
    int place = Arrays.binarySearch(starts, position);
    return new Attempt(
        tokens,
        null,
        culprit.kind == 0 && culprit.image != null
            ? tokens.size()
            : Math.max(0, place >= 0 ? place : -place - 2));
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

  /** The parser's own flag only cuts some choices short. It also asks for options all the time. */
  private static final class StoppableParser extends CCJSqlParser {
    private final Run run;

    StoppableParser(String text, Run run) {
      super(new StringProvider(text));
      this.run = run;
    }

    @Override
    public boolean getAsBoolean(Feature feature) {
      run.checkpoint();
      return super.getAsBoolean(feature);
    }
  }
}
