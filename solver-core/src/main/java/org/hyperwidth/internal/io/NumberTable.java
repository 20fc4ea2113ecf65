package org.hyperwidth.internal.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;

/**
 * A file that gives a non-negative number to each of some names: {@code name value} lines, or JSON.
 */
public final class NumberTable {
  private static final Pattern ROW =
      Pattern.compile("(\"(?:[^\"]|\"\")*+\"|.+?)\\s*[,;=:\\s]\\s*\"?([^\\s,;=:\"]+)\"?");

  private NumberTable() {}

  public static Map<String, Rational> read(Source source) {
    if (source.text.stripLeading().startsWith("{")) {
      return JsonInput.read(
          source, json -> json.map("the table", value -> checked(value.number(), value::error)));
    }
    Map<String, Rational> table = new LinkedHashMap<>();
    int number = 0;
    boolean mayBeHeader = true;
    for (String raw : source.text.lines().toList()) {
      String line = raw.strip();
      int at = ++number;
      Function<String, InputException> error = cause -> new InputException(source.name, at, cause);
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("%")) {
        continue;
      }
      Matcher row = ROW.matcher(line);
      if (line.length() > Limits.NAME_LENGTH
          || !row.matches()
          || (!line.startsWith("\"") && row.group(1).matches(".*[,;=\t].*"))) {
        throw error.apply("expected a name and one number");
      }
      if (!mayBeHeader || !row.group(2).matches("\\p{L}{4,}\\w*")) {
        String name =
            line.startsWith("\"")
                ? row.group(1).replaceAll("^\"|\"$", "").replace("\"\"", "\"")
                : row.group(1);
        if (table.put(name, number(row.group(2), error)) != null) {
          throw error.apply(name + " is listed twice");
        }
      }
      mayBeHeader = false;
    }
    return table;
  }

  /** Reads a non-negative number. */
  public static Rational number(String text, Function<String, InputException> error) {
    try {
      return checked(Rational.parse(text), error);
    } catch (NumberFormatException e) {
      throw error.apply(String.valueOf(e.getMessage()));
    }
  }

  private static Rational checked(Rational value, Function<String, InputException> error) {
    if (value.signum() < 0) {
      throw error.apply(value + " is negative");
    }
    return value;
  }
}
