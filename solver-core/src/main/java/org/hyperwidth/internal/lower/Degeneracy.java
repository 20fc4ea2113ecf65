package org.hyperwidth.internal.lower;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Proof;

/**
 * Some bag holds a vertex with all its neighbours, also in any minor. So it contracts a vertex of
 * least degree, again and again, into the neighbour that shares the fewest others (Bodlaender,
 * Koster and Wolle), and values the neighbourhoods where the least degree was highest. This suits
 * dense graphs, whose width no small minor shows.
 */
public final class Degeneracy {
  private Degeneracy() {}

  /** The function must allow contraction. */
  public static void raise(Problem problem, Atom atom, BitGraph graph, Goal goal) {
    long[][] around = Arrays.stream(graph.neighbours).map(long[]::clone).toArray(long[][]::new);
    int[] degree = Arrays.stream(around).mapToInt(Bits::size).toArray();
    long[] left = graph.all();
    int[] gone = new int[graph.size];
    int[] into = new int[graph.size];
    int highest = -1;
    int bestStep = 0;
    for (int step = 0; graph.size - step - 1 > Math.max(0, highest); step++) {
      problem.run().checkpoint();
      int v = least(left, u -> degree[u]);
      if (degree[v] > highest && graph.size - step <= Proof.MOST_PAIRED) {
        highest = degree[v];
        bestStep = step;
      }
      int partner = least(around[v], u -> Bits.common(around[u], around[v]));
      gone[step] = v;
      into[step] = partner;
      Bits.remove(left, v);
      for (int u : Bits.members(around[v])) {
        Bits.remove(around[u], v);
        if (u == partner || Bits.has(around[u], partner)) {
          degree[u]--;
        } else {
          Bits.add(around[u], partner);
          Bits.add(around[partner], u);
          degree[partner]++;
        }
      }
    }
    int[] label = Ints.filled(graph.size, 0);
    for (int step = 0; step < bestStep; step++) {
      label[gone[step]] = -1;
    }
    for (int v = 0, count = 0; v < label.length; v++) {
      label[v] = label[v] < 0 ? -1 : count++;
    }
    for (int step = bestStep - 1; step >= 0; step--) {
      label[gone[step]] = label[into[step]];
    }
    value(
        new Minor(problem, atom.graph, "")
            .contracted(
                Ints.map(Ints.inverse(graph.origin), label),
                graph.size - bestStep,
                Ints.range(graph.size)),
        goal);
  }

  private static int least(long[] set, IntUnaryOperator key) {
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int v = Bits.next(set, 0); v >= 0; v = Bits.next(set, v + 1)) {
      int own = key.applyAsInt(v);
      best = own < least ? v : best;
      least = Math.min(least, own);
    }
    return best;
  }

  private static void value(Minor minor, Goal goal) {
    int[][] neighbours = minor.graph().neighbours();
    Rational bound =
        IntStream.range(0, neighbours.length)
            .mapToObj(
                v ->
                    minor
                        .problem()
                        .evaluator()
                        .evaluate(minor.graph().bag(Ints.append(neighbours[v], v)))
                        .value())
            .reduce(Rational::min)
            .orElseThrow();
    goal.raise(
        bound,
        minor
            .problem()
            .evidence(
                "each neighbourhood in a contraction of " + minor.size() + " vertices",
                minor.graph().vertices));
  }
}
