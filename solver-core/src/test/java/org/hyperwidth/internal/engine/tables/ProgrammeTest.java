package org.hyperwidth.internal.engine.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.engine.forests.Backbone;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.engine.forests.ForestSource;
import org.hyperwidth.internal.engine.forests.ForestSpace;
import org.hyperwidth.internal.engine.forests.Work;
import org.hyperwidth.internal.format.witness.WitnessReader;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgrammeTest {
  /** Weights that depend on names, on top of a cover number so that adjacency matters too. */
  private record Weighted(boolean separable) implements WidthFunction {
    @Override
    public String name() {
      return "weighted";
    }

    @Override
    public Laws laws() {
      return separable ? Laws.monotone().withCombiner(Rational::plus) : Laws.monotone();
    }

    @Override
    public BagEvaluator open(Hypergraph h, Context context) {
      BagEvaluator cover = Fixtures.HOST.plainFunction("ghw").open(h, context);
      return bag -> {
        IntStream weights = bag.stream().map(v -> h.vertexName(v).hashCode() % 3);
        return BagValue.of(
            cover
                .evaluate(bag)
                .value()
                .plus(Rational.of(separable ? weights.sum() : weights.distinct().count(), 2)));
      };
    }
  }

  private record Question(
      Problem problem, CliqueGraph graph, Backbone backbone, Alignment budget, Limit limit) {
    Programme programme(Purpose purpose) {
      return new Programme(
          problem.bags(graph, limit), backbone, budget, purpose, new Work(problem.run()));
    }

    ForestSpace sets() {
      BitGraph bits = new BitGraph(graph);
      return new ForestSpace(
          bits, problem.screen(bits, limit), backbone, budget, new Work(problem.run()));
    }

    void assertKeptBy(EliminationForest forest) {
      assertArrayEquals(forest.reduced(graph).parent, forest.parent);
      assertTrue(Alignment.of(backbone, forest).isWithin(budget));
      assertTrue(limit.admits(Solution.of(problem, graph, forest.bottomUp, limit).width()));
    }
  }

  private static Problem problem(Hypergraph h, String measure) {
    return measure.startsWith("names")
        ? Problem.open(h, new Weighted(measure.equals("names")), new Run(Settings.defaults()))
        : Fixtures.problem(h, measure);
  }

  /** The backbone of an order, with a node for each vertex. As a path, each is under the next. */
  private static Backbone backbone(CliqueGraph graph, int[] order, boolean path) {
    int[] parent = EliminationForest.of(graph, order).parent;
    int[] position = Ints.inverse(order);
    int[][] neighbours = graph.neighbours();
    List<Set<Integer>> bags =
        Stream.<Set<Integer>>generate(HashSet::new).limit(order.length).toList();
    List<Decomposition.Bag> nodes = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      int now = i;
      Set<Integer> bag = bags.get(i);
      IntStream.concat(IntStream.of(order[i]), Arrays.stream(neighbours[order[i]]))
          .forEach(bag::add);
      bag.removeIf(v -> position[v] < now);
      int above = path || parent[order[i]] < 0 ? i + 1 : position[parent[order[i]]];
      if (above < order.length) {
        bags.get(above).addAll(bag);
      }
      nodes.add(
          new Decomposition.Bag(
              order.length - 1 - above, graph.bag(bag.stream().mapToInt(v -> v).toArray()), null));
    }
    Collections.reverse(nodes);
    return new Backbone(new Decomposition(nodes), graph);
  }

  private static Question inOrder(List<int[]> edges, boolean path, int irregularity) {
    Problem problem = Fixtures.problem(Shapes.of(edges), "ghw");
    CliqueGraph graph = problem.primalGraph();
    return new Question(
        problem,
        graph,
        backbone(graph, Ints.inverse(graph.vertices), path),
        new Alignment(2, irregularity),
        Limit.atMost(Rational.of(2)));
  }

  private static Set<List<Integer>> all(ForestSource source) {
    Set<List<Integer>> forests = new HashSet<>();
    source.stream(
        forest -> {
          assertTrue(forests.add(Arrays.stream(forest.parent).boxed().toList()));
          return true;
        });
    return forests;
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw", "names", "names without laws"})
  void agreesWithTheSearchByConnectedSets(String measure) {
    int branching = 0;
    int nonEmpty = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
      Random random = new Random(seed);
      int size = 4 + random.nextInt(6);
      List<int[]> edges = new ArrayList<>();
      for (int v = 1; v < size; v++) {
        edges.add(
            random.nextInt(12) == 0
                ? new int[] {v}
                : new int[] {v, random.nextInt(v), random.nextInt(4) == 0 ? random.nextInt(v) : v});
        if (random.nextInt(3) == 0) {
          edges.add(new int[] {v, random.nextInt(v)});
        }
      }
      edges.add(new int[] {0});
      Problem problem = problem(Shapes.shuffled(edges, seed), measure);
      CliqueGraph graph = problem.primalGraph();
      int[] order =
          seed % 3 == 0 && size < 7 ? Fixtures.shuffled(size, random) : MinimumDegree.order(graph);
      Backbone backbone =
          seed % 2 == 0
              ? backbone(graph, order, false)
              : new Backbone(Backbone.induced(graph, order), graph);
      Rational width = Solution.of(problem, graph, order, null).width();
      Alignment budget =
          seed % 4 == 1 && size < 7
              ? Alignment.UNLIMITED
              : new Alignment(1 + random.nextInt(size < 8 ? 4 : 3), random.nextInt(4));
      Question question =
          new Question(
              problem,
              graph,
              backbone,
              budget,
              new Limit(width.plus(Rational.of(random.nextInt(3), 2)), random.nextInt(4) == 0));

      BigInteger count = question.sets().count();
      assertEquals(count, question.programme(Purpose.COUNT).count(), "seed " + seed);
      Programme finding = question.programme(Purpose.FIND);
      assertEquals(count.signum() > 0, finding.any().isPresent(), "seed " + seed);
      finding.any().ifPresent(question::assertKeptBy);
      if (!finding.budgetHasCut()) {
        assertEquals(
            count.signum() > 0,
            new Question(problem, graph, backbone, Alignment.UNLIMITED, question.limit)
                .sets()
                .any()
                .isPresent());
      }
      if (count.intValueExact() < 2000) {
        assertEquals(all(question.sets()), all(question.programme(Purpose.LIST)), "seed " + seed);
      }
      nonEmpty += count.signum();
      branching +=
          Arrays.stream(backbone.parent).distinct().count() < backbone.parent.length
              ? count.signum()
              : 0;
    }
    assertTrue(
        nonEmpty > 80 && branching > 50,
        nonEmpty + " had forests, and " + branching + " of them branched");
  }

  @Test
  void matchesEveryCountOfTheCorpus() throws IOException {
    Path small = Fixtures.corpus("small");
    for (Map<String, String> row : Fixtures.table(small.resolve("forest-counts.csv"))) {
      Problem problem =
          problem(Hyperwidth.read(small.resolve(row.get("file"))), row.get("measure"));
      CliqueGraph graph = problem.primalGraph();
      Decomposition backbone =
          WitnessReader.read(Source.of(small.resolve(row.get("backbone"))), problem.hypergraph())
              .asBackbone(problem.hypergraph(), Fixtures.HOST.plainFunction("tw"));
      Question question =
          new Question(
              problem,
              graph,
              new Backbone(backbone, graph),
              new Alignment(
                  Integer.parseInt(row.get("max_split")),
                  Integer.parseInt(row.get("max_irregularity"))),
              Limit.atMost(Rational.parse(row.get("at_most"))));
      assertEquals(
          row.get("forests"), question.programme(Purpose.COUNT).count().toString(), row.toString());
      assertEquals(row.get("forests"), question.sets().count().toString(), row.toString());
    }
  }

  @Test
  void countsTheForestsOfALongCycleAndALongLadder() {
    assertEquals(
        "11411653", inOrder(Shapes.cycle(40), true, 1).programme(Purpose.COUNT).count().toString());
    assertEquals(
        "129110377039034218146448",
        inOrder(Shapes.grid(2, 40, false), true, 1).programme(Purpose.COUNT).count().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cycle", "ladder", "cactus"})
  void theLargestTableDoesNotGrowWithTheInput(String shape) {
    for (Purpose purpose : List.of(Purpose.COUNT, Purpose.FIND)) {
      Set<Integer> largest = new HashSet<>();
      for (int size : new int[] {200, 2000}) {
        Question question =
            switch (shape) {
              case "cycle" -> inOrder(Shapes.cycle(size), true, 1);
              case "ladder" -> inOrder(Shapes.grid(2, size / 2, false), true, 1);
              default -> inOrder(Shapes.cactus(size / 2), false, 2);
            };
        Programme programme = question.programme(purpose);
        if (purpose == Purpose.FIND) {
          question.assertKeptBy(programme.any().orElseThrow());
        } else {
          assertEquals(1, programme.count().signum());
        }
        largest.add(programme.largestTable());
      }
      assertEquals(1, largest.size(), largest.toString());
    }
  }
}
