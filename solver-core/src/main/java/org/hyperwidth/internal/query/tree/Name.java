package org.hyperwidth.internal.query.tree;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * An identifier without its quotes.
 *
 * @param key equal for the names that the database takes for the same
 * @param spelling tells names of one key apart, where the database is not known and may do so
 */
public record Name(String text, boolean isQuoted, String key, String spelling) {
  /** Returns a label that the reader makes up. */
  public static Name made(String text) {
    return new Name(text, true, text.toLowerCase(Locale.ROOT), text.toLowerCase(Locale.ROOT));
  }

  public static String key(List<Name> parts) {
    return parts.stream().map(Name::key).collect(Collectors.joining("."));
  }

  public String sql() {
    return isQuoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Returns the items of this name. Where keys ignore case, it still tells some of them apart. */
  public <T> List<T> among(List<T> items, Function<T, Name> nameOf) {
    List<T> alike = items.stream().filter(item -> nameOf.apply(item).key.equals(key)).toList();
    List<T> exact =
        alike.stream().filter(item -> nameOf.apply(item).spelling.equals(spelling)).toList();
    return exact.isEmpty() || alike.stream().noneMatch(item -> nameOf.apply(item).isQuoted)
        ? alike
        : exact;
  }
}
