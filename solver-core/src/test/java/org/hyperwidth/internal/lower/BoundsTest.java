package org.hyperwidth.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.prover.Prover;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.upper.WindowRepair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsTest {
  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void shrinkingNeverRaisesTheWidth(String measure) {
    for (int seed = 0; seed < 300; seed++) {
      Hypergraph h = seed % 2 == 0 ? Fixtures.degreeTwo(seed, 10) : Fixtures.random(seed, 10);
      Problem problem = Fixtures.problem(h, measure);
      Hypergraph minor =
          new Shrinker(problem, Ints.range(h.vertexCount()), new SplittableRandom(seed))
              .shrink(Math.max(2, h.vertexCount() - 1 - seed % 3), seed % 5 / 4.0)
              .hypergraph();
      minor =
          Hypergraph.numbered(
              minor.vertexCount(),
              Stream.concat(
                      IntStream.range(0, minor.edgeCount()).mapToObj(minor::edge),
                      IntStream.range(0, minor.vertexCount()).mapToObj(VertexSet::of))
                  .toList());
      assertFalse(
          new BruteForce(h).width(measure).isLessThan(new BruteForce(minor).width(measure)),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ghw", "fhw"})
  void theConnectivityBoundIsSoundAndOftenTight(String measure) {
    int tight = 0;
    for (int seed = 0; seed < 300; seed++) {
      Hypergraph h = Fixtures.degreeTwo(seed, 8 + seed % 6);
      Rational bound =
          Fixtures.problem(h, measure)
              .evaluator()
              .lowerBound(VertexSet.of(Ints.range(h.vertexCount())), Rational.ZERO);
      Rational width = new BruteForce(h).width(measure);
      assertFalse(width.isLessThan(bound), "seed " + seed);
      tight += bound.equals(width) ? 1 : 0;
    }
    assertTrue(tight > 20, "tight only " + tight + " times");
  }

  @Test
  void windowRepairKeepsAValidOrderAndReachesTheWidth() {
    for (int seed = 0; seed < 200; seed++) {
      Hypergraph h = Fixtures.random(seed, 12);
      Problem problem = Fixtures.problem(h, "fhw");
      Limit limit = Limit.atMost(new BruteForce(h).width("fhw"));
      for (CliqueGraph atom : Atoms.of(problem.primalGraph())) {
        int[] order = Fixtures.shuffled(atom.size(), new Random(seed));
        WindowRepair repair =
            new WindowRepair(problem, atom, order, limit, new SplittableRandom(seed));
        for (int window = 4; window <= 13; window += 3) {
          repair.pass(window, Long.MAX_VALUE);
        }
        assertEquals(0, repair.tooWide(), "seed " + seed);
        assertNotNull(Solution.ifWithin(problem, atom, repair.order(), limit), "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ghw", "fhw"})
  void screensAgreeWithExactValuesOnBagsOfSeveralWords(String measure) {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Hypergraph h = seed % 3 == 0 ? Fixtures.degreeTwo(seed, 150) : Fixtures.random(seed, 150);
      Problem problem = Fixtures.problem(h, measure);
      BitGraph graph = new BitGraph(problem.primalGraph());
      Limit limit = new Limit(Rational.of(8 + random.nextInt(10), 2), seed % 2 == 0);
      BagScreen screen = problem.screen(graph, limit);
      for (int i = 0; i < 200; i++) {
        long[] base = graph.setOf(random.ints(random.nextInt(9), 0, graph.size).toArray());
        long[] bag = graph.setOf(random.ints(random.nextInt(9), 0, graph.size).toArray());
        Bits.addAll(bag, base);
        long[] obstruction = graph.none();
        Predicate<long[]> fits =
            set ->
                limit.admits(
                    problem
                        .evaluator()
                        .evaluate(VertexSet.of(Ints.map(Bits.members(set), graph.vertices)))
                        .value());
        boolean answer = screen.fits(bag, base, obstruction);
        assertEquals(fits.test(bag), answer);
        assertTrue(answer || (Bits.containsAll(bag, obstruction) && !fits.test(obstruction)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ghw", "fhw"})
  void theCyclicityBoundIsSoundAndOftenTight(String measure) {
    int tight = 0;
    for (int seed = 0; seed < 600; seed++) {
      Hypergraph h = Fixtures.random(seed, 7);
      Problem problem = Fixtures.problem(h, measure);
      CliqueGraph core = Ears.of(problem.primalGraph()).core();
      if (core.size() > 0) {
        Goal goal = Goal.of(problem, null);
        Cyclicity.raise(problem, core, goal);
        Rational width = new BruteForce(h).width(measure);
        assertTrue(
            Rational.ONE.isLessThan(goal.lower()) && !width.isLessThan(goal.lower()),
            "seed " + seed);
        tight += goal.lower().equals(width) ? 1 : 0;
      }
    }
    assertTrue(tight > 20, "tight only " + tight + " times");
  }

  @Test
  void theNeighbourhoodsOfAContractionAreSoundAndProved() {
    int tight = 0;
    for (int seed = 0; seed < 200; seed++) {
      Hypergraph h = Fixtures.random(seed, 12);
      Problem problem = Fixtures.problem(h, "tw");
      Goal goal = Goal.of(problem, null);
      for (CliqueGraph graph : Atoms.of(problem.primalGraph())) {
        Degeneracy.raise(
            problem,
            new Atom(graph, Solution.singleBag(problem, graph)),
            new BitGraph(graph),
            goal);
      }
      Rational width = new BruteForce(h).width("tw");
      assertFalse(width.isLessThan(goal.lower()), "seed " + seed);
      LowerClaim claim = LowerClaim.of(h, problem.function(), Limit.below(goal.lower()));
      Prover prover = new Prover(problem, claim.limit(), () -> false);
      prover.prove(goal.evidence());
      assertEquals(Optional.empty(), claim.flaw(prover.best(), problem.run()), "seed " + seed);
      tight += width.equals(goal.lower()) ? 1 : 0;
    }
    assertTrue(tight > 150, tight + " were tight");
  }
}
