package org.hyperwidth.internal.io;

import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.worker.WorkerThread;

/** Reads a text line by line and word by word, without its blank lines and comment lines. */
public final class Lines {
  public final Source source;

  private final String text;
  private int position;
  private int lastZero = -1;
  private int lineEnd = -1;

  public Lines(Source source) {
    this.source = source;
    this.text = source.text;
  }

  /** Moves to the next line with content, if there is one. */
  public boolean next() {
    WorkerThread.checkpoint();
    while (lineEnd < text.length()) {
      enterNextLine();
      if (hasWord() && text.charAt(position) != 'c') {
        return true;
      }
    }
    position = text.length();
    return false;
  }

  /** Moves to the next line that is no comment, even if it is blank. */
  public boolean nextOrBlank() {
    WorkerThread.checkpoint();
    while (lineEnd + 1 < text.length()) {
      enterNextLine();
      if (hasWord() ? text.charAt(position) != 'c' : position == lineEnd) {
        return true;
      }
    }
    position = text.length();
    return false;
  }

  private void enterNextLine() {
    position = lineEnd + 1;
    lineEnd = text.indexOf('\n', position);
    lineEnd = lineEnd < 0 ? text.length() : lineEnd;
  }

  /** Moves to the next word, on whichever line. */
  public boolean nextWord() {
    return hasWord() || next();
  }

  /** Returns the first character of the next word on the line, which must exist. */
  public char peek() {
    return text.charAt(position);
  }

  /** Consumes the first character of the next word. */
  public void skipCharacter() {
    position++;
  }

  /** Tells whether the line holds another word before any comment. */
  public boolean hasWord() {
    while (position < lineEnd && Cursor.isBlank(text.charAt(position))) {
      position++;
    }
    return position < lineEnd && text.charAt(position) != '%' && text.charAt(position) != '#';
  }

  public int position() {
    return position;
  }

  private int wordEnd() {
    int end = position;
    while (end < lineEnd && !Cursor.isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Consumes this word if it comes next. */
  public boolean accept(String word) {
    boolean found =
        hasWord() && text.startsWith(word, position) && wordEnd() == position + word.length();
    position += found ? word.length() : 0;
    return found;
  }

  public String word(String what) {
    if (!hasWord()) {
      throw error("expected " + what + ", but the line ends");
    }
    int start = position;
    position = wordEnd();
    return text.substring(start, Math.min(position, start + Limits.NAME_LENGTH));
  }

  /** Reads a whole number in a range. */
  public int number(String what, int least, int most) {
    long value = integer(what);
    if (value < least || value > most) {
      throw error(what + " " + value + " is outside " + least + " to " + most);
    }
    return (int) value;
  }

  /** Reads a count from a header. */
  public int count(String what) {
    long value = integer("the number of " + what);
    if (value < 0 || value > Limits.COUNT) {
      throw error("the header claims " + value + " " + what + "; the limit is " + Limits.COUNT);
    }
    return (int) value;
  }

  private long integer(String what) {
    if (hasWord()) {
      try {
        int end = wordEnd();
        long value = Long.parseLong(text, position, end, 10);
        position = end;
        return value;
      } catch (NumberFormatException e) {
        throw unexpected(what);
      }
    }
    throw unexpected(what);
  }

  public Rational rational(String what) {
    try {
      return Rational.parse(word(what));
    } catch (NumberFormatException e) {
      throw error("expected " + what + ": " + e.getMessage());
    }
  }

  /** Reads a vertex of a file that may count from 0 or from 1. */
  public int vertexFromZeroOrOne(int count) {
    long value = integer("a vertex");
    if (value < 0 || value > count) {
      throw error("vertex " + value + " is outside 1 to " + count);
    }
    lastZero = value == 0 ? position : lastZero;
    return (int) value;
  }

  /** Returns an error at the last vertex 0, or else here. */
  public InputException errorAtZero(String cause) {
    return source.error(lastZero < 0 ? position : lastZero, cause);
  }

  /** Reads the rest of the line as vertices counted from 1. */
  public VertexSet vertices(int count) {
    IntList members = new IntList();
    while (hasWord()) {
      members.add(number("vertex", 1, count) - 1);
    }
    return VertexSet.of(members.toArray());
  }

  public void expectEnd() {
    if (hasWord()) {
      throw unexpected("the end of the line");
    }
  }

  /** Fails unless a header's count came true. */
  public void expectCount(int promised, int found, String what) {
    String cause = "the header promises " + promised + " " + what + ", but the file has ";
    if (promised != found) {
      throw found > promised ? error(cause + "more") : source.truncated(cause + found);
    }
  }

  public InputException unexpected(String what) {
    String found = word(what);
    return error(
        "expected "
            + what
            + ", but found '"
            + (found.length() > 30 ? found.substring(0, 30) + "..." : found)
            + "'");
  }

  public InputException error(String cause) {
    return source.error(position, cause);
  }
}
