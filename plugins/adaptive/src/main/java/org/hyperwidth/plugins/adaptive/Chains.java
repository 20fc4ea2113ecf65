package org.hyperwidth.plugins.adaptive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyperwidth.api.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Inequalities that all polymatroids keep, over a few sets in place of all. If Z lies in Y and in
 * U, then adding Y to U costs at most h(Y) − h(Z). So a chain of such steps from the empty set
 * bounds each set that it covers, and the cheapest chains are shortest paths. They are added as
 * points break them.
 */
final class Chains {
  private static final int MOST_STATES = 20_000;
  private static final double TOLERANCE = 1e-6;
  private static final Rational LARGEST_DENOMINATOR = Rational.of(100_000);

  /** It may be taken once the first set is covered. One that a dependency allows costs nothing. */
  private record Step(long from, long to, double cost, boolean isFree) {}

  private record State(long covered, double cost, @Nullable Step last, @Nullable State before) {
    State then(Step step) {
      return new State(covered | step.to, cost + step.cost, step, this);
    }
  }

  final Rows rows = new Rows();

  private final Parts parts;
  private final Universe universe;
  private final Map<Long, Integer> variables = new HashMap<>();
  private final Set<Long> small = new LinkedHashSet<>();
  private final Set<Map<Integer, Integer>> known = new HashSet<>();

  Chains(Parts parts, Universe universe) {
    this.parts = parts;
    this.universe = universe;
    IntStream.range(0, universe.vertices.size()).forEach(v -> small.add(1L << v));
    for (long edge : universe.edges) {
      Arrays.stream(universe.edges).forEach(other -> small.add(edge & other));
    }
    universe.implications.forEach(one -> small.add(one.from()));
    small.remove(0L);
    small.forEach(this::variable);
  }

  /** Returns the variable for the value of a set. */
  int variable(long set) {
    return variables.computeIfAbsent(
        set,
        unused -> {
          rows.add(
              Inequality.atMost(new int[] {variables.size()}, plain(parts.cap(universe.set(set)))));
          return variables.size();
        });
  }

  /**
   * A linear programme takes small integers only, so a cap with a large denominator is rounded up.
   */
  private static Rational plain(Rational cap) {
    Rational denominator = Rational.of(cap.denominator(), BigInteger.ONE).min(LARGEST_DENOMINATOR);
    return cap.times(denominator).ceiling().dividedBy(denominator);
  }

  /**
   * Adds a chain for each small or picked set that the point values above one. Tells whether any is
   * new.
   */
  boolean tighten(IntToDoubleFunction point, LongStream picks) {
    Map<Long, Double> values = new LinkedHashMap<>();
    Stream.concat(small.stream(), picks.boxed())
        .forEach(set -> values.put(set, point.applyAsDouble(variable(set))));
    List<Step> steps = new ArrayList<>();
    universe.implications.forEach(one -> steps.add(new Step(one.from(), one.to(), 0, true)));
    values.forEach(
        (to, value) -> {
          steps.add(new Step(0, to, Math.max(0, value), false));
          values.forEach(
              (from, paid) -> {
                if ((from & ~to) == 0 && !from.equals(to) && paid > TOLERANCE) {
                  steps.add(new Step(from, to, Math.max(0, value - paid), false));
                }
              });
        });
    int before = rows.all.size();
    search(steps, values);
    return rows.all.size() > before;
  }

  private void search(List<Step> steps, Map<Long, Double> open) {
    List<Step> free = steps.stream().filter(step -> step.cost < TOLERANCE / Long.SIZE).toList();
    Map<Long, Double> reached = new HashMap<>();
    Queue<State> queue = new PriorityQueue<>(Comparator.comparingDouble(State::cost));
    queue.add(closed(new State(0, 0, null, null), free));
    for (int count = 0; count < MOST_STATES && !queue.isEmpty() && !open.isEmpty(); ) {
      parts.context.checkpoint();
      State state = queue.remove();
      if (state.cost > reached.getOrDefault(state.covered, state.cost)) {
        continue;
      }
      count++;
      open.values().removeIf(value -> value < state.cost + TOLERANCE);
      for (long set : open.keySet().stream().filter(one -> (one & ~state.covered) == 0).toList()) {
        open.remove(set);
        add(set, state);
      }
      double most = open.values().stream().mapToDouble(value -> value).max().orElse(0);
      for (Step step : steps) {
        if (applies(step, state)
            && state.cost + step.cost + TOLERANCE < most
            && state.cost + step.cost + TOLERANCE
                < reached.getOrDefault(state.covered | step.to, most)) {
          State next = closed(state.then(step), free);
          if (next.cost + TOLERANCE < reached.getOrDefault(next.covered, most)) {
            reached.put(next.covered, next.cost);
            queue.add(next);
          }
          reached.merge(state.covered | step.to, next.cost, Math::min);
        }
      }
    }
  }

  private static boolean applies(Step step, State state) {
    return (step.from & ~state.covered) == 0 && (step.to & ~state.covered) != 0;
  }

  private static State closed(State start, List<Step> free) {
    State state = start;
    for (long before = ~state.covered; before != state.covered; ) {
      before = state.covered;
      for (Step step : free) {
        state = applies(step, state) ? state.then(step) : state;
      }
    }
    return state;
  }

  /** Keeps only the steps that the set, or a later step, needs. */
  private void add(long set, State end) {
    Map<Integer, Integer> terms = new HashMap<>(Map.of(variable(set), 1));
    long needed = set;
    for (State state = end; state.last != null && state.before != null; state = state.before) {
      Step step = state.last;
      if ((needed & ~state.before.covered) != 0) {
        needed = (needed & ~step.to) | step.from;
        if (!step.isFree) {
          terms.merge(variable(step.to), -1, Integer::sum);
          if (step.from != 0) {
            terms.merge(variable(step.from), 1, Integer::sum);
          }
        }
      }
    }
    if (known.add(terms)) {
      rows.add(Inequality.of(terms));
    }
  }
}
