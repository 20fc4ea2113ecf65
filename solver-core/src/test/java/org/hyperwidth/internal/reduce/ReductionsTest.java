package org.hyperwidth.internal.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.jgrapht.Graph;
import org.jgrapht.alg.clique.CliqueMinimalSeparatorDecomposition;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class ReductionsTest {
  @Test
  void atomsAreThoseOfJGraphT() {
    int checked = 0;
    for (int seed = 0; seed < 300; seed++) {
      CliqueGraph graph = CliqueGraph.of(Fixtures.random(seed, 25), true);
      BitGraph bits = new BitGraph(graph);
      if (bits.components(bits.all()).size() == 1) {
        Graph<Integer, DefaultEdge> primal = new SimpleGraph<>(DefaultEdge.class);
        Arrays.stream(bits.vertices).forEach(primal::addVertex);
        for (int v = 0; v < bits.size; v++) {
          for (int u : Bits.members(bits.neighbours[v])) {
            primal.addEdge(bits.vertices[u], bits.vertices[v]);
          }
        }
        assertEquals(
            new CliqueMinimalSeparatorDecomposition<>(primal).getAtoms(),
            Atoms.of(graph).stream()
                .map(atom -> Arrays.stream(atom.vertices).boxed().collect(Collectors.toSet()))
                .collect(Collectors.toSet()),
            "seed " + seed);
        checked++;
      }
    }
    assertTrue(checked > 100);
  }

  @Test
  void earsLeaveNothingExactlyWhenTheWidthIsOne() {
    for (int seed = 0; seed < 500; seed++) {
      Hypergraph h = Fixtures.random(seed, 7);
      boolean acyclic = new BruteForce(h).width("ghw").equals(Rational.ONE);
      assertEquals(acyclic, Ears.of(CliqueGraph.of(h, true)).core().size() == 0, "seed " + seed);
    }
  }

  @Test
  void earsFindEveryInclusionInADenseHypergraph() {
    Random random = new Random(1);
    List<VertexSet> edges = new ArrayList<>();
    for (int e = 0; e < 1500; e++) {
      VertexSet edge = VertexSet.of(random.ints(70, 0, 100).toArray());
      edges.add(edge);
      edges.add(edge.filter(v -> random.nextInt(10) > 0));
    }
    assertEquals(
        1500, Ears.of(CliqueGraph.of(Hypergraph.numbered(100, edges), true)).core().cliques.length);
  }
}
