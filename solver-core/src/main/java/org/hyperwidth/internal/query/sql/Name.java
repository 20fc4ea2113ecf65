package org.hyperwidth.internal.query.sql;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** An identifier without its quotes. */
record Name(String text, boolean isQuoted) {
  /** Takes a name as the user wrote it, or as the parser saw it. */
  static Name of(String written) {
    String text = Masks.restore(written);
    if (text.length() < 2 || "\"`['".indexOf(text.charAt(0)) < 0) {
      return new Name(text, false);
    }
    String closer = text.substring(text.length() - 1);
    return new Name(text.substring(1, text.length() - 1).replace(closer + closer, closer), true);
  }

  /** Names compare without regard to case. */
  String key() {
    return text.toLowerCase(Locale.ROOT);
  }

  String sql() {
    return isQuoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Returns the items of this name. Case counts only where it tells some of them apart. */
  <T> List<T> among(List<T> items, Function<T, Name> nameOf) {
    List<T> alike =
        items.stream().filter(i -> nameOf.apply(i).text.equalsIgnoreCase(text)).toList();
    List<T> exact = alike.stream().filter(i -> nameOf.apply(i).folded().equals(folded())).toList();
    return exact.isEmpty() || alike.stream().noneMatch(i -> nameOf.apply(i).isQuoted)
        ? alike
        : exact;
  }

  private String folded() {
    return isQuoted ? text : key();
  }
}
