package org.hyperwidth.plugins.adaptive;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.plugins.ortools.Natives;

/** The master of F_δ: integer weights, at most δ on each edge. CP-SAT or Sat4j finds them. */
final class DiscreteMaster implements WidthFamily.Master {
  /**
   * Weights are wanted that put at least "least" on some set of each choice.
   *
   * @param caps the most that each set can carry
   */
  record Question(
      int size,
      List<int[]> edges,
      int delta,
      List<int[]> sets,
      long[] caps,
      List<int[]> choices,
      long least) {}

  /** Weights, and a bound that no weights exceed on all choices, or -1. */
  record Reply(long[] weights, long bound) {}

  private final Parts parts;
  private final VertexSet part;
  private final int delta;
  private final BagChoices known;

  DiscreteMaster(Parts parts, VertexSet part, int delta) {
    this.parts = parts;
    this.part = part;
    this.delta = delta;
    known = new BagChoices(bag -> Rational.of(units(parts.cap(bag)), delta));
  }

  private long units(Rational value) {
    return Limit.atMost(value.times(Rational.of(delta))).largestInteger();
  }

  @Override
  public Rational add(List<VertexSet> bags) {
    return known.add(bags);
  }

  @Override
  public WidthFamily.Challenge beat(Rational threshold) {
    Question question =
        known.above(threshold).map(choices -> question(choices, threshold)).orElse(null);
    Context context = parts.context;
    Reply reply = null;
    if (question != null) {
      boolean cpSat = context.solver() != Solver.SAT4J && Natives.available(context);
      reply = cpSat ? CpSatWeights.find(question, context) : SatWeights.find(question, context);
    }
    if (question == null || reply == null) {
      return new WidthFamily.Challenge(null, Rational.of(units(threshold), delta));
    }
    Rational[] weights =
        Arrays.stream(reply.weights).mapToObj(w -> Rational.of(w, delta)).toArray(Rational[]::new);
    Parts.saturate(weights, question.edges, weight -> true);
    return new WidthFamily.Challenge(
        new Weights(parts.hypergraph, part, weights),
        reply.bound < 0 ? null : Rational.of(reply.bound, delta));
  }

  private Question question(List<List<VertexSet>> choices, Rational threshold) {
    Map<VertexSet, Integer> numbers = new LinkedHashMap<>();
    List<int[]> numbered =
        choices.stream()
            .map(
                bags ->
                    bags.stream()
                        .mapToInt(bag -> numbers.computeIfAbsent(bag, unused -> numbers.size()))
                        .toArray())
            .toList();
    return new Question(
        part.size(),
        parts.edges(part),
        delta,
        numbers.keySet().stream().map(bag -> Parts.positions(part, bag)).toList(),
        numbers.keySet().stream().mapToLong(bag -> units(known.cap(bag))).toArray(),
        numbered,
        units(threshold) + 1);
  }
}
