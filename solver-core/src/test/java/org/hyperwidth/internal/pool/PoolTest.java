package org.hyperwidth.internal.pool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.posed.BoundPart;
import org.hyperwidth.internal.verify.BagGraph;
import org.hyperwidth.internal.verify.Choices;
import org.hyperwidth.internal.verify.ChoicesCheck;
import org.hyperwidth.internal.verify.Verifier;
import org.junit.jupiter.api.Test;

class PoolTest {
  /** Returns a pool with some variations of some random orders. */
  private static Pool random(CliqueGraph graph, int orders, int reach, Random random) {
    Pool pool = new Pool(graph, random.nextInt(graph.size()));
    Variations variations = new Variations(pool);
    for (int i = 0; i < orders; i++) {
      variations.add(pool.add(Fixtures.shuffled(graph.size(), random)), 0, reach, graph.size());
    }
    return pool;
  }

  private static Stream<Hypergraph> connected(int count, int size) {
    return IntStream.range(0, count)
        .mapToObj(
            seed -> seed % 2 == 0 ? Fixtures.random(seed, size) : Fixtures.degreeTwo(seed, size))
        .filter(
            h ->
                h.vertexCount() > 0
                    && BoundPart.all(h, VertexSet.EMPTY).size() == 1
                    && h.edgeCount() > 0);
  }

  private static boolean isDecomposition(Hypergraph h, List<VertexSet> bags) {
    return Verifier.treeViolations(
            h, BagGraph.of(JoinTree.arrange(bags, h.vertexCount()), CoverKind.NONE), false)
        .isEmpty();
  }

  @Test
  void aWindowOverEverythingHoldsABestDecompositionForAnyWeights() {
    Random random = new Random(1);
    connected(400, 9)
        .forEach(
            h -> {
              Pool pool = random(CliqueGraph.of(h, false), 1, h.vertexCount(), random);
              int[] weights = random.ints(h.vertexCount(), 0, 6).toArray();
              ToIntFunction<VertexSet> weight = bag -> bag.stream().map(v -> weights[v]).sum();
              int width =
                  new BruteForce(h)
                      .width(
                          bag ->
                              Rational.of(
                                  IntStream.range(0, weights.length)
                                      .map(v -> weights[v] * (bag >> v & 1))
                                      .sum()))
                      .numerator()
                      .intValue();
              List<VertexSet> best = pool.cheapest(bag -> weight.applyAsInt(bag) > width ? 1 : 0);
              assertTrue(isDecomposition(h, best));
              assertEquals(width, best.stream().mapToInt(weight).max().orElseThrow());
            });
  }

  @Test
  void eachTripleOfACycleIsABag() {
    Pool pool =
        random(CliqueGraph.of(Shapes.shuffled(Shapes.cycle(10), 1), false), 3, 10, new Random(2));
    assertEquals(
        120,
        pool.options().stream()
            .map(Pool.Option::bag)
            .filter(bag -> bag.size() == 3)
            .distinct()
            .count());
  }

  @Test
  void everyChoiceFromSmallWindowsIsADecomposition() {
    Random random = new Random(3);
    connected(200, 16)
        .forEach(
            h -> {
              Pool pool = random(CliqueGraph.of(h, false), 4, 1 + random.nextInt(3), random);
              assertEquals(
                  Optional.empty(),
                  ChoicesCheck.flaw(h, pool.choices(bag -> bag.size() < 4), List.of()));
              for (int i = 0; i < 5; i++) {
                assertTrue(isDecomposition(h, pool.cheapest(bag -> random.nextDouble())));
              }
            });
  }

  @Test
  void theCheckPassesNoDamagedPoolThatHoldsSomethingElseThanDecompositions() {
    Random random = new Random(4);
    Set<Boolean> verdicts = new HashSet<>();
    connected(300, 7)
        .forEach(
            h -> {
              Choices sound = random(CliqueGraph.of(h, false), 2, 1, random).choices(bag -> false);
              for (int i = 0; i < 20; i++) {
                Choices damaged = damage(sound, h.vertexCount(), random);
                boolean passes =
                    damaged.vertices().size() == h.vertexCount()
                        && ChoicesCheck.flaw(h, damaged, List.of()).isEmpty();
                verdicts.add(passes);
                if (passes) {
                  derivations(damaged, damaged.blocks().size() - 1)
                      .forEach(bags -> assertTrue(isDecomposition(h, bags)));
                }
              }
            });
    assertEquals(Set.of(true, false), verdicts);
  }

  @Test
  void theCheckWantsTheLinksInOneBagAndSeesAcrossManyWords() {
    Hypergraph ring = Shapes.shuffled(Shapes.cycle(700), 5);
    CliqueGraph graph = CliqueGraph.of(ring, false);
    Choices choices = random(graph, 2, 1, new Random(5)).choices(bag -> false);
    assertEquals(Optional.empty(), ChoicesCheck.flaw(ring, choices, List.of(ring.edge(0))));
    assertTrue(
        ChoicesCheck.flaw(ring, choices, List.of(VertexSet.of(0, 1, 2, 3, 4)))
            .orElseThrow()
            .contains("no bag"));
  }

  private static Choices damage(Choices sound, int vertices, Random random) {
    List<Choices.Block> blocks = new ArrayList<>(sound.blocks());
    int at = random.nextInt(blocks.size());
    List<Choices.Option> options = new ArrayList<>(blocks.get(at).options());
    Choices.Option option = options.remove(random.nextInt(options.size()));
    int v = random.nextInt(vertices);
    UnaryOperator<VertexSet> flip =
        set -> set.contains(v) ? set.filter(u -> u != v) : set.union(VertexSet.of(v));
    int kind = random.nextInt(5);
    int[] children = option.children();
    options.add(
        new Choices.Option(
            kind < 2 ? flip.apply(option.bag()) : option.bag(),
            kind == 3
                ? Ints.append(children, random.nextInt(blocks.size()))
                : kind == 4
                    ? Arrays.copyOf(children, Math.max(0, children.length - 1))
                    : children));
    VertexSet separator = blocks.get(at).separator();
    blocks.set(
        at, new Choices.Block(kind == 1 || kind == 2 ? flip.apply(separator) : separator, options));
    return new Choices(blocks);
  }

  private static List<List<VertexSet>> derivations(Choices choices, int block) {
    List<List<VertexSet>> all = new ArrayList<>();
    for (Choices.Option option : choices.blocks().get(block).options()) {
      List<List<VertexSet>> partial = List.of(List.of(option.bag()));
      for (int child : option.children()) {
        List<List<VertexSet>> below = derivations(choices, child);
        partial =
            partial.stream()
                .flatMap(
                    some ->
                        below.stream()
                            .map(more -> Stream.concat(some.stream(), more.stream()).toList()))
                .toList();
      }
      all.addAll(partial);
    }
    return all;
  }
}
