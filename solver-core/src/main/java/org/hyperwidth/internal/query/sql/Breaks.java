package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds where statements start that no delimiter sets apart, as in T-SQL, and drops the words that
 * only group statements. A break needs a shape that cannot go on the statement before it.
 */
final class Breaks {
  private static final String OBJECTS =
      "table|view|index|schema|database|proc|procedure|function|trigger|sequence|type|materialized|temporary|synonym";
  private static final String COMMANDS =
      "exec|execute|print|return|throw|raiserror|use|commit|rollback|open|close|deallocate|goto|dbcc|grant|waitfor";
  private static final String CHANGES = "insert|update|delete|merge";
  private static final String OPENERS =
      "select|with|create|alter|drop|truncate|declare|set|if|while|begin|"
          + CHANGES
          + "|"
          + COMMANDS;
  private static final String TAKE_A_QUERY =
      "insert|replace|upsert|with|from|explain|describe|desc|summarize|profile|prepare|cache|export|create|alter";
  private static final String BEFORE_A_QUERY =
      "union|all|distinct|except|intersect|minus|name|corresponding|as|for|grant|revoke|deny";

  private final boolean isLikeMysql;
  private int blocks;

  // About the statement that is being read.
  private int start;
  private int cases;
  private boolean hasItsQuery;
  private boolean hasAs;
  private boolean hasSet;

  Breaks(boolean isLikeMysql) {
    this.isLikeMysql = isLikeMysql;
  }

  List<Tokens> split(Tokens text) {
    if (!text.flavour().guesses() && Queries.startsAt(text, 0)) {
      return List.of(text);
    }
    List<Tokens> pieces = new ArrayList<>();
    restart(0);
    for (int at = 0; at < text.size(); ) {
      int after = afterGrouping(text, at);
      if (after > at || (at > start && cases == 0 && startsAnother(text, at))) {
        pieces.add(text.between(start, at));
        restart(after);
      }
      if (after == at) {
        note(text, at);
      }
      at = after > at ? after : text.closer(at) + 1;
    }
    pieces.add(text.from(start));
    pieces.removeIf(piece -> piece.size() == 0);
    return pieces;
  }

  private void restart(int at) {
    start = at;
    cases = 0;
    hasItsQuery = false;
    hasAs = false;
    hasSet = false;
  }

  private void note(Tokens text, int at) {
    if (!text.has(at - 1, ".")) {
      cases = Math.max(0, cases + (text.has(at, "case") ? 1 : text.has(at, "end") ? -1 : 0));
      hasAs |= text.has(at, "as");
      hasSet |= text.has(at, "set");
      hasItsQuery |=
          text.isAny(at, "select|values|update|delete|merge")
              || (text.has(at, "(")
                  && Queries.startsAt(text, at)
                  && !text.isAny(at - 1, "as|materialized")
                  && !text.has(start, "from"));
    }
  }

  /**
   * Returns the place after a BEGIN, END or ELSE that groups statements, or else the same place.
   */
  private int afterGrouping(Tokens text, int at) {
    if (cases > 0 || text.has(at - 1, ".") || !(at == start || isAfterAnEnd(text, at))) {
      return at;
    } else if (text.has(at, "begin") && text.isAny(at + 1, "try|catch|" + OPENERS)) {
      blocks++;
      return text.isAny(at + 1, "try|catch") ? at + 2 : at + 1;
    } else if (text.has(at, "end")
        && (blocks > 0 || at == start)
        && (at + 1 == text.size() || text.isAny(at + 1, "try|catch|else|end|" + OPENERS))) {
      blocks = Math.max(0, blocks - 1);
      return text.isAny(at + 1, "try|catch") ? at + 2 : at + 1;
    }
    return text.has(at, "else") && text.isAny(at + 1, OPENERS) ? at + 1 : at;
  }

  private boolean startsAnother(Tokens text, int at) {
    if (!text.isAny(at, OPENERS + "|fetch")
        || text.has(at - 1, ".")
        || text.has(at + 1, ".")
        || (text.isAny(start, "grant|revoke|deny")
            && text.between(start, at).find(0, i -> text.isAny(start + i, "to|from")) < 0)) {
      return false;
    }
    boolean followsACondition = text.isAny(start, "if|while|elseif|begin");
    if (text.has(at, "select") || startsCommonTables(text, at)) {
      return !text.isAny(at - 1, BEFORE_A_QUERY)
          && !awaitsAQuery(text, at)
          && (followsACondition || isAfterAnEnd(text, at));
    }
    if (!followsACondition
        && (text.get(at).line() == text.get(at - 1).line() || !isAfterAnEnd(text, at))) {
      return false;
    }
    boolean isNamed = text.get(at + 1).isName();
    boolean isVariable = text.get(at + 1).text().startsWith("@");
    return switch (text.get(at).word()) {
      case "insert", "update", "delete", "merge" ->
          isNamed
              && !text.has(at + 1, "set")
              && (followsACondition || !text.isAny(at - 1, "for|do|key"))
              && !text.has(start, "merge")
              && (!awaitsAQuery(text, at) || text.has(start, "insert"));
      case "create", "alter", "drop", "truncate" ->
          text.isAny(at + 1, OBJECTS) && !(text.has(start, "alter") && text.has(at + 1, "index"));
      case "declare" -> isVariable || text.contains("cursor");
      case "set" ->
          (hasSet || !text.isAny(start, "update|with|merge"))
              && !text.isAny(at - 1, "update")
              && (isVariable
                  || text.isAny(at + 2, "on|off")
                  || text.isAny(at + 1, "identity_insert|transaction")
                  || followsACondition);
      case "if", "while" ->
          !text.isAny(at - 1, OBJECTS + "|column|constraint")
              && (!text.has(at + 1, "(")
                  || Queries.startsAt(text, at + 1)
                  || text.inside(at + 1).find(",") < 0);
      case "begin" -> text.isAny(at + 1, "tran|transaction");
      case "fetch" -> text.has(at + 2, "from");
      case "with" -> false;
      default ->
          !text.has(at - 1, "*")
              && !text.isAny(at + 1, "index|key|keys")
              && (text.isAny(at + 1, OPENERS + "|end|else")
                  || text.has(at + 1, "(")
                  || at + 1 == text.size()
                  || text.get(at + 1).endsAValue());
    };
  }

  private boolean isAfterAnEnd(Tokens text, int at) {
    return text.get(at - 1).endsAValue()
        || text.has(at - 1, "*")
        || (text.has(at - 1, "on") && text.has(start, "set"))
        || text.has(at - 2, "constraint", "all");
  }

  private static boolean startsCommonTables(Tokens text, int at) {
    int name = text.after(at + 1, "recursive");
    int as = text.has(name + 1, "(") ? text.closer(name + 1) + 1 : name + 1;
    return text.has(at, "with")
        && text.get(name).isName()
        && text.has(as, "as")
        && Queries.startsAt(text, text.after(text.after(as + 1, "not"), "materialized"));
  }

  /** Only MySQL lets a query follow the columns of a new table without AS. */
  private boolean awaitsAQuery(Tokens text, int at) {
    boolean isFinished =
        text.isAny(start, "create|alter")
            && !hasAs
            && (text.has(start, "alter")
                || !text.between(start, start + 6).contains("table")
                || (!isLikeMysql
                    && text.has(at - 1, ")")
                    && text.get(at).line() > text.get(at - 1).line()));
    return text.isAny(start, TAKE_A_QUERY) && !hasItsQuery && !isFinished;
  }
}
