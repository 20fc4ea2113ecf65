package org.hyperwidth.internal.query.sql;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.tree.Flavour;
import org.jspecify.annotations.Nullable;

/**
 * Reads what programs put into SQL before they run it: the placeholders of drivers and ORMs, and
 * the templates of dbt, SqlRender and the TPC's query generator. A piece that names a table or a
 * value is read as that. A macro may make any text, so it is listed as left out. A template that
 * chooses between texts is refused.
 */
final class Templates {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("[$#]\\{[^{}\\n]++}|__\\[POSTCOMPILE_\\w++]");
  // After a value, these are a remainder and a block.
  private static final Pattern BARE_PLACEHOLDER =
      Pattern.compile(
          "(?<!:):('\\w++'|\"\\w++\"|\\w++(?=\\.))|%(\\(\\w++\\))?[sdf]\\b|\\{[\\w.]*+}");
  private static final Pattern SILENT =
      Pattern.compile(
          "(?s)\\{#.*?#}|\\{\\{-?\\s*+config\\s*\\(.*?\\)\\s*+-?}}|\\{DEFAULT\\s++@[^}]*+}|\\[_LIMIT[ABC]]");
  private static final Pattern CHOICE = Pattern.compile("(\\{%)|\\{[^{}]*+}\\s*+\\?\\s*+\\{");
  private static final Pattern EXPRESSION = Pattern.compile("(?s)\\{\\{-?\\s*+(.*?)\\s*+-?}}");
  private static final Pattern TABLE =
      Pattern.compile(
          "(ref|source)\\s*\\(\\s*['\"]([^'\"]++)['\"]\\s*(,\\s*['\"]([^'\"]++)['\"]\\s*)?(,\\s*\\w+\\s*=[^()]*)?\\)");
  private static final Pattern VALUE = Pattern.compile("[\\w.]++|(env_)?var\\s*\\([^()]*+\\)");
  private static final Pattern CALL_IN_A_STRING =
      Pattern.compile("\\{\\{\\s*+[\\w.]++\\s*+\\([^{}\\n]*+}}");
  private static final Pattern DEFINITION =
      Pattern.compile("(?im)^\\h*+define\\h++(\\w++)\\h*+=([^;]*+);");
  private static final Pattern SUBSTITUTION = Pattern.compile("\\[(\\w++)(\\.\\d++)?]");

  /** The name is what the parser gets in place of the text up to the end. */
  record Piece(String name, int end) {}

  private final Source source;
  private final boolean isOn;
  // The variables of the query generator, and whether each stands for text of its own choice.
  private final Map<String, Boolean> variables = new HashMap<>();

  Templates(Source source, Flavour flavour) {
    this.source = source;
    isOn = flavour.guesses();
    DEFINITION
        .matcher(isOn && source.text.contains("[") ? source.text : "")
        .results()
        .forEach(
            found ->
                variables.put(
                    found.group(1).toLowerCase(Locale.ROOT), found.group(2).contains("text(")));
  }

  static boolean isPlaceholder(String name) {
    return name.matches("(?s)([$%{@:]|#\\{|__\\[).*");
  }

  static boolean isMacro(String name) {
    return name.startsWith("{{ ") && !VALUE.matcher(name.substring(3, name.length() - 3)).matches();
  }

  private @Nullable MatchResult match(Pattern pattern, int at) {
    Matcher match = pattern.matcher(source.text).region(at, source.text.length());
    return match.lookingAt() ? match : null;
  }

  /** Returns the place after a piece that makes no SQL, or else the same place. */
  int afterSilent(int at) {
    if (!isOn || "{[".indexOf(source.text.charAt(at)) < 0) {
      return at;
    }
    MatchResult choice = match(CHOICE, at);
    if (choice != null) {
      throw source.error(
          at,
          "this is a template of "
              + (choice.group(1) != null ? "Jinja with {% ... %}" : "SqlRender with a condition")
              + ", which is not read; give the SQL that it makes");
    }
    MatchResult silent = match(SILENT, at);
    return silent == null ? at : silent.end();
  }

  /**
   * A call within a string may have quotes of its own. Returns the place of its last brace, or else
   * the same place.
   */
  int inString(int at) {
    MatchResult call =
        isOn && source.text.startsWith("{{", at) ? match(CALL_IN_A_STRING, at) : null;
    return call == null ? at : call.end() - 1;
  }

  @Nullable Piece piece(int at, boolean followsAValue) {
    if ("$#_%{[:".indexOf(source.text.charAt(at)) < 0) {
      return null;
    }
    MatchResult found = isOn ? match(EXPRESSION, at) : null;
    if (found != null) {
      Matcher table = TABLE.matcher(found.group(1));
      return new Piece(
          table.matches()
              ? '`' + table.group(2) + (table.group(4) == null ? "" : "." + table.group(4)) + '`'
              : "{{ " + found.group(1) + " }}",
          found.end());
    }
    found = match(SUBSTITUTION, at);
    Boolean isText = found == null ? null : variables.get(found.group(1).toLowerCase(Locale.ROOT));
    if (found != null && isText != null) {
      return new Piece(
          "{{ "
              + (isText ? found.group() : found.group().substring(1, found.group().length() - 1))
              + " }}",
          found.end());
    }
    found = match(PLACEHOLDER, at);
    found = found == null && !followsAValue ? match(BARE_PLACEHOLDER, at) : found;
    return found == null ? null : new Piece(found.group(), found.end());
  }
}
