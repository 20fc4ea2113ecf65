package org.hyperwidth.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.VertexSet;
import org.junit.jupiter.api.Test;

class FlowCutterTest {
  @Test
  void eachCutPartsTheTerminalsAndTheFirstIsAMinimumOne() {
    int cuts = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      int size = 8 + random.nextInt(60);
      List<int[]> edges = new ArrayList<>(Shapes.cycle(size));
      for (int i = random.nextInt(2 * size); i > 0; i--) {
        edges.add(VertexSet.of(random.ints(2 + random.nextInt(2), 0, size).toArray()).toArray());
      }
      CliqueGraph graph =
          new CliqueGraph(
              Ints.range(size),
              edges.stream().map(edge -> VertexSet.of(edge).toArray()).toArray(int[][]::new));
      int[] keys = Fixtures.shuffled(size, random);
      int source = Ints.inverse(keys)[0];
      int target = Ints.inverse(keys)[size - 1];
      int[][] neighbours = graph.neighbours();
      List<int[]> found = new ArrayList<>();
      new FlowCutter(graph.cliques, graph.incidence(), Ints.filled(size, 1), keys)
          .run(1, size, (cut, weight) -> found.add(cut.toSortedArray()));
      assertEquals(Arrays.binarySearch(neighbours[source], target) >= 0, found.isEmpty());
      int before = 0;
      for (int[] cut : found) {
        VertexSet removed = VertexSet.of(cut);
        int[][] rest =
            Arrays.stream(graph.cliques)
                .map(clique -> Ints.filter(clique, v -> !removed.contains(v)))
                .toArray(int[][]::new);
        assertEquals(
            -1, Hops.from(source, rest, Ints.transpose(rest, size))[target], "seed " + seed);
        assertTrue(cut.length >= before, "seed " + seed);
        if (before == 0) {
          assertEquals(
              new DisjointPaths(neighbours)
                  .count(
                      neighbours[source],
                      v -> Arrays.binarySearch(neighbours[target], v) >= 0,
                      v -> v != source && v != target,
                      size),
              cut.length,
              "seed " + seed);
        }
        before = cut.length;
        cuts++;
      }
    }
    assertTrue(cuts > 600, cuts + " cuts");
  }
}
