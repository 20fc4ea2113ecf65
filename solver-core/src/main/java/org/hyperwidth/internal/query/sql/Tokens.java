package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.query.tree.Name;

/** A statement, or a stretch of one. Reading past either end gives {@link Token#NONE}. */
record Tokens(String file, Flavour flavour, List<Token> list) {
  Tokens with(List<Token> others) {
    return new Tokens(file, flavour, others);
  }

  Name name(int at) {
    return flavour.name(get(at).text());
  }

  Token get(int at) {
    return at >= 0 && at < list.size() ? list.get(at) : Token.NONE;
  }

  int size() {
    return list.size();
  }

  int line() {
    return Math.max(1, get(0).line());
  }

  /** Tells whether these keywords or symbols stand here. */
  boolean has(int at, String... expected) {
    for (int i = 0; i < expected.length; i++) {
      if (!get(at + i).is(expected[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the place after these keywords if they stand here, and else the same place. */
  int after(int at, String... optional) {
    return has(at, optional) ? at + optional.length : at;
  }

  boolean contains(String keyword) {
    return list.stream().anyMatch(token -> token.is(keyword));
  }

  Tokens from(int start) {
    return between(start, size());
  }

  Tokens between(int start, int end) {
    int last = Math.min(end, size());
    return with(list.subList(Math.min(start, last), last));
  }

  /** Returns the place of the bracket that closes this one, or the end. */
  int closer(int opener) {
    int depth = 0;
    for (int at = opener; at < size(); at++) {
      depth += get(at).is("(") || get(at).is("[") ? 1 : get(at).is(")") || get(at).is("]") ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return size();
  }

  Tokens inside(int opener) {
    return between(opener + 1, closer(opener));
  }

  /** Returns the first place outside all brackets that passes a test, or -1. */
  int find(int start, IntPredicate test) {
    for (int at = start; at < size(); at = closer(at) + 1) {
      if (test.test(at)) {
        return at;
      }
    }
    return -1;
  }

  int find(String... keywords) {
    return find(0, at -> has(at, keywords));
  }

  List<Tokens> splitAtCommas() {
    List<Tokens> pieces = new ArrayList<>();
    for (int start = 0; start < size(); ) {
      int comma = find(start, at -> has(at, ","));
      int end = comma < 0 ? size() : comma;
      pieces.add(between(start, end));
      start = end + 1;
    }
    return pieces;
  }

  /** Returns the parts of the name that starts here. With its dots it takes 2n - 1 places. */
  List<Name> qualifiedName(int start) {
    List<Name> parts = new ArrayList<>(List.of(name(start)));
    for (int at = start + 1; has(at, "."); at += 2) {
      parts.add(name(at + 1));
    }
    return parts;
  }

  /** Tells whether the word here is one of some, which a bar separates. */
  boolean isAny(int at, String words) {
    String word = get(at).word();
    for (int start = word.isEmpty() ? -1 : words.indexOf(word);
        start >= 0;
        start = words.indexOf(word, start + 1)) {
      int end = start + word.length();
      if ((start == 0 || words.charAt(start - 1) == '|')
          && (end == words.length() || words.charAt(end) == '|')) {
        return true;
      }
    }
    return false;
  }

  InputException error(String cause) {
    return new InputException(file, line(), cause);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    list.forEach(token -> text.append(token.isSpaced() ? " " : "").append(token.text()));
    return text.toString().strip();
  }
}
