package org.hyperwidth.internal.query.sql;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the query in a statement that defines nothing. */
final class Queries {
  private static final Set<String> SELECTS = Set.of("select", "with", "values", "table", "from");
  private static final Set<String> CHANGES =
      Set.of("insert", "replace", "upsert", "update", "delete", "merge");
  private static final Set<String> WRAPPERS =
      Set.of(
          "explain",
          "describe",
          "desc",
          "summarize",
          "profile",
          "prepare",
          "declare",
          "cache",
          "copy",
          "set",
          "call",
          "unload",
          "export");
  private static final Set<String> WITHOUT_BEARING =
      Set.of(
          "create",
          "alter",
          "drop",
          "comment",
          "grant",
          "revoke",
          "pragma",
          "use",
          "begin",
          "start",
          "commit",
          "end",
          "rollback",
          "savepoint",
          "release",
          "abort",
          "lock",
          "unlock",
          "analyze",
          "analyse",
          "vacuum",
          "reindex",
          "cluster",
          "truncate",
          "do",
          "exec",
          "execute",
          "deallocate",
          "reset",
          "show",
          "load",
          "install",
          "attach",
          "detach",
          "refresh",
          "security",
          "import",
          "flush",
          "optimize",
          "system",
          "checkpoint",
          "if",
          "print",
          "source",
          "rename",
          "discard",
          "listen",
          "notify",
          "fetch",
          "close",
          "dbcc");

  private Queries() {}

  static boolean startsAt(Tokens tokens, int start) {
    int at = start;
    while (tokens.has(at, "(")) {
      at++;
    }
    return SELECTS.contains(tokens.get(at).word());
  }

  /** Returns null for a statement without one, and refuses one that is of no known kind. */
  static @Nullable Tokens in(Tokens statement) {
    String opener = statement.get(0).word();
    Tokens query = null;
    if (startsAt(statement, 0) || CHANGES.contains(opener)) {
      query = statement;
    } else if (WRAPPERS.contains(opener)) {
      query = wrapped(statement);
    } else if (!WITHOUT_BEARING.contains(opener)) {
      throw statement.error("bad SQL: no statement starts with '" + statement.get(0).text() + "'");
    }
    return query;
  }

  private static @Nullable Tokens wrapped(Tokens statement) {
    int start =
        statement.find(
            1,
            at ->
                statement.has(at, "select")
                    || (statement.has(at, "with")
                        && statement.find(at, as -> statement.has(as, "as")) > 0)
                    || (statement.has(at, "(") && startsAt(statement, at))
                    || (CHANGES.contains(statement.get(at).word())
                        && !statement.has(at + 1, "(")
                        && !statement.has(at - 1, "or")));
    if (start < 0) {
      return null;
    }
    boolean isOperand = Set.of("copy", "set", "call", "unload").contains(statement.get(0).word());
    return isOperand && statement.has(start, "(") ? statement.inside(start) : statement.from(start);
  }
}
