package org.hyperwidth.internal.query.datalog;

import java.util.List;
import org.hyperwidth.api.InputException;

/** Works out the condition of an #if whose macros are expanded. Any name that is left is 0. */
final class Condition {
  /** The operators, from those that bind least. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "!="),
          List.of("<", "<=", ">", ">="),
          List.of("+", "-"),
          List.of("*"));

  private final Symbols text;
  private int at;

  private Condition(Symbols text) {
    this.text = text;
  }

  static boolean holds(Symbols text) {
    // This limits how deep the brackets nest.
    text.find(0, symbol -> false);
    Condition condition = new Condition(text);
    long value = condition.value(0);
    if (condition.at != text.size()) {
      throw condition.refusal();
    }
    return value != 0;
  }

  private InputException refusal() {
    return text.error(0, "the condition of this #if is not read: " + text);
  }

  private String operator() {
    String sign = text.get(at).text();
    return sign.matches("[|&]") ? sign + text.get(at + 1).text() : sign;
  }

  private long value(int level) {
    if (level == LEVELS.size()) {
      return operand();
    }
    long left = value(level + 1);
    while (LEVELS.get(level).contains(operator())) {
      String sign = operator();
      at += level < 2 ? 2 : 1;
      left = apply(sign, left, value(level + 1));
    }
    return left;
  }

  private static long apply(String sign, long left, long right) {
    return switch (sign) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "||" -> left != 0 || right != 0 ? 1 : 0;
      case "&&" -> left != 0 && right != 0 ? 1 : 0;
      case "!=" -> left != right ? 1 : 0;
      default -> sign.contains(left < right ? "<" : left > right ? ">" : "=") ? 1 : 0;
    };
  }

  private long operand() {
    int start = at;
    while (text.get(at).is("!") || text.get(at).is("-")) {
      at++;
    }
    int signs = at;
    Symbol symbol = text.get(at++);
    long value = 0;
    if (symbol.is("(")) {
      value = value(0);
      at++;
    } else if (symbol.text().matches("(0x\\p{XDigit}{1,15}|0[0-7]{0,20}|[1-9]\\d{0,17})[uUlL]*")) {
      value = Long.decode(symbol.text().replaceFirst("[uUlL]+$", ""));
    } else if (symbol.kind() != Symbol.Kind.NAME) {
      throw refusal();
    }
    for (int i = signs - 1; i >= start; i--) {
      value = text.get(i).is("-") ? -value : value == 0 ? 1 : 0;
    }
    return value;
  }
}
