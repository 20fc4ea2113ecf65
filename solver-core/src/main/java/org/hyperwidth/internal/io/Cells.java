package org.hyperwidth.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of a table that a person, a script or a spreadsheet wrote. */
public final class Cells {
  private Cells() {}

  /** Returns the first of the candidates that stands outside quotes, or else a space. */
  public static char separator(String line, String candidates) {
    String unquoted = line.indexOf('"') < 0 ? line : line.replaceAll("\"[^\"]*+\"", "");
    return (char) candidates.chars().filter(c -> unquoted.indexOf(c) >= 0).findFirst().orElse(' ');
  }

  /**
   * Returns the cells without their quotes and padding, and without empty ones at the end. A space
   * as the separator stands for any run of blanks.
   *
   * @return null if a quote is never closed
   */
  public static @Nullable List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    for (int at = skipBlanks(line, 0, separator);
        at < line.length();
        at = skipBlanks(line, at + 1, separator)) {
      StringBuilder cell = new StringBuilder();
      for (boolean again = false; at < line.length() && line.charAt(at) == '"'; again = true) {
        int close = line.indexOf('"', at + 1);
        if (close < 0) {
          return null;
        }
        cell.append(again ? "\"" : "").append(line, at + 1, close);
        at = close + 1;
      }
      int start = at;
      while (at < line.length()
          && !(separator == ' ' ? Cursor.isBlank(line.charAt(at)) : line.charAt(at) == separator)) {
        at++;
      }
      int end = at;
      while (end > start && Cursor.isBlank(line.charAt(end - 1))) {
        end--;
      }
      cells.add(cell.append(line, start, end).toString());
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static int skipBlanks(String line, int from, char separator) {
    int at = from;
    while (at < line.length()
        && Cursor.isBlank(line.charAt(at))
        && (separator == ' ' || line.charAt(at) != separator)) {
      at++;
    }
    return at;
  }

  /**
   * Tells whether a line is empty, a comment, an empty row, or a spreadsheet's note of its
   * separator.
   */
  public static boolean isPadding(String line) {
    String start = line.stripLeading();
    return isEmptyRow(line)
        || start.startsWith("#")
        || start.startsWith("%")
        || (start.length() == 5 && start.startsWith("sep="));
  }

  public static boolean isEmptyRow(String line) {
    return line.chars()
        .allMatch(c -> c == '\r' || Cursor.isBlank((char) c) || ",;\"".indexOf(c) >= 0);
  }
}
