package org.hyperwidth.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Request;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinimumFill;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.reduce.Atoms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObstructionsTest {
  /** A ring or a strip whose vertices are joined at random to those just after them. */
  private static Hypergraph band(int seed, int size) {
    Random random = new Random(seed);
    List<int[]> edges = new ArrayList<>();
    for (int v = 0; v < size - seed % 2 * 3; v++) {
      edges.add(new int[] {v, (v + 2) % size, (v + random.nextInt(4) / 3) % size});
      edges.add(new int[] {v, (v + random.nextInt(4)) % size});
    }
    return Shapes.shuffled(edges, seed);
  }

  /** Below fifty vertices, the search uses none of what is tested here. */
  private static Rational width(Hypergraph h, String measure) {
    return Fixtures.LIBRARY.solve(h, Request.width(measure)).upper();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void pumpingNeverRaisesTheWidth(String measure) {
    int shortened = 0;
    for (int seed = 0; seed < 120; seed++) {
      Hypergraph h = band(seed, 12 + seed % 30);
      Rational width = width(h, measure);
      Minor whole = Minor.of(Fixtures.problem(h, measure), "");
      int[] order =
          seed % 3 == 0 ? Ints.range(whole.size()) : MinimumFill.orderOrByDegree(whole.graph());
      for (Minor minor : Pumping.stages(whole, order, seed % 2 == 0).stream().skip(1).toList()) {
        assertFalse(width.isLessThan(width(minor.problem().hypergraph(), measure)), "seed " + seed);
        shortened++;
      }
    }
    assertTrue(shortened > 100, shortened + " minors");
  }

  /** Fusing a set that is not connected could raise the width, though seldom where it is tested. */
  @Test
  void resistancesFuseOnlyConnectedSets() {
    for (int seed = 0; seed < 50; seed++) {
      CliqueGraph graph =
          Atoms.of(CliqueGraph.of(band(seed, 60), true)).stream()
              .max(Comparator.comparingInt(CliqueGraph::size))
              .orElseThrow();
      BitGraph bits = new BitGraph(graph);
      int left = 1 + graph.size() / 3;
      int[][] classes =
          Ints.group(
              Resistances.labels(graph, graph.size() - left, new SplittableRandom(seed)), left);
      for (int[] members : classes) {
        assertEquals(
            1, bits.components(bits.setOf(Ints.map(members, Ints.inverse(bits.origin)))).size());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void theHuntReachesTheWidthAndNeverPassesIt(String measure) {
    int reached = 0;
    for (int seed = 0; seed < 12; seed++) {
      Hypergraph h = band(seed, 38 + seed);
      Rational width = width(h, measure);
      Problem problem = Fixtures.problem(h, measure);
      CliqueGraph graph =
          Collections.max(
              Atoms.of(problem.primalGraph()), Comparator.comparingInt(CliqueGraph::size));
      Goal goal = Goal.of(problem, null);
      // A poor upper bound, so that the hunt does not stop at the width by itself.
      Obstructions hunt =
          new Obstructions(problem, new Atom(graph, Solution.singleBag(problem, graph)), goal);
      for (int slice = 0; slice < 12; slice++) {
        hunt.advance(50_000);
      }
      assertFalse(width.isLessThan(goal.lower()), "seed " + seed);
      reached += goal.lower().equals(width.floor()) ? 1 : 0;
    }
    assertTrue(reached > 6, reached + " of 12");
  }
}
