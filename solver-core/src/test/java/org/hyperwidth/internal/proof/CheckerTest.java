package org.hyperwidth.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.BruteForce;
import org.hyperwidth.FeasibleBlocks;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each part of the checker against brute force, on forged proofs as well as true ones. */
class CheckerTest {
  private static final Run RUN = new Run(Settings.defaults());

  private static WidthFunction function(String measure) {
    return Fixtures.HOST.function(Fixtures.settings(measure));
  }

  private static VertexSet all(Hypergraph h) {
    return VertexSet.of(Ints.range(h.vertexCount()));
  }

  private static Optional<String> flaw(
      Hypergraph h, WidthFunction function, Limit limit, Proof proof) {
    return LowerClaim.of(h, function, limit).flaw(proof, RUN);
  }

  private static boolean holds(
      Hypergraph h, String measure, Limit limit, Argument argument, Step... steps) {
    return flaw(h, function(measure), limit, new Proof(all(h), List.of(steps), argument)).isEmpty();
  }

  private static Limit below(int bound) {
    return Limit.below(Rational.of(bound));
  }

  private static Hypergraph mixed(int seed) {
    return seed % 3 == 0 ? Fixtures.degreeTwo(seed, 9) : Fixtures.random(seed, 9);
  }

  private static Hypergraph graph(int size, int... ends) {
    return Hypergraph.numbered(
        size,
        IntStream.range(0, ends.length / 2)
            .mapToObj(e -> VertexSet.of(ends[2 * e], ends[2 * e + 1]))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void aListOfBlocksHoldsOnlyIfItIsWholeAndTheBoundIsTrue(String measure) {
    int dropped = 0;
    for (int seed = 0; seed < 150; seed++) {
      Hypergraph h = mixed(seed);
      BruteForce truth = new BruteForce(h);
      Rational width = truth.width(measure);
      for (Limit limit : List.of(Limit.below(width), Limit.atMost(width))) {
        FeasibleBlocks feasible =
            new FeasibleBlocks(h, bag -> limit.admits(truth.value(measure, bag)));
        List<VertexSet> blocks = feasible.small();
        assertEquals(
            limit.strict() && feasible.isConnected(),
            holds(h, measure, limit, new Argument.Search(blocks)),
            "seed " + seed);
        for (VertexSet block : blocks) {
          assertFalse(
              holds(
                  h,
                  measure,
                  limit,
                  new Argument.Search(
                      blocks.stream().filter(other -> !other.equals(block)).toList())),
              "seed " + seed);
          dropped++;
        }
      }
    }
    assertTrue(dropped > 300, dropped + " blocks");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ghw", "fhw"})
  void aBagIsTooWideExactlyIfEveryCoverIsTooHeavy(String measure) {
    for (int seed = 0; seed < 300; seed++) {
      Hypergraph h = Fixtures.random(seed, 13);
      Random random = new Random(seed);
      for (int bag : new int[] {(1 << h.vertexCount()) - 1, random.nextInt(1 << h.vertexCount())}) {
        Rational value = new BruteForce(h).value(measure, bag);
        BitSet bits = BitSet.valueOf(new long[] {bag});
        assertTrue(
            new CoverBound(h, measure.equals("ghw"), Limit.below(value), RUN).exceeds(bits),
            "seed " + seed);
        assertFalse(
            new CoverBound(h, measure.equals("ghw"), Limit.atMost(value), RUN).exceeds(bits),
            "seed " + seed);
      }
    }
  }

  /** Any steps, legal or not, and any argument, for a claim that is false. */
  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void noForgeryShowsMoreThanTheWidth(String measure) {
    int accepted = 0;
    for (int seed = 0; seed < 300; seed++) {
      Hypergraph h = mixed(seed);
      Rational width = new BruteForce(h).width(measure);
      Random random = new Random(seed);
      for (int forgery = 0; forgery < 12; forgery++) {
        Step[] steps =
            Stream.generate(() -> anyStep(h, random)).limit(forgery / 3).toArray(Step[]::new);
        for (Argument argument :
            List.of(
                new Argument.Clique(),
                new Argument.Cyclic(),
                new Argument.Connectivity(random.nextInt(5)),
                new Argument.Search(List.of()))) {
          assertFalse(holds(h, measure, Limit.atMost(width), argument, steps), "seed " + seed);
          accepted += holds(h, measure, Limit.below(width), argument, steps) ? 1 : 0;
        }
      }
    }
    assertTrue(accepted > 300, accepted + " were proofs of the true width");
  }

  private static Step anyStep(Hypergraph h, Random random) {
    int v = random.nextInt(h.vertexCount());
    VertexSet others =
        VertexSet.of(random.ints(1 + random.nextInt(2), 0, h.vertexCount()).toArray());
    return List.of(new Step.Delete(others), new Step.Fuse(v, others), new Step.Merge(v))
        .get(random.nextInt(3));
  }

  @Test
  void stepsDoWhatTheirDefinitionsSay() {
    for (int seed = 0; seed < 1500; seed++) {
      Hypergraph h = mixed(seed);
      Random random = new Random(seed);
      VertexSet kept = all(h).filter(v -> random.nextInt(8) > 0);
      Remainder remainder = new Remainder(h, kept);
      List<Integer> edges =
          IntStream.range(0, h.edgeCount())
              .mapToObj(e -> BruteForce.mask(h.edge(e).intersection(kept)))
              .toList();
      boolean altered = false;
      for (int i = 0; i < 4; i++) {
        Step step = anyStep(h, random);
        List<Integer> after = byDefinition(edges, step);
        Remainder next = new Remainder(remainder);
        if (after == null) {
          assertThrows(Flaw.class, () -> next.apply(step), "seed " + seed);
        } else {
          next.apply(step);
          altered |= !(step instanceof Step.Delete);
          assertEquals(altered, next.isAltered());
          Hypergraph shape = next.shape(RUN);
          assertEquals(
              after.stream()
                  .filter(
                      e -> e != 0 && after.stream().noneMatch(f -> !f.equals(e) && (e & ~f) == 0))
                  .distinct()
                  .sorted()
                  .toList(),
              IntStream.range(0, shape.edgeCount())
                  .mapToObj(e -> shape.edge(e).stream().map(v -> 1 << next.vertices().get(v)).sum())
                  .sorted()
                  .toList(),
              "seed " + seed);
          remainder = next;
          edges = after;
        }
      }
    }
  }

  /** Returns null for a step that is not legal. */
  private static List<Integer> byDefinition(List<Integer> edges, Step step) {
    int left = edges.stream().reduce(0, (a, b) -> a | b);
    if (step instanceof Step.Delete delete) {
      int gone = BruteForce.mask(delete.vertices());
      return (gone & ~left) != 0 ? null : edges.stream().map(e -> e & ~gone).toList();
    }
    if (step instanceof Step.Fuse fuse) {
      int into = 1 << fuse.into();
      int set = into | BruteForce.mask(fuse.others());
      int reached = into & left;
      for (int round = 0; round < 3; round++) {
        for (int e : edges) {
          reached |= (e & reached) != 0 ? e & set : 0;
        }
      }
      return reached != set || fuse.others().contains(fuse.into())
          ? null
          : edges.stream().map(e -> (e & set) == 0 ? e : (e & ~set) | into).toList();
    }
    int v = 1 << ((Step.Merge) step).vertex();
    int union = edges.stream().filter(e -> (e & v) != 0).reduce(0, (a, b) -> a | b);
    return union == 0 ? null : edges.stream().map(e -> (e & v) != 0 ? union & ~v : e).toList();
  }

  @Test
  void connectivityHoldsExactlyIfNoSmallCutExists() {
    int held = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      int nodes = 3 + random.nextInt(7);
      boolean bipartite = seed % 3 == 0;
      List<int[]> links = new ArrayList<>();
      for (int a = 0; a < nodes; a++) {
        for (int b = 0; b < a; b++) {
          if ((!bipartite || (a + b) % 2 == 1) && random.nextInt(10) < 5 + seed % 5) {
            links.add(new int[] {a, b});
          }
        }
      }
      int[][] ends = links.toArray(new int[0][]);
      Hypergraph h =
          Hypergraph.numbered(
              ends.length, Arrays.stream(Ints.transpose(ends, nodes)).map(VertexSet::of).toList());
      boolean twoColours =
          IntStream.range(0, 1 << nodes)
              .anyMatch(
                  side ->
                      links.stream()
                          .allMatch(link -> (side >> link[0] & 1) != (side >> link[1] & 1)));
      for (int k = 1; k <= 5; k++) {
        int asked = k;
        boolean expected =
            k >= 2
                && 2 * k <= nodes + 1
                && IntStream.range(0, 1 << nodes)
                    .noneMatch(
                        cut -> Integer.bitCount(cut) < asked && separates(cut, nodes, links));
        assertEquals(
            expected, passes(() -> new NodeGraph(h, RUN).check(asked, false)), "seed " + seed);
        if (expected) {
          assertTrue(holds(h, "ghw", below(k), new Argument.Connectivity(k)));
          assertFalse(holds(h, "ghw", below(k + 1), new Argument.Connectivity(k)));
          assertFalse(holds(h, "ghw", below(k + 1), new Argument.Connectivity(k + nodes)));
          assertFalse(holds(h, "tw", below(k), new Argument.Connectivity(k)));
          assertEquals(twoColours, holds(h, "fhw", below(k), new Argument.Connectivity(k)));
          held++;
        }
      }
    }
    assertTrue(held > 200, held + " graphs");
  }

  private static boolean separates(int cut, int nodes, List<int[]> links) {
    int rest = ((1 << nodes) - 1) & ~cut;
    int reached = Integer.lowestOneBit(rest);
    for (int round = 0; round < nodes; round++) {
      for (int[] link : links) {
        int both = 1 << link[0] | 1 << link[1];
        reached |= (both & reached) != 0 ? both & rest : 0;
      }
    }
    return reached != rest;
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Flaw flaw) {
      return false;
    }
  }

  /** A function of another's values, with laws and a cost of its own. */
  private record Scaled(WidthFunction base, Laws laws, Rational factor, Rational cost)
      implements WidthFunction {
    @Override
    public String name() {
      return "scaled";
    }

    @Override
    public CoverKind coverKind() {
      return base.coverKind();
    }

    @Override
    public BagEvaluator open(Hypergraph h, Context context) {
      BagEvaluator plain = base.open(h, context);
      return new BagEvaluator() {
        @Override
        public BagValue evaluate(VertexSet bag) {
          return BagValue.of(plain.evaluate(bag).value().times(factor));
        }

        @Override
        public Rational edgeCost(int edge) {
          return cost;
        }
      };
    }
  }

  @Test
  void aStepNeedsItsLaw() {
    Hypergraph square = graph(4, 0, 1, 1, 2, 2, 3, 3, 0);
    Laws contraction = Laws.monotone().with(Laws.Trait.CONTRACTION);
    List<Laws> laws =
        List.of(
            Laws.monotone(),
            Laws.monotone().with(Laws.Trait.EDGE_MERGING),
            contraction,
            contraction.with(Laws.Trait.EDGE_MERGING));
    for (int i = 0; i < laws.size(); i++) {
      WidthFunction function = new Scaled(function("tw"), laws.get(i), Rational.ONE, Rational.ONE);
      assertEquals(
          i >= 2,
          flaw(
                  square,
                  function,
                  below(2),
                  new Proof(
                      all(square),
                      List.of(new Step.Fuse(0, VertexSet.of(1))),
                      new Argument.Clique()))
              .isEmpty());
      assertEquals(
          i == 3,
          flaw(
                  square,
                  function,
                  below(2),
                  new Proof(all(square), List.of(new Step.Merge(0)), new Argument.Clique()))
              .isEmpty());
      assertEquals(
          Optional.empty(),
          flaw(
              square,
              function,
              below(1),
              new Proof(
                  all(square),
                  List.of(new Step.Delete(VertexSet.of(0, 1))),
                  new Argument.Clique())));
    }
  }

  @Test
  void coversCountAtTheirCost() {
    Hypergraph triangle = graph(3, 0, 1, 1, 2, 2, 0);
    for (Argument argument :
        List.of(new Argument.Clique(), new Argument.Cyclic(), new Argument.Connectivity(2))) {
      Proof proof = new Proof(all(triangle), List.of(), argument);
      for (Rational cost : List.of(Rational.of(1, 2), Rational.of(3))) {
        WidthFunction function = new Scaled(function("ghw"), Laws.monotone(), cost, cost);
        assertEquals(
            Optional.empty(), flaw(triangle, function, Limit.below(cost.plus(cost)), proof));
        assertTrue(flaw(triangle, function, Limit.atMost(cost.plus(cost)), proof).isPresent());
      }
      // A function may value a bag above its lightest cover, and then only it can say so.
      WidthFunction choosy =
          new Scaled(function("ghw"), Laws.monotone(), Rational.of(2), Rational.ONE);
      assertEquals(
          argument instanceof Argument.Clique, flaw(triangle, choosy, below(4), proof).isEmpty());
    }
    assertTrue(holds(triangle, "fhw", Limit.below(Rational.of(3, 2)), new Argument.Cyclic()));
    assertTrue(holds(triangle, "ghw", Limit.atMost(Rational.of(19, 10)), new Argument.Cyclic()));
    assertFalse(holds(triangle, "ghw", Limit.below(Rational.of(21, 10)), new Argument.Cyclic()));
    assertFalse(holds(triangle, "tw", below(0), new Argument.Cyclic()));
  }

  @Test
  void whatIsNotThereProvesNothing() {
    Hypergraph lonely = graph(1);
    assertTrue(holds(lonely, "tw", below(0), new Argument.Clique()));
    assertEquals(
        Optional.of("it keeps a vertex that lies in no edge"),
        flaw(
            lonely,
            function("ghw"),
            below(1),
            new Proof(all(lonely), List.of(), new Argument.Clique())));
    Hypergraph edge = graph(2, 0, 1);
    assertFalse(holds(edge, "ghw", below(2), new Argument.Cyclic(), new Step.Delete(all(edge))));
    assertFalse(
        holds(edge, "ghw", below(2), new Argument.Search(List.of()), new Step.Delete(all(edge))));
    assertFalse(
        holds(
            edge,
            "tw",
            below(0),
            new Argument.Search(List.of(VertexSet.of(0))),
            new Step.Delete(VertexSet.of(0))));
  }

  @Test
  void anObstructionPastTheLimitIsRefused() {
    for (int size : new int[] {Proof.MOST_PAIRED, Proof.MOST_PAIRED + 1}) {
      Hypergraph path =
          graph(size, IntStream.range(0, 2 * size).map(i -> (i / 2 + i % 2) % size).toArray());
      for (Argument argument :
          List.of(
              new Argument.Clique(),
              new Argument.Search(List.of()),
              new Argument.Connectivity(3))) {
        assertEquals(
            size > Proof.MOST_PAIRED,
            flaw(path, function("ghw"), below(3), new Proof(all(path), List.of(), argument))
                .orElseThrow()
                .contains("than the limit of"));
      }
    }
  }

  @Test
  void aFusedVertexAlwaysKeepsAnEdge() {
    Remainder remainder = new Remainder(graph(2, 0, 1), VertexSet.of(0, 1));
    remainder.apply(new Step.Fuse(0, VertexSet.of(1)));
    assertEquals(VertexSet.of(0), remainder.edgesOf(0));
  }
}
