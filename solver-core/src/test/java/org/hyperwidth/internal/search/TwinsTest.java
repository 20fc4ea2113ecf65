package org.hyperwidth.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Engine;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.reduce.Twins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TwinsTest {
  /** Gives each vertex up to two twins, some of which get an edge of their own too. */
  private static Hypergraph withTwins(long seed) {
    Hypergraph base = Fixtures.random(seed, 5);
    Random random = new Random(seed);
    int[] copies = random.ints(base.vertexCount(), 1, base.vertexCount() < 5 ? 4 : 3).toArray();
    Hypergraph.Builder builder = Hypergraph.builder();
    for (int e = 0; e < base.edgeCount(); e++) {
      builder.edge(
          "e",
          base.edge(e).stream()
              .boxed()
              .flatMap(v -> IntStream.range(0, copies[v]).mapToObj(i -> v + "." + i))
              .toArray(String[]::new));
    }
    return builder
        .edge("own", "0.0")
        .edge("own", random.nextInt(base.vertexCount()) + ".0", "ear")
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void mergingKeepsTheWidth(String measure) {
    int halved = 0;
    for (int seed = 0; seed < 300; seed++) {
      Hypergraph h = withTwins(seed);
      Result result =
          Fixtures.LIBRARY.solve(
              h, Request.width(measure).engine(List.of(Engine.values()).get(seed % 4)));
      Rational width = new BruteForce(h).width(measure);
      assertEquals(List.of(width, width), List.of(result.lower(), result.upper()), "seed " + seed);
      CliqueGraph core = Ears.of(CliqueGraph.of(h, true)).core();
      halved += core.size() > 0 && 2 * Twins.of(core).graph.size() <= core.size() ? 1 : 0;
    }
    assertTrue(halved > 10, halved + " inputs were halved");
  }

  @Test
  void classesAreTheVerticesWithTheSameCliques() {
    for (int seed = 0; seed < 300; seed++) {
      CliqueGraph graph =
          CliqueGraph.of(seed % 2 == 0 ? withTwins(seed) : Fixtures.degreeTwo(seed, 20), true);
      int[][] incidence = graph.incidence();
      Collection<Set<Integer>> expected =
          IntStream.range(0, graph.size())
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      v -> VertexSet.of(incidence[v]),
                      Collectors.mapping(v -> graph.vertices[v], Collectors.toSet())))
              .values();
      Twins twins = Twins.of(graph);
      assertEquals(
          Set.copyOf(expected),
          Arrays.stream(twins.graph.vertices)
              .mapToObj(
                  v -> twins.expand(VertexSet.of(v)).stream().boxed().collect(Collectors.toSet()))
              .collect(Collectors.toSet()));
    }
  }

  @ParameterizedTest
  @CsvSource({"ghw,2", "fhw,2", "tw,5999"})
  void aRingOfWidelyOverlappingEdgesIsClosed(String measure, String width) {
    int size = 50 * 2000;
    List<VertexSet> edges =
        IntStream.range(0, 50)
            .mapToObj(
                e ->
                    VertexSet.of(
                        IntStream.range(0, 4000).map(i -> (2000 * e + i) % size).toArray()))
            .toList();
    Result result =
        Fixtures.LIBRARY.solve(
            Hypergraph.numbered(size, edges),
            Request.width(measure).timeout(Duration.ofMinutes(2)));
    assertEquals(List.of(width, width), List.of("" + result.lower(), "" + result.upper()));
  }
}
