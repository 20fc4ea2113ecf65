package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Splits a file into statements without parsing them. Routines are set apart, and rows of data
 * dropped.
 */
final class Script {
  private static final Pattern LIKE_MYSQL =
      sign("^/\\*!\\d|\\)\\s*+engine\\s*+=|\\b(from|into|table|join)\\s++`|\\w\\\\'[a-z]");
  private static final Set<String> ROUTINES =
      Set.of("function", "procedure", "proc", "trigger", "event", "package", "rule", "macro");
  private static final Set<String> OBJECTS =
      Set.of(
          "table",
          "view",
          "index",
          "schema",
          "database",
          "type",
          "sequence",
          "domain",
          "role",
          "user",
          "as",
          "on");
  // These follow END, and close what no BEGIN or CASE has opened.
  private static final Set<String> LOOPS = Set.of("if", "loop", "while", "repeat", "for");

  // Elsewhere, # starts a comment.
  private static final Pattern TEMPORARY_TABLE =
      sign(
          "\\b(from|into|table|join|update|exists)[\\s\\h]++##?[\\p{L}_@]|,\\h*+##?[\\p{L}_]|,[\\s\\h]*+(?<name>#\\w++)(?!\\.)(?=(?s:.{0,5000}?)\\k<name>\\.)");
  private static final Pattern ENGINE = sign("\\)\\s*+engine\\s*+=");

  /** What is skipped is routines, the commands of clients and the macros of templates. */
  record Split(List<Tokens> statements, List<Tokens> skipped) {}

  private final Source source;
  private final Flavour flavour;
  private final Lexer lexer;
  private final Breaks breaks;
  private final List<Tokens> skipped = new ArrayList<>();
  private final boolean hasBatches;
  private final List<Tokens> statements = new ArrayList<>();
  private List<Token> current = new ArrayList<>();
  private boolean isClassified;
  private boolean isRoutine;
  private int brackets;
  private int blocks;

  private Script(Source source, Flavour flavour, boolean hasBackslashEscapes) {
    this.flavour = flavour;
    breaks = new Breaks(hasBackslashEscapes);
    this.source = source;
    lexer =
        new Lexer(
            source,
            flavour,
            hasBackslashEscapes,
            !hasBackslashEscapes && source.text.contains("#") && shows(source, TEMPORARY_TABLE));
    hasBatches =
        Pattern.compile("(?im)^\\h*go\\h*(--.*)?$|;\\s*+^/\\h*$").matcher(source.text).find();
  }

  /**
   * A sign of a dialect counts for nothing in a comment, or in one of PostgreSQL's strings with
   * escapes.
   */
  private static Pattern sign(String pattern) {
    return Pattern.compile(
        "(?im)(?<sign>"
            + pattern
            + ")|(--|^\\h*+#)[^\\n]*+|/\\*(?s:.*?)(\\*/|\\z)|\\be'(\\\\.|[^'\\\\])*+'");
  }

  private static boolean shows(Source source, Pattern sign) {
    Matcher found = sign.matcher(source.text);
    while (found.find()) {
      if (found.group("sign") != null) {
        return true;
      }
    }
    return false;
  }

  /** Dialects differ on a backslash in a string, so the likelier reading goes first. */
  static Split split(Source source, Flavour flavour) {
    boolean escapes = shows(source, flavour.guesses() ? LIKE_MYSQL : ENGINE);
    try {
      return new Script(source, flavour, escapes).split();
    } catch (InputException likelier) {
      try {
        return new Script(source, flavour, !escapes).split();
      } catch (InputException alsoFailed) {
        likelier.addSuppressed(alsoFailed);
        throw likelier;
      }
    }
  }

  private Split split() {
    for (Token token = lexer.next(); token != null; token = lexer.next()) {
      WorkerThread.checkpoint();
      if (current.isEmpty() && token.is("delimiter")) {
        String delimiter = lexer.restOfLine().strip();
        lexer.delimiter = delimiter.isEmpty() ? ";" : delimiter;
      } else if (current.isEmpty()
          && (token.is(".")
              || token.is(":")
              || token.is("rem")
              || token.is("prompt")
              || token.is("spool"))) {
        String command = lexer.restOfLine();
        lexer.unread.addAll(
            token.is(".") ? List.of(token.with(Token.Kind.STRING, "." + command)) : List.of());
      } else if (token.kind() == Token.Kind.BATCH_END
          || (token.kind() == Token.Kind.DELIMITER && !isInBody())
          || (token.is(";") && !isRoutine && brackets == 0)) {
        finish();
      } else {
        add(token);
      }
    }
    if (isRoutine && blocks > 0 && !hasBatches) {
      throw new Tokens(source.name, flavour, current)
          .error("the routine has a BEGIN without an END");
    }
    finish();
    lexer.unread.forEach(
        command -> skipped.add(new Tokens(source.name, flavour, List.of(command))));
    return new Split(statements, skipped);
  }

  private boolean isInBody() {
    return isRoutine && lexer.delimiter.equals(";") && (hasBatches || blocks > 0 || brackets > 0);
  }

  private void add(Token token) {
    Token last = current.isEmpty() ? Token.NONE : current.get(current.size() - 1);
    if (token.is("create") && !isRoutine && brackets == 0 && token.line() > last.line()) {
      // Some scripts have no delimiters.
      finish();
    }
    current.add(token);
    brackets += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    String word = last.is(".") ? "" : token.word();
    if (!isClassified && (ROUTINES.contains(word) || OBJECTS.contains(word))) {
      isClassified = true;
      isRoutine =
          ROUTINES.contains(word)
              && (current.get(0).is("create") || (current.get(0).is("alter") && hasBatches));
    }
    if (word.equals("begin") || (word.equals("case") && !last.is("end"))) {
      blocks++;
    } else if (word.equals("end")) {
      blocks--;
    } else if (last.is("end") && LOOPS.contains(word)) {
      blocks++;
    }
  }

  private void finish() {
    Tokens statement = new Tokens(source.name, flavour, current);
    if (statement.has(0, "copy") && statement.find("from", "stdin") >= 0) {
      lexer.skipData();
    }
    if (isRoutine) {
      skipped.add(statement);
    } else if (!isData(statement)
        || statement.get(statement.size() - 1).line() > statement.line()) {
      breaks.split(statement).stream().filter(piece -> !isData(piece)).forEach(statements::add);
    }
    current = new ArrayList<>();
    isClassified = false;
    isRoutine = false;
    brackets = 0;
    blocks = 0;
  }

  private static boolean isData(Tokens statement) {
    return statement.isAny(0, "insert|replace")
        && IntStream.range(0, statement.size())
            .noneMatch(at -> statement.isAny(at, "select|from|exec|execute"));
  }
}
