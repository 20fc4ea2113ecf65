package org.hyperwidth.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.lower.FlowBound;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Evidence;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.prover.Prover;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flow argument, and the search for one. */
class FlowTest {
  private static final Run RUN = new Run(Settings.defaults());

  private static boolean holds(Hypergraph h, String measure, Limit limit, Argument flow) {
    return LowerClaim.of(h, Fixtures.HOST.plainFunction(measure), limit)
        .flaw(new Proof(VertexSet.of(Ints.range(h.vertexCount())), List.of(), flow), RUN)
        .isEmpty();
  }

  private static Hypergraph complete(int size) {
    return Shapes.of(
        IntStream.range(0, size * size)
            .filter(i -> i / size < i % size)
            .mapToObj(i -> new int[] {i / size, i % size})
            .toList());
  }

  private static Argument.Flow stars(int size) {
    return new Argument.Flow(
        Ints.range(size),
        Ints.filled(size, 1),
        IntStream.range(0, size).mapToObj(root -> Ints.filled(size, root)).toList());
  }

  /**
   * In K20 the stars route 400 in all, of which 39 pass a vertex, and 76 leave an edge or end in
   * it.
   */
  @Test
  void theBoundIsExactlyHalfOfTheFlowOverTheLargestLoad() {
    Hypergraph h = complete(20);
    assertTrue(holds(h, "tw", Limit.atMost(Rational.of(4)), stars(20)));
    assertFalse(holds(h, "tw", Limit.atMost(Rational.of(5)), stars(20)));
    assertTrue(holds(h, "fhw", Limit.below(Rational.of(200, 76)), stars(20)));
    assertFalse(holds(h, "fhw", Limit.atMost(Rational.of(200, 76)), stars(20)));
    assertTrue(holds(h, "ghw", Limit.below(Rational.of(3)), stars(20)));
    assertFalse(holds(h, "ghw", Limit.atMost(Rational.of(3)), stars(20)));
  }

  @Test
  void whatIsNoFlowIsRefused() {
    Hypergraph h = complete(20);
    Limit limit = Limit.atMost(Rational.ONE);
    List<Consumer<Argument.Flow>> damages =
        List.of(
            flow -> flow.vertices()[1] = 0,
            flow -> flow.vertices()[1] = 20,
            flow -> flow.weights()[1] = -1,
            flow -> Arrays.fill(flow.weights(), 0),
            flow -> flow.trees().get(0)[1] = 1,
            flow -> flow.trees().get(0)[0] = 1,
            flow -> flow.trees().get(0)[1] = 20,
            flow -> flow.trees().get(0)[1] = -1,
            flow -> {
              flow.trees().get(0)[1] = 2;
              flow.trees().get(0)[2] = 1;
            });
    assertTrue(holds(h, "tw", limit, stars(20)));
    for (Consumer<Argument.Flow> damage : damages) {
      Argument.Flow flow = stars(20);
      damage.accept(flow);
      assertFalse(holds(h, "tw", limit, flow), "damage " + damages.indexOf(damage));
    }
    assertFalse(
        holds(
            h,
            "tw",
            limit,
            new Argument.Flow(Ints.range(20), Ints.filled(19, 1), stars(20).trees())));
    assertFalse(
        holds(
            h,
            "tw",
            limit,
            new Argument.Flow(Ints.range(20), Ints.filled(20, 1), stars(19).trees())));
    assertFalse(holds(Shapes.of(Shapes.cycle(20)), "tw", limit, stars(20)));
  }

  @Test
  void aLoadThatWouldOverflowIsAFlaw() {
    int size = 200_000;
    List<int[]> edges = new ArrayList<>(Shapes.cycle(size));
    edges.add(IntStream.range(0, size / 2).map(v -> 2 * v).toArray());
    int[] path = IntStream.range(0, size).map(v -> Math.max(0, v - 1)).toArray();
    assertFalse(
        holds(
            Shapes.of(edges),
            "ghw",
            Limit.below(Rational.ONE),
            new Argument.Flow(Ints.range(size), Ints.filled(size, 999_999_999), List.of(path))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void everyBoundIsProvedAndNoneIsAboveTheWidth(String measure) {
    int raised = 0;
    for (int seed = 0; seed < 120; seed++) {
      Hypergraph h =
          seed % 2 == 0
              ? Fixtures.random(seed, 12)
              : Shapes.shuffled(Shapes.grid(2 + seed % 5, 6, seed % 3 == 0), seed);
      Problem problem = Fixtures.problem(h, measure);
      Rational width = Fixtures.solve(h, Fixtures.settings(measure)).upper();
      for (CliqueGraph graph : Atoms.of(problem.primalGraph())) {
        Goal goal = Goal.of(problem, null);
        new FlowBound(problem, new Atom(graph, Solution.singleBag(problem, graph)), goal)
            .advance(10_000);
        assertFalse(width.isLessThan(goal.lower()), "seed " + seed);
        if (goal.evidence().basis() instanceof Evidence.Routed) {
          Prover prover = new Prover(problem, Limit.below(goal.lower()), () -> false);
          prover.prove(goal.evidence());
          Proof proof = prover.best();
          assertEquals(
              Optional.empty(),
              LowerClaim.of(h, problem.function(), Limit.below(goal.lower())).flaw(proof, RUN),
              "seed " + seed);
          assertTrue(
              LowerClaim.of(h, problem.function(), Limit.atMost(width))
                  .flaw(proof, RUN)
                  .isPresent(),
              "seed " + seed);
          raised++;
        }
      }
    }
    assertTrue(raised > 50, raised + " bounds");
  }
}
