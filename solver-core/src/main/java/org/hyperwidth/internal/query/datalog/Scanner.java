package org.hyperwidth.internal.query.datalog;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.Limits;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.worker.WorkerThread;

/** Cuts Datalog into symbols, in the spelling of Soufflé or of Prolog. */
final class Scanner {
  private static final String DIRECTIVES =
      "\\.(decl|type|comp|init|input|output|printsize|limitsize|functor|pragma|plan|override|lattice|include|once|symbol_type|number_type)\\b";
  private static final Pattern DIRECTIVE = Pattern.compile(DIRECTIVES + "(?!\\()");
  static final Pattern SOUFFLE =
      Pattern.compile("(?m)^\\h*+(" + DIRECTIVES + "|#include\\s*[\"<]|#define\\s)");
  private static final Pattern HASH_LINE =
      Pattern.compile(
          "#\\h*+(include|define|undef|ifdef|ifndef|if|elifn?def|elif|else|endif|pragma|error|warning)\\b(\\\\\\n|[^\\n])*+");
  private static final Pattern NUMBER =
      Pattern.compile("(0[xb]\\p{XDigit}++u?+|\\d++(\\.\\d++)*+([eE][-+]?\\d++)?+u?+)(?![\\w?])");
  private static final String LETTER = "[\\w?$[\\x{80}-\\x{10FFFF}&&[^\\p{Z}\\uFEFF←∧¬]]]";
  private static final String WORD = LETTER + "(" + LETTER + "|'|\\.(?=[\\p{L}_?]))*+";
  private static final Pattern NAME = Pattern.compile(WORD);
  // Outside Soufflé the name of a predicate may hold more.
  private static final Pattern PREDICATE =
      Pattern.compile("(?!\\d)" + WORD + "([-#/.]" + WORD + ")*+(?=\\()");
  // Where a literal starts, it may be any run of letters and marks.
  private static final Pattern ODD_PREDICATE =
      Pattern.compile(
          "(?!['¬∧←])[^\\s(),:<>=!;\\\\%\"←\\p{Z}]++(?=\\([^()]*+\\)\\s*+([,.∧←]|:-|<-|$))");
  private static final Pattern MARK =
      Pattern.compile(
          "(?s)=\\\\=|\\\\==|=[:@]=|\\*?->|:-|<-|\\?-|<:|<=|=<|>=|!=|<>|==|\\\\=|\\\\\\+|##|.");
  private static final Pattern DIVISION =
      Pattern.compile("(%|//)\\h*+(\\w++\\h*+[)=!<>]|(\\d++|\\w)\\h*+[.,])");

  private final Source source;
  private final String text;
  private final boolean isSouffle;
  private final boolean isClingo;
  private final List<Symbol> symbols = new ArrayList<>();
  private int at;
  private int depth;
  private int line;
  private int lineCountedTo;

  private Scanner(Source source, boolean isSouffle, int line) {
    this.source = source;
    this.isSouffle = isSouffle;
    isClingo = !isSouffle && Clingo.isOne(source);
    this.line = line;
    text = source.text;
  }

  static List<Symbol> symbols(Source source, boolean isSouffle, int firstLine) {
    Scanner scanner = new Scanner(source, isSouffle, firstLine);
    scanner.scan();
    return scanner.symbols;
  }

  private void scan() {
    for (int before = 0; skipBlanks(); before = at) {
      WorkerThread.checkpoint();
      for (; lineCountedTo < at; lineCountedTo++) {
        line += text.charAt(lineCountedTo) == '\n' ? 1 : 0;
      }
      int start = at;
      char c = text.charAt(at);
      if (c == '"' || c == '\'') {
        StringBuilder content = new StringBuilder();
        at = Cursor.unquote(source, at, isSouffle, content);
        symbols.add(new Symbol(Symbol.Kind.STRING, content.toString(), line, start > before));
      } else {
        Symbol.Kind kind = kind(c);
        if (kind == Symbol.Kind.NAME && at - start > Limits.NAME_LENGTH) {
          throw source.error(
              start, "a name is longer than the limit of " + Limits.NAME_LENGTH + " characters");
        }
        Symbol symbol = new Symbol(kind, text.substring(start, at), line, start > before);
        depth += symbol.opens() ? 1 : symbol.closes() ? -1 : 0;
        symbols.add(symbol);
      }
    }
  }

  private Symbol.Kind kind(char c) {
    if (c == '#' && isSouffle && accept(HASH_LINE)) {
      return Symbol.Kind.HASH_LINE;
    }
    if (c == '.' && accept(DIRECTIVE)) {
      return Symbol.Kind.DIRECTIVE;
    }
    if (!isSouffle
        && c != '.'
        && !(isClingo && c == '#')
        && startsALiteral()
        && accept(ODD_PREDICATE)) {
      return Symbol.Kind.NAME;
    }
    if (Character.isDigit(c) && accept(NUMBER)) {
      return Symbol.Kind.NUMBER;
    }
    if (!text.startsWith("?-", at) && ((!isSouffle && accept(PREDICATE)) || accept(NAME))) {
      return Symbol.Kind.NAME;
    }
    accept(MARK);
    return Symbol.Kind.MARK;
  }

  private boolean startsALiteral() {
    return depth == 0
        && (symbols.isEmpty()
            || Stream.of(",", ":-", "<-", "?-", "←", "∧")
                .anyMatch(symbols.get(symbols.size() - 1)::is))
        && !text.startsWith("?-", at);
  }

  private boolean accept(Pattern pattern) {
    Matcher match = pattern.matcher(text).region(at, text.length());
    boolean found = match.lookingAt();
    at = found ? match.end() : at;
    return found;
  }

  private boolean looksAt(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Returns whether anything is left. */
  private boolean skipBlanks() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Cursor.isBlank(c) || text.startsWith("\\\n", at)) {
        at++;
      } else if (isClingo && text.startsWith("%*", at) && Clingo.endOfComment(text, at) > 0) {
        at = Clingo.endOfComment(text, at);
      } else if ((text.startsWith("//", at) && (isSouffle || !isOperator()))
          || (c == '%' && !isOperator())
          || (c == '#' && !isClingo && isHashComment())) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw source.error(at, "the comment is never closed");
        }
        at = end + 2;
      } else {
        return true;
      }
    }
    return false;
  }

  /** Tells whether what could start a comment divides, or takes a remainder. */
  private boolean isOperator() {
    Symbol last = symbols.isEmpty() ? null : symbols.get(symbols.size() - 1);
    boolean followsAValue =
        last != null && (last.kind() == Symbol.Kind.NAME || last.kind() == Symbol.Kind.NUMBER);
    return isSouffle
        ? followsAValue || (last != null && last.closes())
        : followsAValue && looksAt(DIVISION);
  }

  private boolean isHashComment() {
    boolean startsLine = at == 0 || text.charAt(at - 1) == '\n';
    return isSouffle
        ? startsLine && at > 0 && !looksAt(HASH_LINE)
        : startsLine || at + 1 == text.length() || Cursor.isBlank(text.charAt(at + 1));
  }
}
