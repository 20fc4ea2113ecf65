package org.hyperwidth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.Ints;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A screen remembers much from earlier bags, and none of it may change an answer. */
class ScreensTest {
  private static long[] grown(long[] base, int by, int size, Random random) {
    long[] bag = base.clone();
    random.ints(by, 0, size).forEach(v -> Bits.add(bag, v));
    return bag;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ghw", "fhw"})
  void seriesOfBagsGetTheAnswersOfTheExactValues(String measure) {
    int[] answers = new int[2];
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Hypergraph h =
          Shapes.of(
              IntStream.range(0, 40)
                  .mapToObj(
                      e ->
                          IntStream.concat(
                                  IntStream.of(2 * e, 2 * e + 1),
                                  random.ints(random.nextInt(12), 0, 80))
                              .toArray())
                  .toList());
      int size = h.vertexCount();
      BagEvaluator exact = Fixtures.problem(h, measure).evaluator();
      long[] none = new long[2];
      VertexSet typical = VertexSet.of(Bits.members(grown(none, 14, size, random)));
      Limit limit = new Limit(exact.evaluate(typical).value(), seed % 2 == 0);
      Predicate<long[]> fits =
          bag -> limit.admits(exact.evaluate(VertexSet.of(Bits.members(bag))).value());
      BagScreen screen = Fixtures.problem(h, measure).evaluator().screen(Ints.range(size), limit);
      for (int series = 0; series < 150; series++) {
        long[] base = grown(none, 10, size, random);
        for (int i = 0; i < 10; i++) {
          long[] bag = grown(base, 4, size, random);
          long[] obstruction = new long[2];
          boolean answer = screen.fits(bag, base, obstruction);
          assertEquals(fits.test(bag), answer, "seed " + seed);
          answers[answer ? 1 : 0]++;
          if (!answer) {
            assertFalse(fits.test(obstruction));
            assertEquals(0, (obstruction[0] & ~bag[0]) | (obstruction[1] & ~bag[1]));
          }
        }
        long[] stranger = grown(none, 14, size, random);
        assertEquals(fits.test(stranger), screen.fits(stranger), "seed " + seed);
      }
    }
    assertTrue(
        answers[0] > 1000 && answers[1] > 1000, answers[0] + " fail, " + answers[1] + " fit");
  }
}
