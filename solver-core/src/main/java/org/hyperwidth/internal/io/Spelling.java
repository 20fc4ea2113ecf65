package org.hyperwidth.internal.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Suggests the name that a mistyped one was probably meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Returns the end of an error message: a suggestion if there is one, and the choices. */
  public static String hint(String typed, Collection<String> choices) {
    String lower = typed.toLowerCase(Locale.ROOT);
    String suggestion =
        choices.stream()
            .filter(choice -> distance(lower, choice) <= 1 + lower.length() / 5)
            .min(Comparator.comparingInt(choice -> distance(lower, choice)))
            .map(choice -> "did you mean '" + choice + "'? ")
            .orElse("");
    String list = choices.isEmpty() ? "none" : String.join(", ", choices);
    return suggestion + (suggestion.isEmpty() ? "choices: " : "Choices: ") + list;
  }

  /** Edit distance in which swapping two neighbours is one step. */
  private static int distance(String a, String b) {
    int[][] steps = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          steps[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        steps[i][j] =
            Math.min(steps[i - 1][j - 1] + change, 1 + Math.min(steps[i - 1][j], steps[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
        }
      }
    }
    return steps[a.length()][b.length()];
  }
}
