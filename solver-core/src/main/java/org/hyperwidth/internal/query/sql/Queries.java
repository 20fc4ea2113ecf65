package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the queries in a statement that defines nothing, and tells whether a text hides one. */
final class Queries {
  private static final String SELECTS = "select|with|values|table|from";
  private static final String CHANGES = "insert|replace|upsert|update|delete|merge";
  private static final String WRAPPERS =
      "explain|describe|desc|summarize|profile|prepare|cache|export";
  private static final String TAKE_OPERANDS =
      "declare|copy|set|call|unload|if|elseif|while|return|print";
  private static final String WITHOUT_BEARING =
      """
      comment|grant|revoke|deny|pragma|begin|start|commit|end|savepoint|release|abort|lock|unlock|\
      analyze|analyse|vacuum|reindex|cluster|truncate|deallocate|reset|show|load|\
      install|attach|detach|refresh|security|import|flush|optimize|system|checkpoint|source|rename|\
      discard|listen|notify|fetch|open|close|dbcc|throw|raiserror|goto|waitfor|break|continue|define""";
  private static final Pattern SELECT_IN_A_STRING =
      Pattern.compile("(?i)(\\b|\\\\[nt])(select\\b(?!\\s*(on\\b|,))|perform\\b[^;]*\\bfrom\\b)");
  // Within a query that is read, a string is more likely to be prose.
  private static final Pattern QUERY_IN_A_STRING =
      Pattern.compile("(?is)\\A.{0,12}?['\"$][\\s(]*+(select|with)\\s.*\\sfrom\\s");

  private Queries() {}

  static boolean startsAt(Tokens tokens, int start) {
    int at = start;
    while (tokens.has(at, "(")) {
      at++;
    }
    return tokens.isAny(at, SELECTS);
  }

  /** Refuses a statement of no known kind. */
  static List<Tokens> in(Tokens statement) {
    if (statement.has(0, "update", "statistics")
        || (statement.has(0, "insert")
            && statement.find(1, at -> statement.isAny(at, "exec|execute")) > 0)) {
      return List.of();
    } else if (startsAt(statement, 0) || statement.isAny(0, CHANGES)) {
      return List.of(statement);
    } else if (statement.isAny(0, WRAPPERS)) {
      return wrapped(statement, true);
    } else if (statement.isAny(0, TAKE_OPERANDS)) {
      List<Tokens> bare = wrapped(statement, false);
      return bare.isEmpty() || statement.isAny(0, "if|elseif|while") ? bracketed(statement) : bare;
    } else if (!statement.isAny(0, WITHOUT_BEARING)) {
      throw statement.error("bad SQL: no statement starts with '" + statement.get(0).text() + "'");
    }
    return List.of();
  }

  private static List<Tokens> wrapped(Tokens statement, boolean mayBeBracketed) {
    int start =
        statement.find(
            1,
            at ->
                statement.has(at, "select")
                    || (statement.has(at, "with")
                        && statement.find(at, as -> statement.has(as, "as")) > 0)
                    || (mayBeBracketed
                        && statement.has(at, "from")
                        && (statement.isAny(at - 1, WRAPPERS + "|analyze|as")
                            || statement.has(at - 1, ")")))
                    || (mayBeBracketed && statement.has(at, "(") && startsAt(statement, at))
                    || (statement.isAny(at, CHANGES)
                        && !statement.has(at + 1, "(")
                        && !statement.has(at - 1, "or")));
    return start < 0 ? List.of() : List.of(statement.from(start));
  }

  private static List<Tokens> bracketed(Tokens statement) {
    List<Tokens> queries = new ArrayList<>();
    for (int at = 0; at < statement.size(); at++) {
      if (statement.has(at, "(") && statement.isAny(at + 1, SELECTS + "|" + CHANGES)) {
        queries.add(statement.inside(at));
        at = statement.closer(at);
      }
    }
    return queries;
  }

  /**
   * Tells whether a text holds a SELECT beyond those of some parts, if only in a string that it may
   * run or in a macro.
   */
  static boolean hidesOne(Tokens text, List<Tokens> read) {
    if (text.get(0).isMacro()) {
      return true;
    }

    boolean isTable = Definitions.isOne(text) && text.between(0, 6).contains("table");
    Pattern hidden = read.isEmpty() && !isTable ? SELECT_IN_A_STRING : QUERY_IN_A_STRING;
    return signs(text) > read.stream().mapToLong(Queries::signs).sum()
        || (!text.isAny(0, "comment|print|raiserror|throw")
            && text.list().stream()
                .filter(
                    token ->
                        token.kind() == Token.Kind.STRING
                            || (token.text().startsWith("\"") && token.text().contains(" ")))
                .anyMatch(token -> hidden.matcher(token.text()).find()));
  }

  /** Counts the words that show a query or a join. SELECT also names a privilege and an event. */
  private static long signs(Tokens text) {
    boolean isGrant = text.isAny(0, "grant|revoke|deny");
    int set = text.contains("update") ? text.find("set") : -1;
    return IntStream.range(0, text.size())
        .filter(
            at ->
                (text.has(at, "select")
                        && !text.isAny(at + 1, "on|to|using")
                        && !text.has(at + 1, ",")
                        && !(isGrant && text.has(at + 1, "(")))
                    || (text.has(at, "join") && text.get(at + 1).isName())
                    || text.has(at, "merge", "into")
                    || (text.has(at, "=")
                        && text.has(at - 2, ".")
                        && text.has(at + 2, ".")
                        && !text.isAny(at - 3, "new|old")
                        && !text.isAny(at + 1, "new|old"))
                    || (set >= 0
                        && at > set
                        && text.has(at, "from")
                        && !text.isAny(at - 1, "distinct|delete")))
        .count();
  }
}
