package org.hyperwidth.internal.query.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hides names and strings from the parser, whose rules for quoting are those of no one dialect. A
 * mask spells the original in hexadecimal, so it comes back letter for letter.
 */
final class Masks {
  /** No name or string that holds this reaches the parser unmasked. */
  static final String PREFIX = "hw_";

  private static final Pattern MASK = Pattern.compile("'hw_s([0-9a-f]*+)_'|hw_n([0-9a-f]*+)_");

  private Masks() {}

  static String name(String original) {
    return PREFIX + "n" + HexFormat.of().formatHex(original.getBytes(UTF_8)) + "_";
  }

  static String string(String original) {
    return "'" + PREFIX + "s" + HexFormat.of().formatHex(original.getBytes(UTF_8)) + "_'";
  }

  static String restore(Object node) {
    String text = node.toString();
    return !text.contains(PREFIX)
        ? text
        : MASK.matcher(text)
            .replaceAll(
                mask ->
                    Matcher.quoteReplacement(
                        new String(
                            HexFormat.of().parseHex(mask.group(mask.group(1) == null ? 2 : 1)),
                            UTF_8)));
  }
}
