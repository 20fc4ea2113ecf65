package org.hyperwidth.internal.io;

import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * A position in a text of names and punctuation, with comments as Prolog, C and shells have them.
 */
public final class Cursor {
  public final Source source;

  private final String text;
  private int position;

  public Cursor(Source source) {
    this.source = source;
    this.text = source.text;
  }

  public int position() {
    return position;
  }

  /** Skips blanks and comments, and returns the next character, or -1 at the end. */
  public int peek() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (isBlank(c)) {
        position++;
      } else if (c == '%'
          || (c == '/' && text.startsWith("//", position))
          || (c == '#' && isHashComment())) {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else if (c == '/' && text.startsWith("/*", position)) {
        int end = text.indexOf("*/", position + 2);
        if (end < 0) {
          throw error("the comment is never closed");
        }
        position = end + 2;
      } else {
        return c;
      }
    }
    return -1;
  }

  private boolean isHashComment() {
    return position == 0
        || text.charAt(position - 1) == '\n'
        || position + 1 == text.length()
        || isBlank(text.charAt(position + 1));
  }

  public static boolean isBlank(char c) {
    return c == ' '
        || c == '\n'
        || c == '\t'
        || c == '\f'
        || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF'));
  }

  /** Consumes this text if it comes next. */
  public boolean accept(String expected) {
    if (peek() == expected.charAt(0) && text.startsWith(expected, position)) {
      position += expected.length();
      return true;
    }
    return false;
  }

  /** Consumes this character if it comes at once and joins two parts of a word. */
  public boolean touches(char joint) {
    boolean joins =
        position + 1 < text.length()
            && text.charAt(position) == joint
            && Character.isLetterOrDigit(text.charAt(position + 1));
    position += joins ? 1 : 0;
    return joins;
  }

  /** Reads up to the next double quote, over any lines and without escapes. */
  public String verbatim() {
    int end = text.indexOf('"', ++position);
    return upTo(end < 0 ? text.length() : end);
  }

  /** Reads the rest of a string, and the character at the given place that closes it. */
  public String upTo(int end) {
    if (end >= text.length()) {
      throw error("the string is never closed");
    }
    String content = text.substring(position, end);
    position = end + 1;
    return content;
  }

  /** Reads a quoted name, or a bare one up to a blank or one of the stops. */
  public String name(String what, String stops) {
    WorkerThread.checkpoint();
    int first = peek();
    if (first == '"' || first == '\'') {
      return quoted();
    }
    int start = position;
    while (position < text.length() && isNamePart(text.charAt(position), stops)) {
      position++;
    }
    if (position == start) {
      throw unexpected(what);
    }
    return checked(text.substring(start, position));
  }

  /** Tells whether a bare name may hold this character. */
  public static boolean isNamePart(char c, String stops) {
    return c > ' ' && c != '%' && c != '"' && c != 127 && stops.indexOf(c) < 0 && !isBlank(c);
  }

  private String quoted() {
    StringBuilder name = new StringBuilder();
    position = unquote(source, position, false, name);
    return checked(name.toString());
  }

  /**
   * Appends what stands between the quote at a place and its partner, and returns the place after
   * that.
   */
  public static int unquote(Source source, int start, boolean maySpanLines, StringBuilder content) {
    String text = source.text;
    char quote = text.charAt(start);
    for (int i = start + 1; i < text.length() && (maySpanLines || text.charAt(i) != '\n'); i++) {
      char c = text.charAt(i);
      char next = i + 1 < text.length() ? text.charAt(i + 1) : 0;
      if ((c == '\\' || c == quote) && (next == quote || next == c)) {
        content.append(next);
        i++;
      } else if (c == '\\' && (next == 'n' || next == 'r')) {
        content.append(next == 'n' ? '\n' : '\r');
        i++;
      } else if (c == quote) {
        return i + 1;
      } else {
        content.append(c);
      }
    }
    throw source.error(start, "the quoted name is never closed");
  }

  /** Returns a name in the form that {@link #name} reads back. */
  public static String quoteIfNeeded(String name, String stops) {
    boolean bare =
        !name.isEmpty()
            && "'#/.".indexOf(name.charAt(0)) < 0
            && !name.contains(":-")
            && !name.contains("<-");
    for (int i = 0; i < name.length() && bare; i++) {
      bare = isNamePart(name.charAt(i), stops);
    }
    return bare
        ? name
        : '"'
            + name.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
            + '"';
  }

  private String checked(String name) {
    if (name.length() > Limits.NAME_LENGTH) {
      throw error("a name is longer than the limit of " + Limits.NAME_LENGTH + " characters");
    }
    return name;
  }

  public InputException unexpected(String expected) {
    int next = peek();
    if (next < 0) {
      return error("expected " + expected + ", but the file ends; is it truncated?");
    }
    String shown =
        next < ' ' || next == 127
            ? "the control character " + next
            : "'" + Character.toString(text.codePointAt(position)) + "'";
    return error("expected " + expected + ", but found " + shown);
  }

  public InputException error(String cause) {
    return source.error(position, cause);
  }
}
