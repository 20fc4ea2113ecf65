package org.hyperwidth.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.VertexSet;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class TriangulationTest {
  private static List<VertexSet> maximal(List<VertexSet> bags) {
    return bags.stream()
        .filter(bag -> bags.stream().filter(other -> other.containsAll(bag)).count() == 1)
        .toList();
  }

  @Test
  void theBagsOfAnOrderAreThoseOfItsCliqueTree() {
    for (int seed = 0; seed < 200; seed++) {
      CliqueGraph graph = CliqueGraph.of(Fixtures.random(seed, 14), true);
      BitGraph bits = new BitGraph(graph);
      int[] order = Fixtures.shuffled(bits.size, new Random(seed));
      List<VertexSet> bags = new ArrayList<>();
      Triangulation.allBags(
          bits, order, bag -> bags.add(VertexSet.of(Ints.map(Bits.members(bag), bits.origin))));
      List<VertexSet> expected =
          Arrays.stream(new CliqueTree(graph, Ints.map(order, bits.origin)).bags)
              .map(VertexSet::of)
              .toList();
      assertEquals(expected.size(), maximal(bags).size());
      assertTrue(bags.containsAll(expected), "seed " + seed);
    }
  }

  @Test
  void minimalBagsLieInsideThoseOfTheOrderAndNeedEachOfTheirPairs() {
    int filled = 0;
    for (int seed = 0; seed < 200; seed++) {
      BitGraph graph = new BitGraph(CliqueGraph.of(Fixtures.degreeTwo(seed, 8 + seed % 12), true));
      int[] order = Fixtures.shuffled(graph.size, new Random(seed));
      Graph<Integer, DefaultEdge> chordal = new SimpleGraph<>(DefaultEdge.class);
      List<VertexSet> bags = new ArrayList<>();
      for (long[] bag : Triangulation.minimalBags(graph, order)) {
        assertTrue(!Triangulation.allBags(graph, order, other -> !Bits.containsAll(other, bag)));
        bags.add(VertexSet.of(Bits.members(bag)));
        for (int u : Bits.members(bag)) {
          chordal.addVertex(u);
          Arrays.stream(Bits.members(bag)).filter(v -> v < u).forEach(v -> chordal.addEdge(u, v));
        }
      }
      assertEquals(bags, maximal(bags));
      assertTrue(GraphTests.isChordal(chordal), "seed " + seed);
      for (int u = 0; u < graph.size; u++) {
        for (int v = 0; v < u; v++) {
          if (Bits.has(graph.neighbours[u], v)) {
            assertTrue(chordal.containsEdge(u, v));
          } else if (chordal.removeEdge(u, v) != null) {
            assertTrue(!GraphTests.isChordal(chordal), "seed " + seed);
            chordal.addEdge(u, v);
            filled++;
          }
        }
      }
    }
    assertTrue(filled > 500, filled + " pairs were filled in");
  }
}
