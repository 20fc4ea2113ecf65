package org.hyperwidth.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.prover.Prover;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecursionTest {
  private static Hypergraph ringWithChords(long seed, int size) {
    Random random = new Random(seed);
    List<int[]> edges = new ArrayList<>(Shapes.cycle(size));
    for (int i = size / 3 + random.nextInt(size); i > 0; i--) {
      int v = random.nextInt(size);
      edges.add(new int[] {v, (v + 2 + random.nextInt(size - 3)) % size});
    }
    return Shapes.shuffled(edges, seed);
  }

  /** Starts from a single bag, so that both bounds are the recursion's own. */
  private static Goal closed(Problem problem) {
    CliqueGraph graph = problem.primalGraph();
    Atom atom = new Atom(graph, Solution.singleBag(problem, graph));
    Goal goal = Goal.of(problem, null);
    Recursion recursion = new Recursion(problem, atom, goal);
    while (!goal.isSettled(atom)) {
      recursion.advance(300);
    }
    assertEquals(atom.upper(), goal.lower());
    return goal;
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void aloneItFindsTheWidth(String measure) {
    for (int seed = 0; seed < 100; seed++) {
      Hypergraph h = ringWithChords(seed, 5 + seed % 6);
      assertEquals(
          new BruteForce(h).width(measure),
          closed(Fixtures.problem(h, measure)).lower(),
          "seed " + seed);
    }
  }

  @Test
  void aBoundFromAContractionIsProvedForTheInput() {
    int contracted = 0;
    for (int seed = 0; seed < 25; seed++) {
      Hypergraph h = ringWithChords(seed, 25 + seed);
      Problem problem = Fixtures.problem(h, "tw");
      Goal goal = closed(problem);
      Rational width = goal.lower();
      assertEquals(
          OrderSearch.Outcome.REFUTED,
          problem
              .blocks(new BitGraph(problem.primalGraph()), Limit.below(width))
              .advance(Long.MAX_VALUE));
      LowerClaim claim = LowerClaim.of(h, problem.function(), Limit.below(width));
      Prover prover = new Prover(problem, claim.limit(), () -> false);
      prover.prove(goal.evidence());
      assertTrue(claim.flaw(prover.best(), problem.run()).isEmpty(), "seed " + seed);
      contracted += goal.evidence().vertices().length < h.vertexCount() ? 1 : 0;
    }
    assertTrue(contracted > 20, contracted + " bounds came from a contraction");
  }
}
