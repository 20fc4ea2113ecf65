package org.hyperwidth.internal.query.datalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyperwidth.internal.io.FileNames;
import org.hyperwidth.internal.io.Source;

/** The plain rules of answer-set programs. There a semicolon in a body means "and". */
final class Clingo {
  private static final Pattern SIGNS =
      Pattern.compile(
          "(?m)^\\h*+#(show(\\.|\\h++-?\\w++[/(])|const\\h++\\w++\\h*+=|(minimi[sz]e|maximi[sz]e)\\h*+\\{|(program|external|defined|heuristic)\\h++\\w++\\h*+[(./]|script\\h*+\\()|^\\h*+\\d*+\\h*+\\{[^{}\\n]*+}[^\\n.]*:-|^[^%\\n]*:-[^\\n]*#(count|sum|min|max)\\h*+\\{");

  private static final Pattern RULE = Pattern.compile("(?m)^[^%\\n]*:-");

  private Clingo() {}

  /** Returns the place after a comment, which may hold others, or 0 if it never ends. */
  static int endOfComment(String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at++) {
      if (text.startsWith("%*", at) || text.startsWith("*%", at)) {
        depth += text.charAt(at++) == '%' ? 1 : -1;
        if (depth == 0) {
          return at + 1;
        }
      }
    }
    return 0;
  }

  static boolean isOne(Source source) {
    return source.text.contains(":-")
        && RULE.matcher(source.text).find()
        && !source.text.contains(".decl")
        && (Set.of("lp", "asp", "clingo").contains(FileNames.extension(source.name))
            || SIGNS.matcher(source.text).find());
  }

  /** Returns a rule with commas for its semicolons, or refuses one that is not plain. */
  static Symbols plain(Symbols rule) {
    int neck = rule.find(0, symbol -> symbol.is(":-"));
    List<Symbol> plain = new ArrayList<>();
    int depth = 0;
    for (Symbol symbol : rule.list()) {
      depth += symbol.opens() ? 1 : symbol.closes() ? -1 : 0;
      boolean isAnd = symbol.is(";") && depth == 0 && plain.size() > neck;
      if (!isAnd && Stream.of("{", ":", ";", "#").anyMatch(symbol::is)) {
        throw rule.error(plain.size(), "a choice, a pool, a condition or an aggregate is not read");
      }
      plain.add(isAnd ? new Symbol(symbol.kind(), ",", symbol.line(), symbol.isSpaced()) : symbol);
    }
    return new Symbols(rule.file(), plain, rule.lastLine());
  }
}
