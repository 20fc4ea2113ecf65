package org.hyperwidth.plugins.adaptive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.InputException;
import org.jspecify.annotations.Nullable;

/** The master problem of F_δ for Sat4j. A weight is written in unary, so sums are cardinalities. */
final class SatWeights {
  private static final long MAX_LITERALS = 1_000_000;

  private SatWeights() {}

  static DiscreteMaster.@Nullable Reply find(DiscreteMaster.Question question, Context context) {
    int delta = question.delta();
    if ((long) question.size() * delta > MAX_LITERALS) {
      throw new InputException("delta " + delta + " is too large for Sat4j; use --solver ortools");
    }
    Formula formula = new Formula(context);
    int[][] units = new int[question.size()][];
    for (int v = 0; v < units.length; v++) {
      units[v] = formula.variables(delta);
      for (int unit = 1; unit < delta; unit++) {
        formula.clause(-units[v][unit], units[v][unit - 1]);
      }
    }
    for (int[] edge : question.edges()) {
      formula.atLeast(
          literals(units, edge).map(literal -> -literal).toArray(), (edge.length - 1) * delta);
    }
    int[] heavy = formula.variables(question.sets().size());
    for (int s = 0; s < heavy.length; s++) {
      // Spare units make up the count for a set that is not chosen.
      int[] spare = formula.variables((int) question.least());
      for (int unit = 0; unit < spare.length; unit++) {
        formula.clause(-spare[unit], -heavy[s]);
        formula.clause(spare[unit], heavy[s]);
      }
      formula.atLeast(
          IntStream.concat(literals(units, question.sets().get(s)), Arrays.stream(spare)).toArray(),
          spare.length);
    }
    question
        .choices()
        .forEach(choice -> formula.clause(Arrays.stream(choice).map(s -> heavy[s]).toArray()));
    if (!formula.solve()) {
      return null;
    }
    return new DiscreteMaster.Reply(
        Arrays.stream(units)
            .mapToLong(unary -> Arrays.stream(unary).filter(formula::isTrue).count())
            .toArray(),
        -1);
  }

  private static IntStream literals(int[][] units, int[] set) {
    return Arrays.stream(set).flatMap(v -> Arrays.stream(units[v]));
  }
}
