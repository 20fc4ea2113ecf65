package org.hyperwidth.internal.query.datalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Limits;

/** A stretch of symbols. Reading past its end gives a symbol of the kind END. */
record Symbols(String file, List<Symbol> list, int lastLine) {
  Symbol get(int at) {
    return at >= 0 && at < size() ? list.get(at) : new Symbol(Symbol.Kind.END, "", lastLine, true);
  }

  int size() {
    return list.size();
  }

  Symbols between(int start, int end) {
    int last = Math.min(end, size());
    return new Symbols(file, list.subList(Math.min(start, last), last), get(last).line());
  }

  Symbols from(int start) {
    return between(start, size());
  }

  /** Returns the place of the bracket that closes the one here, or the same place if none opens. */
  int closer(int opener) {
    int depth = 0;
    for (int at = opener; at < size(); at++) {
      depth += get(at).opens() ? 1 : get(at).closes() ? -1 : 0;
      if (depth > Limits.NESTING) {
        throw error(at, "brackets nest deeper than the limit of " + Limits.NESTING);
      }
      if (depth <= 0) {
        return at;
      }
    }
    throw error(opener, "the bracket is never closed; is the file truncated?");
  }

  /** Tells whether all from here on is one pair of brackets with their content. */
  boolean isGroupFrom(int start, String opener) {
    return get(start).is(opener) && closer(start) == size() - 1;
  }

  Symbols inside(int opener) {
    return between(opener + 1, closer(opener));
  }

  /** Returns the first place outside all brackets whose symbol passes a test, or else the size. */
  int find(int start, Predicate<Symbol> test) {
    int at = start;
    while (at < size() && !test.test(get(at))) {
      at = closer(at) + 1;
    }
    return at;
  }

  List<Symbols> split(Predicate<Symbol> isSeparator) {
    List<Symbols> pieces = new ArrayList<>();
    for (int start = 0, end = -1; end < size(); start = end + 1) {
      end = find(start, isSeparator);
      pieces.add(between(start, end));
    }
    return pieces;
  }

  /** Returns the pieces between commas; nothing has none. */
  List<Symbols> arguments() {
    return size() == 0 ? List.of() : split(symbol -> symbol.is(","));
  }

  InputException error(int at, String cause) {
    return new InputException(file, get(at).line(), cause);
  }

  InputException unexpected(int at, String expected) {
    return error(
        at, "expected " + expected + (at < size() ? ", but found '" + get(at).text() + "'" : ""));
  }

  @Override
  public String toString() {
    return Symbol.text(list);
  }
}
