package org.hyperwidth.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.internal.graph.Ints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void judgesDamagedWitnessesAsANaiveCheckerDoes(String measure) {
    int[] verdicts = new int[2];
    for (int seed = 0; seed < 200; seed++) {
      Hypergraph h = Fixtures.random(seed, 12);
      CoverKind covers = Fixtures.problem(h, measure).function().coverKind();
      BagGraph sound =
          BagGraph.of(Fixtures.solve(h, Fixtures.settings(measure)).decomposition(), covers);
      Random random = new Random(seed);
      for (int i = 0; i < 40; i++) {
        BagGraph damaged = damage(h, i % 3 == 0 ? damage(h, sound, random) : sound, random);
        Verifier checked = Verifier.check(h, damaged, Rational.ZERO);
        assertEquals(
            isValid(h, damaged), checked.valid(), "seed " + seed + ": " + checked.violations());
        Set<Integer> reported =
            checked.violations().stream()
                .filter(v -> v.kind() == Violation.Kind.EDGE)
                .map(v -> v.edges().get(0))
                .collect(Collectors.toSet());
        assertEquals(unheldEdges(h, damaged), reported);
        assertEquals(
            damaged.nodes().stream()
                .map(
                    node ->
                        covers == CoverKind.NONE
                            ? Rational.of(node.vertices().size() - 1L)
                            : node.cover().total())
                .reduce(Rational::max)
                .orElseThrow()
                .max(covers == CoverKind.NONE ? Rational.of(-1) : Rational.ZERO),
            checked.width());
        assertEquals(
            isValid(h, damaged.withoutCovers()),
            Verifier.treeViolations(h, damaged, true).isEmpty());
        if (checked.valid() && covers == CoverKind.INTEGRAL) {
          assertEquals(
              isValid(h, new BagGraph(damaged.nodes(), damaged.links(), covers, true)),
              checked.specialBreach() == null);
        }
        verdicts[checked.valid() ? 1 : 0]++;
      }
    }
    assertTrue(verdicts[0] > 1000 && verdicts[1] > 500, Arrays.toString(verdicts));
  }

  private static BagGraph damage(Hypergraph h, BagGraph witness, Random random) {
    List<BagGraph.Node> nodes = new ArrayList<>(witness.nodes());
    int[] links = witness.links().clone();
    int at = random.nextInt(nodes.size());
    VertexSet bag = nodes.get(at).vertices();
    Cover cover = nodes.get(at).cover();
    int v = random.nextInt(h.vertexCount());
    switch (random.nextInt(6)) {
      case 0 -> bag = bag.filter(u -> u != v);
      case 1 -> bag = bag.union(VertexSet.of(v));
      case 2 -> links = Arrays.copyOf(links, Math.max(0, links.length + 4 * random.nextInt(2) - 2));
      case 3 -> {
        if (links.length > 0) {
          links[random.nextInt(links.length)] = at;
        }
      }
      default -> {
        Map<Integer, Rational> weights = new HashMap<>();
        for (int i = 0; cover != null && i < cover.size(); i++) {
          weights.put(cover.edge(i), cover.weight(i));
        }
        weights.put(random.nextInt(h.edgeCount()), Rational.of(random.nextInt(5) - 1, 2));
        cover = Cover.of(weights);
      }
    }
    nodes.set(at, new BagGraph.Node(null, bag, cover));
    return new BagGraph(
        nodes,
        links,
        witness.covers(),
        witness.covers() == CoverKind.INTEGRAL && random.nextBoolean());
  }

  private static Set<Integer> unheldEdges(Hypergraph h, BagGraph w) {
    return IntStream.range(0, h.edgeCount())
        .filter(e -> w.nodes().stream().noneMatch(node -> node.vertices().containsAll(h.edge(e))))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static Set<Integer> reach(BagGraph w, int start, IntPredicate allowed) {
    Set<Integer> reached = new HashSet<>(Set.of(start));
    for (int round = 0; round < w.nodes().size(); round++) {
      for (int end = 0; end < w.links().length; end++) {
        if (reached.contains(w.links()[end]) && allowed.test(w.links()[end ^ 1])) {
          reached.add(w.links()[end ^ 1]);
        }
      }
    }
    return reached;
  }

  private static boolean isValid(Hypergraph h, BagGraph w) {
    int count = w.nodes().size();
    if (w.links().length != 2 * count - 2
        || reach(w, 0, x -> true).size() < count
        || !unheldEdges(h, w).isEmpty()) {
      return false;
    }
    for (int v : Ints.range(h.vertexCount())) {
      IntPredicate holds = x -> w.nodes().get(x).vertices().contains(v);
      int[] holders = IntStream.range(0, count).filter(holds).toArray();
      if (reach(w, holders[0], holds).size() < holders.length) {
        return false;
      }
    }
    return w.covers() == CoverKind.NONE
        || IntStream.range(0, count).allMatch(x -> isCovered(h, w, x));
  }

  private static boolean isCovered(Hypergraph h, BagGraph w, int x) {
    Cover cover = w.nodes().get(x).cover();
    VertexSet bag = w.nodes().get(x).vertices();
    int root =
        IntStream.range(0, w.nodes().size())
            .filter(
                r ->
                    IntStream.range(0, w.links().length / 2)
                        .noneMatch(i -> w.links()[2 * i + 1] == r))
            .findFirst()
            .orElseThrow();
    Set<Integer> above = x == root ? Set.of() : reach(w, root, y -> y != x);
    for (int v : Ints.range(h.vertexCount())) {
      Rational received = Rational.ZERO;
      for (int i = 0; i < cover.size(); i++) {
        if (cover.weight(i).signum() < 0
            || (w.covers() == CoverKind.INTEGRAL && !cover.weight(i).isInteger())) {
          return false;
        }
        received = h.edge(cover.edge(i)).contains(v) ? received.plus(cover.weight(i)) : received;
      }
      boolean below =
          IntStream.range(0, w.nodes().size())
              .anyMatch(y -> !above.contains(y) && w.nodes().get(y).vertices().contains(v));
      if (bag.contains(v)
          ? received.isLessThan(Rational.ONE)
          : w.special() && below && received.signum() > 0) {
        return false;
      }
    }
    return true;
  }

  @Test
  void aMillionBagsInOnePathNeedNoDeepStack() {
    int size = 1_000_000;
    List<VertexSet> edges = IntStream.range(0, size).mapToObj(v -> VertexSet.of(v, v + 1)).toList();
    Decomposition path =
        new Decomposition(
            IntStream.range(0, size)
                .mapToObj(e -> new Decomposition.Bag(e - 1, edges.get(e), Cover.of(e)))
                .toList());
    Verifier checked =
        Verifier.check(
            Hypergraph.numbered(size + 1, edges),
            BagGraph.of(path, CoverKind.INTEGRAL),
            Rational.ZERO);
    assertTrue(
        checked.valid() && checked.specialBreach() == null && checked.width().equals(Rational.ONE));
  }

  private static BagGraph oneBag(VertexSet bag, Cover cover, CoverKind covers) {
    return new BagGraph(List.of(new BagGraph.Node(null, bag, cover)), new int[0], covers, false);
  }

  @Test
  void theToleranceIsExactAndNeverSilent() {
    Hypergraph h = Hypergraph.numbered(2, List.of(VertexSet.of(0, 1)));
    for (int size = 1; size <= 2; size++) {
      Hypergraph part = size == 2 ? h : Hypergraph.numbered(1, List.of(VertexSet.of(0)));
      BagGraph light =
          oneBag(part.edge(0), Cover.of(Map.of(0, Rational.of(9, 10))), CoverKind.FRACTIONAL);
      Verifier lenient = Verifier.check(part, light, Rational.of(1, 10));
      assertTrue(lenient.valid());
      assertEquals(size, lenient.warnings().size());
      assertFalse(Verifier.check(part, light, Rational.of(1, 11)).valid());
    }
    for (int edge : new int[] {-1, 1}) {
      assertFalse(
          Verifier.check(
                  h,
                  oneBag(
                      h.edge(0),
                      Cover.of(Map.of(0, Rational.ONE, edge, Rational.ONE)),
                      CoverKind.INTEGRAL),
                  Rational.ZERO)
              .valid());
    }
  }

  @Test
  void anIsolatedVertexNeedsABagOnlyWithoutCovers() {
    Hypergraph h = Hypergraph.numbered(2, List.of(VertexSet.of(0)));
    BagGraph without = oneBag(h.edge(0), Cover.of(0), CoverKind.INTEGRAL);
    assertTrue(Verifier.check(h, without, Rational.ZERO).valid());
    assertEquals(
        List.of(0, 1),
        Stream.of(false, true)
            .map(needed -> Verifier.treeViolations(h, without, needed).size())
            .toList());
    assertEquals(
        List.of(Violation.Kind.VERTEX, Violation.Kind.EDGE),
        Verifier.treeViolations(h, oneBag(VertexSet.of(1), null, CoverKind.NONE), false).stream()
            .map(Violation::kind)
            .toList());
  }

  @Test
  void aLargeEdgeBreaksTheSpecialConditionLikeASmallOne() {
    Hypergraph h = Hypergraph.numbered(20, List.of(VertexSet.of(Ints.range(20))));
    Decomposition split =
        new Decomposition(
            List.of(
                new Decomposition.Bag(-1, VertexSet.of(3), Cover.of(0)),
                new Decomposition.Bag(0, h.edge(0), Cover.of(0))));
    assertEquals(
        List.of(0, 1),
        Verifier.check(h, BagGraph.of(split, CoverKind.INTEGRAL), Rational.ZERO)
            .specialBreach()
            .bags());
  }
}
