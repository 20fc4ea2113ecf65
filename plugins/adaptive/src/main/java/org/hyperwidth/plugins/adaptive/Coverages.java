package org.hyperwidth.plugins.adaptive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;

/** The coverage functions of a part, over its connected sets up to some size. */
final class Coverages {
  private static final int MOST_SETS = 5_000;

  private final Parts parts;
  private final Universe universe;
  private final long[] sets;
  private final List<Inequality> edges;

  Coverages(Parts parts, Universe universe) {
    this.parts = parts;
    this.universe = universe;
    Set<Long> found = new LinkedHashSet<>();
    Deque<Long> waiting = new ArrayDeque<>();
    IntStream.range(0, universe.vertices.size()).forEach(v -> waiting.add(1L << v));
    found.addAll(waiting);
    while (!waiting.isEmpty() && found.size() < MOST_SETS) {
      long set = waiting.remove();
      for (long rest = around(set); rest != 0; rest &= rest - 1) {
        if (found.add(set | Long.lowestOneBit(rest))) {
          waiting.add(set | Long.lowestOneBit(rest));
        }
      }
    }
    sets = found.stream().mapToLong(set -> set).filter(this::keepsDependencies).toArray();
    edges =
        Arrays.stream(universe.edges)
            .mapToObj(edge -> Inequality.atMost(meeting(edge), Rational.ONE))
            .toList();
  }

  private long around(long set) {
    return Arrays.stream(universe.edges)
            .filter(edge -> (edge & set) != 0)
            .reduce(0, (a, b) -> a | b)
        & ~set;
  }

  private boolean keepsDependencies(long set) {
    return universe.implications.stream()
        .allMatch(one -> (one.to() & set) == 0 || (one.from() & set) != 0);
  }

  private int[] meeting(long bag) {
    return IntStream.range(0, sets.length).filter(s -> (sets[s] & bag) != 0).toArray();
  }

  /** Returns the weights that make the lightest bag heaviest. */
  Lightest best(List<VertexSet> bags) {
    return Lightest.maximise(
        bags.stream().map(bag -> meeting(universe.mask(bag))).toList(), edges, parts.context);
  }

  Coverage member(Map<Integer, Rational> point) {
    Map<VertexSet, Rational> weights = new LinkedHashMap<>();
    new TreeMap<>(point).forEach((s, weight) -> weights.put(universe.set(sets[s]), weight));
    return new Coverage(parts.hypergraph, weights);
  }

  /**
   * Returns, for each size from two to half of the vertices, equal weights on the sets of that
   * size.
   */
  List<WidthFamily.Member> even() {
    List<WidthFamily.Member> members = new ArrayList<>();
    for (int size = universe.vertices.size() / 2; size > 1; size--) {
      int wanted = size;
      IntPredicate isChosen = s -> Long.bitCount(sets[s]) == wanted;
      long most =
          edges.stream()
              .mapToLong(edge -> Arrays.stream(edge.variables()).filter(isChosen).count())
              .max()
              .orElse(0);
      if (most > 0) {
        members.add(
            member(
                IntStream.range(0, sets.length)
                    .filter(isChosen)
                    .boxed()
                    .collect(Collectors.toMap(s -> s, s -> Rational.of(1, most)))));
      }
    }
    return members;
  }
}
