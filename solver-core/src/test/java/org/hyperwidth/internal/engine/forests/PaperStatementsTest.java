package org.hyperwidth.internal.engine.forests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.jgrapht.alg.cycle.ChordalityInspector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperStatementsTest {
  private record Pair(
      Hypergraph hypergraph, CliqueGraph graph, Backbone backbone, EliminationForest forest) {
    static Pair random(int seed, int size) {
      Hypergraph h = Fixtures.random(seed, size);
      CliqueGraph graph = CliqueGraph.of(h, true);
      Random random = new Random(seed);
      Backbone backbone =
          new Backbone(Backbone.induced(graph, Fixtures.shuffled(graph.size(), random)), graph);
      return new Pair(
          h, graph, backbone, EliminationForest.of(graph, Fixtures.shuffled(graph.size(), random)));
    }

    /** A thin band, eliminated from both ends in turn, so that colours alternate along a spine. */
    static Pair alternating(int seed) {
      Random random = new Random(seed);
      int size = 12 + random.nextInt(14);
      List<VertexSet> edges = new ArrayList<>();
      for (int v = 0; v + 1 < size; v++) {
        edges.add(VertexSet.of(v, v + 1));
        edges.add(
            VertexSet.of(
                v,
                Math.min(size - 1, v + random.nextInt(4)),
                Math.min(size - 1, v + random.nextInt(2))));
      }
      Hypergraph h = Hypergraph.numbered(size, edges);
      CliqueGraph graph = CliqueGraph.of(h, true);
      int[] straight = Ints.inverse(graph.vertices);
      int[] outward = new int[size];
      for (int left = 0, right = size - 1; left <= right; ) {
        outward[right - left] = straight[random.nextBoolean() ? left++ : right--];
      }
      return new Pair(
          h,
          graph,
          new Backbone(Backbone.induced(graph, straight), graph),
          EliminationForest.of(graph, outward));
    }

    Function<VertexSet, Rational> width(String measure) {
      BagEvaluator evaluator = Fixtures.problem(hypergraph, measure).evaluator();
      return bag -> evaluator.evaluate(graph.bag(bag.toArray())).value();
    }

    Rational widthOf(EliminationForest other, String measure) {
      return Arrays.stream(other.bags(graph))
          .map(width(measure))
          .max(Rational::compareTo)
          .orElseThrow();
    }
  }

  @Test
  void maximalFactorsAreThoseOfTheDefinitionAndPartitionTheirSet() {
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      int[] parent =
          IntStream.range(0, 10).map(v -> v - 1 - random.nextInt(Math.min(v + 1, 4))).toArray();
      Set<Integer> set =
          IntStream.range(0, 10)
              .filter(v -> random.nextInt(4) > 0)
              .boxed()
              .collect(Collectors.toSet());
      Literal literal = new Literal(parent);
      List<Literal.Piece> found = new ArrayList<>();
      for (Factor factor : Factor.maximal(new EliminationForest(parent), set::contains)) {
        Set<Integer> vertices = new HashSet<>();
        if (factor instanceof Factor.Context context) {
          vertices.addAll(literal.subtree(context.spine()[0]));
          Arrays.stream(context.appendices())
              .forEach(root -> vertices.removeAll(literal.subtree(root)));
        } else {
          Arrays.stream(((Factor.Forest) factor).roots())
              .forEach(root -> vertices.addAll(literal.subtree(root)));
        }
        found.add(new Literal.Piece(vertices, factor instanceof Factor.Context));
      }
      assertEquals(literal.maximalFactors(set), Set.copyOf(found), "seed " + seed);
      assertEquals(
          set.stream().sorted().toList(),
          found.stream().flatMap(piece -> piece.vertices().stream()).sorted().toList());
    }
  }

  @Test
  void splitAndIrregularityAreThoseOfTheDefinition() {
    for (int seed = 0; seed < 600; seed++) {
      Pair pair = Pair.random(seed, 12);
      assertEquals(
          new Literal(pair.forest.parent).alignment(pair.backbone),
          Alignment.of(pair.backbone, pair.forest),
          "seed " + seed);
    }
  }

  @Test
  void reducingAForestGrowsNoBag() {
    for (int seed = 0; seed < 300; seed++) {
      CliqueGraph graph = CliqueGraph.of(Fixtures.random(seed, 12), true);
      int[] order = Fixtures.shuffled(graph.size(), new Random(seed));
      int[] parent = Ints.filled(order.length, -1);
      IntStream.range(1, order.length).forEach(i -> parent[order[i - 1]] = order[i]);
      EliminationForest path = new EliminationForest(parent);
      EliminationForest reduced = path.reduced(graph);
      assertTrue(new Literal(reduced.parent).isReducedEliminationForest(graph));
      for (int v : order) {
        assertTrue(path.bags(graph)[v].containsAll(reduced.bags(graph)[v]));
      }
    }
  }

  @Test
  void aSwapKeepsTheForestReducedAndRemovesTwoIntervals() {
    int swaps = 0;
    for (int seed = 0; seed < 100; seed++) {
      Pair pair = seed % 2 == 0 ? Pair.alternating(seed) : Pair.random(seed, 30);
      for (int node = 1; node < pair.backbone.nodeCount(); node++) {
        RedBlue colours = new RedBlue(pair.backbone, node);
        for (int[] spine : colours.spines(pair.forest)) {
          List<int[]> intervals = colours.intervals(spine);
          for (int end = 4; end <= intervals.size(); end++, swaps++) {
            EliminationForest swapped =
                new Swap(intervals.subList(end - 4, end)).apply(pair.forest);
            assertTrue(new Literal(swapped.parent).isReducedEliminationForest(pair.graph));
            int[] newSpine =
                colours.spines(swapped).stream()
                    .filter(s -> s[0] == spine[0])
                    .findAny()
                    .orElseThrow();
            assertEquals(intervals.size() - 2, colours.intervals(newSpine).size());
          }
        }
      }
    }
    assertTrue(swaps > 200, swaps + " swaps");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void aMutableQuadrupleInAHomogeneousFactorIsNeutral(String measure) {
    int swaps = 0;
    for (int seed = 0; seed < 150; seed++) {
      Pair pair = Pair.alternating(seed);
      Dealternation dealternation =
          new Dealternation(pair.graph, pair.backbone, pair.width(measure));
      for (int node = 1; node < pair.backbone.nodeCount(); node++) {
        for (Swap swap :
            dealternation.mutableSwaps(pair.forest, new RedBlue(pair.backbone, node)).toList()) {
          assertFalse(
              pair.widthOf(pair.forest, measure)
                  .isLessThan(pair.widthOf(swap.apply(pair.forest), measure)));
          assertTrue(dealternation.isNeutral(pair.forest, swap), "seed " + seed);
          swaps++;
        }
      }
    }
    assertTrue(swaps > 200, swaps + " swaps");
  }

  @Test
  void dealternationLowersTheSplitAndNeverRaisesTheWidth() {
    int gains = 0;
    for (int seed = 0; seed < 100; seed++) {
      Pair pair = Pair.alternating(seed);
      EliminationForest aligned =
          new Dealternation(pair.graph, pair.backbone, pair.width("fhw"))
              .align(pair.forest, () -> true)
              .forest();
      assertTrue(new Literal(aligned.parent).isReducedEliminationForest(pair.graph));
      assertFalse(pair.widthOf(pair.forest, "fhw").isLessThan(pair.widthOf(aligned, "fhw")));
      gains +=
          Alignment.of(pair.backbone, aligned).split()
                  < Alignment.of(pair.backbone, pair.forest).split()
              ? 1
              : 0;
    }
    assertTrue(gains > 30, gains + " gains");
  }

  @Test
  void theConflictGraphIsChordalAndColouredOptimally() {
    for (int seed = 0; seed < 300; seed++) {
      Pair pair = Pair.random(seed, 12);
      var graph = ConflictGraph.build(pair.backbone, pair.forest).orElseThrow();
      assertTrue(new ChordalityInspector<>(graph).isChordal());
      int largestClique = 0;
      for (int set = 0; set < 1 << pair.graph.size(); set++) {
        int[] members = Bits.members(new long[] {set});
        if (members.length > largestClique
            && Arrays.stream(members)
                .allMatch(
                    u ->
                        Arrays.stream(members).allMatch(v -> u == v || graph.containsEdge(u, v)))) {
          largestClique = members.length;
        }
      }
      assertEquals(
          largestClique,
          ConflictGraph.of(pair.backbone, pair.forest).orElseThrow().chromaticNumber());
    }
  }
}
