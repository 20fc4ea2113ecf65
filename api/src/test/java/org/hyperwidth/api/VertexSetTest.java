package org.hyperwidth.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VertexSetTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.99, 0.5})
  void findsEveryMemberOfALargeSetAndNothingElse(double density) {
    Random random = new Random(1);
    int[] members =
        IntStream.range(density < 1 ? 7 : 0, 5000)
            .filter(v -> random.nextDouble() < density)
            .toArray();
    VertexSet set = VertexSet.of(members);
    IntStream.concat(
            IntStream.range(-3, 11_000), IntStream.of(Integer.MIN_VALUE, Integer.MAX_VALUE))
        .forEach(v -> assertEquals(Arrays.binarySearch(members, v), set.indexOf(v), "vertex " + v));
  }
}
