package org.hyperwidth.internal.upper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.verify.BagGraph;
import org.hyperwidth.internal.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WideUpperBoundTest {
  /** Returns the width that so much work reaches, after checking both the bags and the order. */
  private static Rational improved(Hypergraph h, String measure, long work) {
    Problem problem = Fixtures.problem(h, measure);
    CliqueGraph graph = problem.primalGraph();
    Atom atom = new Atom(graph, Solution.singleBag(problem, graph));
    new WideUpperBound(problem, atom, 1).advance(work);
    Decomposition tree =
        Progress.of(Goal.of(problem, null), atom.best().bags())
            .arranged(h)
            .decomposition(problem.function().coverKind());
    Verifier checked =
        Verifier.check(h, BagGraph.of(tree, problem.function().coverKind()), Rational.ZERO);
    assertEquals(List.of(), checked.violations());
    assertEquals(atom.upper(), checked.width());
    assertTrue(CliqueTree.largestBag(graph, atom.best().order()) <= atom.best().largestBag());
    return atom.upper();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void everyResultIsADecomposition(String measure) {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      int size = 5 + random.nextInt(120);
      List<int[]> edges = new ArrayList<>(Shapes.cycle(size));
      for (int i = random.nextInt(size); i > 0; i--) {
        edges.add(random.ints(2 + random.nextInt(3), 0, size).toArray());
      }
      improved(Shapes.shuffled(edges, seed), measure, 300_000);
    }
  }

  @Test
  void aSweepFindsTheWidthOfAGridUnderAnyNames() {
    for (int seed = 0; seed < 5; seed++) {
      assertEquals(
          Rational.of(25),
          improved(Shapes.shuffled(Shapes.grid(25, 25 + 10 * seed, false), seed), "tw", 1));
    }
  }

  /** Each black square of a chessboard is an edge of the white squares around it. */
  @Test
  void aSweepIsPricedByTheWidthFunction() {
    for (int side : new int[] {30, 35, 40}) {
      List<int[]> edges = new ArrayList<>();
      for (int cell = 0; cell < side * side; cell++) {
        int x = cell % side;
        int y = cell / side;
        if ((x + y) % 2 == 1) {
          edges.add(
              IntStream.of(
                      x > 0 ? cell - 1 : -1, x + 1 < side ? cell + 1 : -1, cell - side, cell + side)
                  .filter(v -> v >= 0 && v < side * side)
                  .map(v -> v / 2)
                  .toArray());
        }
      }
      assertEquals(Rational.of(side / 3 + 1), improved(Shapes.shuffled(edges, side), "ghw", 1));
    }
  }
}
