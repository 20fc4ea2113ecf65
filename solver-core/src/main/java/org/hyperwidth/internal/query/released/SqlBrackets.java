package org.hyperwidth.internal.query.released;

import org.hyperwidth.internal.io.Limits;
import org.hyperwidth.internal.io.Source;

/** Measures how deep brackets nest, since the parser's time grows steeply with that. */
final class SqlBrackets {
  private SqlBrackets() {}

  /** Counts brackets that are never closed too, and none in strings or comments. */
  static int depth(Source source) {
    String text = source.text;
    int depth = 0;
    int deepest = 0;
    for (int at = 0; at < text.length(); at = afterToken(text, at)) {
      char c = text.charAt(at);
      if (c == '(' || c == '[') {
        deepest = Math.max(deepest, ++depth);
      } else if (c == ')' || c == ']') {
        depth = Math.max(0, depth - 1);
      }
      if (depth > Limits.NESTING) {
        throw source.error(at, "brackets nest deeper than the limit of " + Limits.NESTING);
      }
    }
    return deepest;
  }

  private static int afterToken(String text, int at) {
    return switch (text.charAt(at)) {
      case '\'', '"' -> after(text, text.substring(at, at + 1), at + 1);
      case '-' -> text.startsWith("--", at) ? after(text, "\n", at) : at + 1;
      case '/' -> text.startsWith("/*", at) ? after(text, "*/", at + 2) : at + 1;
      default -> at + 1;
    };
  }

  private static int after(String text, String closer, int from) {
    int end = text.indexOf(closer, from);
    return end < 0 ? text.length() : end + closer.length();
  }
}
