package org.hyperwidth.internal.query.datalog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Limits;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Unfolding;
import org.jspecify.annotations.Nullable;

/** The part of the C preprocessor that Soufflé programs use. An include becomes a directive. */
final class Macros {

  private record Macro(@Nullable List<String> parameters, List<Symbol> body) {}

  private enum Branch {
    TAKEN,
    WAITING,
    DONE
  }

  private final String file;
  private final Map<String, Macro> macros = new HashMap<>();
  private final Set<String> expanding = new HashSet<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final Unfolding unfolding;

  private Macros(String file, Unfolding unfolding) {
    this.unfolding = unfolding;
    this.file = file;
  }

  static List<Symbol> expand(Symbols text, Unfolding unfolding) {
    List<Symbol> result = new ArrayList<>();
    new Macros(text.file(), unfolding).expand(text, result, 0);
    return result;
  }

  private void expand(Symbols text, List<Symbol> result, int depth) {
    for (int at = 0; at < text.size(); at++) {
      Symbol symbol = text.get(at);
      unfolding.reach(symbol.line());
      unfolding.spend(1);
      if (depth > Limits.NESTING) {
        throw text.error(at, "macros nest deeper than the limit of " + Limits.NESTING);
      }
      Macro macro =
          symbol.kind() == Symbol.Kind.NAME && !expanding.contains(symbol.text())
              ? macros.get(symbol.text())
              : null;
      if (symbol.kind() == Symbol.Kind.HASH_LINE) {
        obey(symbol, result);
      } else if (macro == null || (macro.parameters != null && !text.get(at + 1).is("("))) {
        result.addAll(isSkipping() ? List.of() : List.of(symbol));
      } else if (!isSkipping()) {
        List<List<Symbol>> arguments = new ArrayList<>();
        if (macro.parameters != null) {
          for (Symbols argument : text.inside(++at).arguments()) {
            arguments.add(new ArrayList<>());
            expand(argument, arguments.get(arguments.size() - 1), depth + 1);
          }
          at = text.closer(at);
        }
        expanding.add(symbol.text());
        expand(
            new Symbols(file, substituted(macro, arguments, symbol.line()), symbol.line()),
            result,
            depth + 1);
        expanding.remove(symbol.text());
      }
    }
  }

  private List<Symbol> substituted(Macro macro, List<List<Symbol>> arguments, int line) {
    List<Symbol> body = new ArrayList<>();
    String operator = "";
    for (Symbol symbol : macro.body) {
      int parameter =
          macro.parameters == null || symbol.kind() != Symbol.Kind.NAME
              ? -1
              : macro.parameters.indexOf(symbol.text());
      if (symbol.is("#") || symbol.is("##")) {
        operator = symbol.text();
        continue;
      }
      List<Symbol> value =
          parameter < 0
              ? List.of(symbol)
              : parameter < arguments.size() ? arguments.get(parameter) : List.of();
      if (operator.equals("#")) {
        value = List.of(new Symbol(Symbol.Kind.STRING, Symbol.text(value), line, true));
      }
      for (Symbol part : value) {
        unfolding.spend(operator.isEmpty() ? 1 : part.text().length());
        Symbol start =
            operator.equals("##") && !body.isEmpty() ? body.remove(body.size() - 1) : null;
        body.add(
            start == null
                ? new Symbol(part.kind(), part.text(), line, part.isSpaced())
                : new Symbol(start.kind(), start.text() + part.text(), line, start.isSpaced()));
        operator = "";
      }
      operator = "";
    }
    return body;
  }

  private boolean isSkipping() {
    return branches.stream().anyMatch(branch -> branch != Branch.TAKEN);
  }

  private void obey(Symbol hashLine, List<Symbol> result) {
    int line = hashLine.line();
    String command = hashLine.text().substring(1).strip().split("\\W", 2)[0];
    if (command.matches("el.*|endif") && branches.isEmpty()) {
      throw new InputException(file, line, "#" + command + " without #if");
    }
    switch (command) {
      case "if", "ifdef", "ifndef" ->
          branches.push(
              isSkipping()
                  ? Branch.DONE
                  : holds(command, rest(hashLine)) ? Branch.TAKEN : Branch.WAITING);
      case "else", "elif", "elifdef", "elifndef" ->
          branches.push(
              branches.pop() != Branch.WAITING
                  ? Branch.DONE
                  : command.equals("else") || holds(command.substring(2), rest(hashLine))
                      ? Branch.TAKEN
                      : Branch.WAITING);
      case "endif" -> branches.pop();
      default -> {
        if (!isSkipping()) {
          change(command, hashLine, result);
        }
      }
    }
  }

  private Symbols rest(Symbol hashLine) {
    try {
      List<Symbol> symbols =
          Scanner.symbols(new Source(file, hashLine.text().substring(1)), true, hashLine.line());
      return new Symbols(file, symbols, hashLine.line()).from(1);
    } catch (InputException e) {
      throw new InputException(
          file, hashLine.line(), "a string or a comment does not end with the line of its #");
    }
  }

  private void change(String command, Symbol hashLine, List<Symbol> result) {
    if (command.equals("include")) {
      result.add(new Symbol(Symbol.Kind.DIRECTIVE, ".include", hashLine.line(), true));
      String name = hashLine.text().replaceFirst("(?s)[^\"<]*[\"<]([^\">]*).*", "$1");
      result.add(new Symbol(Symbol.Kind.STRING, name, hashLine.line(), true));
    } else if (command.equals("undef")) {
      macros.remove(rest(hashLine).get(0).text());
    } else if (command.equals("define")) {
      Symbols rest = rest(hashLine);
      boolean hasParameters = rest.get(1).is("(") && !rest.get(1).isSpaced();
      List<String> parameters =
          hasParameters
              ? rest.inside(1).arguments().stream().map(Symbols::toString).toList()
              : null;
      if (parameters != null && parameters.stream().anyMatch(name -> name.endsWith("."))) {
        throw rest.error(0, "a macro with any number of arguments is not read");
      }
      macros.put(
          rest.get(0).text(),
          new Macro(parameters, rest.from(hasParameters ? rest.closer(1) + 1 : 1).list()));
    }
  }

  private boolean holds(String command, Symbols condition) {
    if (!command.equals("if")) {
      return macros.containsKey(condition.get(0).text()) == command.equals("ifdef");
    }
    List<Symbol> tested = new ArrayList<>();
    for (int at = 0; at < condition.size(); at++) {
      boolean isBracketed = condition.get(at + 1).is("(");
      if (condition.get(at).is("defined")) {
        boolean isDefined = macros.containsKey(condition.get(at + (isBracketed ? 2 : 1)).text());
        tested.add(
            new Symbol(Symbol.Kind.NUMBER, isDefined ? "1" : "0", condition.lastLine(), true));
        at += isBracketed ? 3 : 1;
      } else {
        tested.add(condition.get(at));
      }
    }
    List<Symbol> expanded = new ArrayList<>();

    expand(new Symbols(file, tested, condition.lastLine()), expanded, 0);

    return Condition.holds(new Symbols(file, expanded, condition.lastLine()));
  }
}
