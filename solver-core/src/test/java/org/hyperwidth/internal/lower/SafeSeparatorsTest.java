package org.hyperwidth.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.Shapes;
import org.hyperwidth.Verdict;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.junit.jupiter.api.Test;

class SafeSeparatorsTest {
  /** Sparse graphs have many small separators, of which some are safe and some are not. */
  private static Hypergraph sparse(long seed, int size) {
    Random random = new Random(seed);
    List<int[]> edges = new ArrayList<>(Shapes.cycle(size));
    for (int i = size / 3 + random.nextInt(size); i > 0; i--) {
      int v = random.nextInt(size);
      edges.add(new int[] {v, (v + 2 + random.nextInt(random.nextInt(8) == 0 ? size : 8)) % size});
    }
    return Shapes.shuffled(edges, seed);
  }

  @Test
  void theWidestPieceHasTheWidthOfTheWhole() {
    int split = 0;
    for (int seed = 0; seed < 300; seed++) {
      Hypergraph h = sparse(seed, 8 + seed % 6);
      Problem problem = Fixtures.problem(h, "tw");
      CliqueGraph graph = problem.primalGraph();
      Rational width = new BruteForce(h).width("tw");
      Goal goal = new Goal(null, Rational.of(seed % 3).min(width));
      Random random = new Random(seed);
      SafeSeparators.Split found =
          SafeSeparators.of(
              problem,
              new Atom(graph, Solution.singleBag(problem, graph)),
              goal,
              (piece, attempt) ->
                  attempt == 0
                      ? MinimumDegree.order(piece.graph())
                      : Fixtures.shuffled(piece.graph().size(), random));
      Rational widest = goal.lower();
      for (SafeSeparators.Piece piece : found.pieces()) {
        widest = widest.max(new BruteForce(piece.problem().hypergraph()).width("tw"));
      }
      assertEquals(width, widest, "seed " + seed);
      split += found.pieces().size() > 1 ? 1 : 0;
    }
    assertTrue(split > 150, split + " were split");
  }

  @Test
  void aBoundFromAPieceIsProvedForTheInput() {
    for (int seed = 0; seed < 40; seed++) {
      Hypergraph h = sparse(seed, 50 + seed);
      Result result = Fixtures.LIBRARY.solve(h, Request.width("tw").prove());
      Verdict verdict =
          Fixtures.LIBRARY.verify(Hyperwidth.readWitness(Input.text(result.toJson()), h));
      assertEquals(Optional.of(true), verdict.optimal(), "seed " + seed);
      assertTrue(verdict.lowerProved());
    }
  }
}
