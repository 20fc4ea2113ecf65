package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.tree.Flavour;
import org.jspecify.annotations.Nullable;

/** Cuts SQL of any usual dialect into tokens, and skips comments and the commands of clients. */
final class Lexer {
  private static final Pattern BATCH_END =
      Pattern.compile("(?im)^\\h*+(go(\\h+\\d+)?\\h*;?|/)\\h*(--.*)?$");

  private static final Pattern DOLLAR_TAG = Pattern.compile("\\$([\\p{L}_]\\w*+)?\\$");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?+(?![\\p{L}_])");
  private static final Pattern BRACKETED_NAME =
      Pattern.compile("\\[[\\p{L}_#%]([^\\[\\],'\\n]|(?<=\\p{L}{2})'(?=s\\b))*+]");
  private static final Pattern VERSION_MARK = Pattern.compile("/\\*!\\d*+");
  private static final Pattern SENDS_THE_QUERY = Pattern.compile("\\\\(g|gx|gset|gexec|G)\\b");
  private static final Pattern END_OF_DATA = Pattern.compile("(?m)^\\\\\\.$");
  private static final Pattern ANY_BRACKETED_NAME = Pattern.compile("\\[[^]]++]");
  private static final Pattern TEMPORARY_NAME = Pattern.compile("##?[\\p{L}_@]");
  private static final Pattern TRIPLE_QUOTES =
      Pattern.compile("(?s)[rR]?('''(?!')|\"\"\"(?!\"))(.*?)\\1");
  private static final Pattern VARIABLE = Pattern.compile("@@?[\\p{L}_]");
  private static final Pattern SLASH_BEFORE_A_STATEMENT =
      Pattern.compile(
          "(?i)/\\s*+(\\z|(select|with|create|insert|update|delete|drop|alter|exit)\\b)");
  private static final Pattern ORACLE_STRING =
      Pattern.compile("(?s)[qQ]'(\\[.*?]|\\{.*?}|\\(.*?\\)|<.*?>|([!#|~^]).*?\\2)'");
  private static final Pattern RAW_STRING = Pattern.compile("[rR]['\"]");
  private static final Pattern SLASH_COMMENT = Pattern.compile("//(?!\\h*+\\d)");
  private static final Pattern OPERATOR = Pattern.compile("//|!?~~\\*?");

  String delimiter = ";";

  /**
   * The commands of clients that it has skipped, and the macros of templates, as one token each.
   */
  final List<Token> unread = new ArrayList<>();

  private final Templates templates;
  private final Source source;
  private final String text;
  private final Flavour flavour;
  private final boolean hasBackslashEscapes;
  private final boolean hasTemporaryNames;
  private int at;
  private int line = 1;
  private int lineCountedTo;
  private boolean isInVersionComment;
  private Token previous = Token.NONE;

  Lexer(Source source, Flavour flavour, boolean hasBackslashEscapes, boolean hasTemporaryNames) {
    this.flavour = flavour;
    this.hasTemporaryNames = hasTemporaryNames;
    this.source = source;
    this.hasBackslashEscapes = hasBackslashEscapes;
    text = source.text;
    templates = new Templates(source, flavour);
  }

  @Nullable Token next() {
    int before = at;
    while (at < text.length() && skip()) {}
    if (at >= text.length()) {
      return null;
    }
    int start = at;
    int first = line();
    Templates.Piece piece = templates.piece(at, previous.endsAValue());
    if (piece != null) {
      at = piece.end();
      previous = new Token(Token.Kind.QUOTED_NAME, piece.name(), first, start > before, start);
      unread.addAll(previous.isMacro() ? List.of(previous) : List.of());
    } else {
      Token.Kind kind = scan(start > before);
      previous = new Token(kind, text.substring(start, at), first, start > before, start);
    }
    return previous;
  }

  private int line() {
    for (; lineCountedTo < at; lineCountedTo++) {
      line += text.charAt(lineCountedTo) == '\n' ? 1 : 0;
    }
    return line;
  }

  String restOfLine() {
    int start = at;
    at = endOfLine();
    return text.substring(start, at);
  }

  /** Skips the rows after {@code COPY ... FROM stdin}. */
  void skipData() {
    Matcher end = END_OF_DATA.matcher(text);
    at = end.find(at) ? end.end() : at;
  }

  private int endOfLine() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private boolean startsLine() {
    int before = at - 1;
    while (before >= 0 && text.charAt(before) != '\n' && Cursor.isBlank(text.charAt(before))) {
      before--;
    }
    return before < 0 || text.charAt(before) == '\n';
  }

  private boolean accept(Pattern pattern) {
    Matcher match = pattern.matcher(text).region(at, text.length());
    boolean found = match.lookingAt();
    at = found ? match.end() : at;
    return found;
  }

  private boolean skip() {
    char c = text.charAt(at);
    if (Cursor.isBlank(c) || c == '\u200B') {
      at++;
    } else if (text.startsWith(delimiter, at)) {
      return false;
    } else if (text.startsWith("--", at)
        || (c == '#' && isHashComment())
        || (c == '/' && isSlashComment())) {
      at = endOfLine();
    } else if (templates.afterSilent(at) > at) {
      unread.add(
          new Token(
              Token.Kind.STRING,
              text.startsWith("{#", at) ? "" : text.substring(at, templates.afterSilent(at)),
              line(),
              true,
              at));
      at = templates.afterSilent(at);
    } else if (c == '/' && flavour.guesses() && accept(VERSION_MARK)) {
      // MySQL runs what such a comment holds, and its dumps keep their views there.
      isInVersionComment = true;
    } else if (isInVersionComment && text.startsWith("*/", at)) {
      isInVersionComment = false;
      at += 2;
    } else if (text.startsWith("/*", at)) {
      at = endOfComment();
    } else if (c == '\\' && !looksAt(SENDS_THE_QUERY)) {
      if (!startsLine() && previous.kind() != Token.Kind.DELIMITER) {
        return false;
      }
      unread.add(new Token(Token.Kind.STRING, text.substring(at, endOfLine()), line(), true, at));
      at = endOfLine();
    } else {
      return false;
    }
    return true;
  }

  /** Elsewhere, two slashes divide. */
  private boolean isSlashComment() {
    return ((flavour.guesses() && startsLine()) || isBetweenStatements()) && looksAt(SLASH_COMMENT);
  }

  private boolean isHashComment() {
    if (text.startsWith("#{", at) || (hasTemporaryNames && looksAt(TEMPORARY_NAME))) {
      return false;
    }
    return isBetweenStatements()
        || (flavour.guesses()
            && !text.startsWith("#>", at)
            && (hasBackslashEscapes || startsLine()));
  }

  private boolean isBetweenStatements() {
    return previous.kind() == Token.Kind.DELIMITER || previous.kind() == Token.Kind.BATCH_END;
  }

  private boolean looksAt(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Comments nest in PostgreSQL and not in MySQL. The reading that ends is taken. */
  private int endOfComment() {
    int first = text.indexOf("*/", at + 2);
    if (first < 0) {
      throw source.error(at, "the comment is never closed");
    }
    int depth = 0;
    for (int i = at; i < text.length() && flavour.nestsComments() && !hasBackslashEscapes; i++) {
      if (text.startsWith("/*", i)) {
        depth++;
        i++;
      } else if (text.startsWith("*/", i)) {
        i++;
        if (--depth == 0) {
          return i + 1;
        }
      }
    }
    return first + 2;
  }

  private Token.Kind scan(boolean isSpaced) {
    char c = text.charAt(at);
    if (text.startsWith(delimiter, at)) {
      at += delimiter.length();
      return Token.Kind.DELIMITER;
    }
    if (c == '\\' && accept(SENDS_THE_QUERY)) {
      at = endOfLine();
      return Token.Kind.BATCH_END;
    }
    if ("gG/".indexOf(c) >= 0 && startsLine() && mayEndABatch(c) && accept(BATCH_END)) {
      return Token.Kind.BATCH_END;
    }
    if (hasBackslashEscapes && "rR'\"".indexOf(c) >= 0 && accept(TRIPLE_QUOTES)) {
      return Token.Kind.STRING;
    }
    if (flavour.guesses() && "qQ".indexOf(c) >= 0 && accept(ORACLE_STRING)) {
      return Token.Kind.STRING;
    }
    if (hasBackslashEscapes && looksAt(RAW_STRING)) {
      quoted(text.charAt(++at), true, "string");
      return Token.Kind.STRING;
    }
    if (c == '\'' || ("eEnNxXbB".indexOf(c) >= 0 && text.startsWith("'", at + 1))) {
      at += c == '\'' ? 0 : 1;
      quoted('\'', hasBackslashEscapes || c == 'e' || c == 'E', "string");
      return Token.Kind.STRING;
    }
    if (c == '"' || c == '`') {
      quoted(c, hasBackslashEscapes && c == '"', "quoted name");
      return Token.Kind.QUOTED_NAME;
    }
    if (c == '$' && dollarQuoted()) {
      return Token.Kind.STRING;
    }
    if (c == '['
        && (flavour.bracketsAreQuotes() || previous.is("as") || previous.is("."))
        && accept(ANY_BRACKETED_NAME)) {
      return Token.Kind.QUOTED_NAME;
    }
    boolean followsAValue =
        !isSpaced && (previous.isName() || previous.is(")") || previous.is("]"));
    if (c == '[' && !followsAValue && !previous.is("array") && accept(BRACKETED_NAME)) {
      return Token.Kind.QUOTED_NAME;
    }
    if ((Character.isDigit(c) || (c == '.' && !followsAValue)) && accept(NUMBER)) {
      return Token.Kind.NUMBER;
    }
    if ("/!~".indexOf(c) >= 0 && accept(OPERATOR)) {
      return Token.Kind.SYMBOL;
    }
    boolean isMarked = (c == '#' && hasTemporaryNames && looksAt(TEMPORARY_NAME)) || isVariable();
    if (!isWordPart(c) && !isMarked) {
      at++;
      return Token.Kind.SYMBOL;
    }
    do {
      at += text.startsWith("##", at) ? 2 : 1;
    } while (at < text.length()
        && (isWordPart(text.charAt(at)) || isVariable())
        && !text.startsWith(delimiter, at));
    return Token.Kind.WORD;
  }

  /** A variable such as {@code @schema} may also be a name, or a part of one. */
  private boolean isVariable() {
    return flavour.guesses() && text.charAt(at) == '@' && looksAt(VARIABLE);
  }

  /** In the midst of a query, a slash on a line of its own divides. */
  private boolean mayEndABatch(char first) {
    return (first != '/' && flavour.guesses())
        || previous.kind() == Token.Kind.DELIMITER
        || previous.is("end")
        || (flavour.guesses() && looksAt(SLASH_BEFORE_A_STATEMENT));
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '$'
        || (c > 127 && !Cursor.isBlank(c) && c != '\u200B');
  }

  private void quoted(char quote, boolean escapes, String what) {
    for (int i = at + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c == '\\' && escapes)
          || (c == quote && i + 1 < text.length() && text.charAt(i + 1) == quote)) {
        i++;
      } else if (c == quote) {
        at = i + 1;
        return;
      } else {
        i = templates.inString(i);
      }
    }
    throw source.error(at, "the " + what + " is never closed");
  }

  private boolean dollarQuoted() {
    int start = at;
    if (!accept(DOLLAR_TAG)) {
      return false;
    }
    int end = text.indexOf(text.substring(start, at), at);
    if (end < 0) {
      throw source.error(start, "the string is never closed");
    }
    at = end + at - start;
    return true;
  }
}
