package org.hyperwidth.plugins.adaptive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.plugins.ortools.Glop;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a member that exceeds a threshold on a bag of each decomposition. Such a bag is heavy,
 * and a block is stuck if each option has a heavy bag or a stuck child. A formula picks heavy bags
 * that leave the whole part stuck, and an exact linear programme makes the lightest of them as
 * heavy as it can. If that is not enough, its dual names the picks at fault, and they become a
 * clause. Clauses stay true as the threshold rises and the pool grows, so one formula serves
 * throughout.
 */
final class CutSearch {

  private record Gap(int literal, Inequality.Split split) {}

  private record Link(int heavy, int above) {}

  private final Options options;
  private final Polytope polytope;
  private final Context context;
  private final Formula formula;
  private final Map<Integer, Integer> stuck = new HashMap<>();
  private final Map<VertexSet, Integer> heavy = new LinkedHashMap<>();
  private final Map<VertexSet, Integer> open = new LinkedHashMap<>();
  private final Map<Integer, List<Gap>> gaps = new HashMap<>();
  private final Map<VertexSet, NavigableMap<Rational, Integer>> cases = new HashMap<>();
  private final Set<Link> links = new HashSet<>();
  private @Nullable Rational stated;
  private int statedOptions;
  private int statedRows;

  CutSearch(Options options, Polytope polytope, Context context) {
    this.options = options;
    this.polytope = polytope;
    this.context = context;
    formula = Formula.open(polytope.grid(), context);
    formula.clause(stuck(0));
  }

  /** Returns null if the polytope has no such member. */
  WidthFamily.@Nullable Member beat(Rational threshold) {
    while (true) {
      List<VertexSet> picks = picks(threshold);
      if (picks == null) {
        return null;
      }
      WidthFamily.Member member = realise(picks, threshold);
      if (member != null) {
        return member;
      }
    }
  }

  /** Returns the least value, from the threshold up, that the rows alone keep the points within. */
  Rational bound(Rational threshold) {
    Rational bound = threshold;
    for (List<VertexSet> picks = picks(bound); picks != null; picks = picks(bound)) {
      Lightest best = optimum(picks, bound);
      bound = best == null ? bound : best.value();
    }
    return bound;
  }

  /** Returns heavy bags for which the solver's own point, if it has one, breaks no known rule. */
  private @Nullable List<VertexSet> picks(Rational threshold) {
    state(threshold);
    while (true) {
      context.checkpoint();
      for (; statedRows < polytope.rows().all.size(); statedRows++) {
        formula.require(polytope.rows().all.get(statedRows));
      }
      if (!formula.solve()) {
        return null;
      }
      List<VertexSet> picks =
          options.cut(
              bag -> open.containsKey(bag) && formula.isTrue(open.get(bag)),
              block -> formula.isTrue(stuck(block)));
      IntToDoubleFunction point = formula.point().orElse(null);
      if (point == null || !(polytope.tighten(point, picks) || addGaps(nearest(point, picks)))) {
        return picks;
      }
    }
  }

  private int stuck(int block) {
    return stuck.computeIfAbsent(block, unused -> formula.variable());
  }

  private void state(Rational threshold) {
    boolean isNew = !threshold.equals(stated);
    if (isNew) {
      stated = threshold;
      new LinkedHashMap<>(open).forEach((bag, literal) -> define(bag, literal, threshold));
    }
    isNew |= statedOptions < options.all.size();
    for (; statedOptions < options.all.size(); statedOptions++) {
      context.checkpoint();
      Options.Option option = options.all.get(statedOptions);
      int block = stuck(option.block());
      int[] children = Arrays.stream(option.children()).map(this::stuck).toArray();
      Arrays.stream(children).forEach(child -> formula.follow(block, child));
      IntStream own = IntStream.empty();
      if (threshold.isLessThan(polytope.cap(option.bag()))) {
        own =
            IntStream.of(
                heavy.computeIfAbsent(
                    option.bag(), bag -> define(bag, formula.variable(), threshold)));
      }
      formula.clause(
          IntStream.concat(IntStream.concat(IntStream.of(-block), own), Arrays.stream(children))
              .toArray());
    }
    if (isNew) {
      polytope
          .cases(open.keySet(), threshold)
          .forEach((set, values) -> stateCases(set, values, threshold));
    }
  }

  /**
   * Members are subadditive, so a heavy bag puts on a set what the cap of the rest leaves of the
   * threshold.
   */
  private void stateCases(VertexSet set, List<Rational> values, Rational threshold) {
    NavigableMap<Rational, Integer> literals =
        cases.computeIfAbsent(set, unused -> new TreeMap<>());
    int[] sum = polytope.variablesOf(set);
    for (Rational value : values) {
      literals.computeIfAbsent(
          value,
          unused -> {
            int literal =
                literal(new Inequality.Split(Inequality.atMost(sum, value), above(sum, value)));
            formula.lead(literal);
            return literal;
          });
    }
    open.forEach(
        (bag, literal) -> {
          Map.Entry<Rational, Integer> needed =
              bag.containsAll(set)
                  ? literals.floorEntry(
                      threshold.minus(polytope.cap(bag.filter(v -> !set.contains(v)))))
                  : null;
          if (needed != null && links.add(new Link(literal, needed.getValue()))) {
            formula.clause(-literal, needed.getValue());
          }
        });
  }

  private int define(VertexSet bag, int literal, Rational threshold) {
    if (threshold.isLessThan(polytope.cap(bag))) {
      formula.imply(literal, above(polytope.variablesOf(bag), threshold));
      open.put(bag, literal);
    } else {
      formula.clause(-literal);
      open.remove(bag);
    }
    return literal;
  }

  private Inequality above(int[] sum, Rational value) {
    return polytope.grid() == 0
        ? Inequality.above(sum, value)
        : Inequality.atLeast(sum, nextOnGrid(value));
  }

  private Rational nextOnGrid(Rational value) {
    Rational grid = Rational.of(polytope.grid());
    return value.times(grid).floor().plus(Rational.ONE).dividedBy(grid);
  }

  private int literal(Inequality.Split split) {
    int literal = formula.variable();
    formula.imply(-literal, split.below());
    formula.imply(literal, split.above());
    return literal;
  }

  private IntStream variables(List<VertexSet> picks) {
    return picks.stream().flatMapToInt(bag -> Arrays.stream(polytope.variablesOf(bag))).distinct();
  }

  private Map<Integer, Rational> nearest(IntToDoubleFunction point, List<VertexSet> picks) {
    Map<Integer, Rational> exact = new LinkedHashMap<>();
    variables(picks)
        .forEach(v -> exact.put(v, Glop.nearest(point.applyAsDouble(v), Region.TOLERANCE)));
    return exact;
  }

  /**
   * Lets the formula choose a side of each gap that the point lies in. Tells whether one is new.
   */
  private boolean addGaps(Map<Integer, Rational> point) {
    boolean isNew = false;
    for (Map.Entry<Integer, Rational> value : point.entrySet()) {
      Inequality.Split split = polytope.gap(value.getKey(), value.getValue()).orElse(null);
      List<Gap> known =
          split == null
              ? List.of()
              : gaps.computeIfAbsent(value.getKey(), unused -> new ArrayList<>());
      if (split != null
          && known.stream()
              .noneMatch(gap -> gap.split.below().bound().equals(split.below().bound()))) {
        known.add(new Gap(literal(split), split));
        isNew = true;
      }
    }
    return isNew;
  }

  private WidthFamily.@Nullable Member realise(List<VertexSet> picks, Rational threshold) {
    // On a grid the solver's point is as good as any, and it is easily checked.
    Map<Integer, Rational> point =
        formula
            .point()
            .filter(unused -> polytope.grid() > 0)
            .map(found -> nearest(found, picks))
            .filter(found -> holds(found, picks, threshold))
            .orElse(null);
    if (point == null) {
      Lightest best = optimum(picks, threshold);
      if (best == null) {
        return null;
      }
      point = best.point();
    }
    Polytope.Outcome outcome = polytope.realise(point, picks, threshold);
    if (outcome.member() == null) {
      formula.clause(notAll(picks, outcome.picks()).toArray());
    }
    return outcome.member();
  }

  private boolean holds(Map<Integer, Rational> point, List<VertexSet> picks, Rational threshold) {
    return point.entrySet().stream()
            .allMatch(value -> polytope.gap(value.getKey(), value.getValue()).isEmpty())
        && Stream.concat(
                polytope.rows().around(variables(picks)).stream(),
                picks.stream().map(bag -> above(polytope.variablesOf(bag), threshold)))
            .allMatch(row -> row.holdsAt(point));
  }

  /**
   * Returns the best point for the picks, or learns a clause and returns null if that does not beat
   * the threshold.
   */
  private @Nullable Lightest optimum(List<VertexSet> picks, Rational threshold) {
    while (true) {
      List<Inequality> rows = new ArrayList<>();
      List<Integer> sides = new ArrayList<>();
      variables(picks)
          .mapToObj(v -> gaps.getOrDefault(v, List.of()))
          .flatMap(List::stream)
          .forEach(
              gap -> {
                boolean isAbove = formula.isTrue(gap.literal);
                rows.add(isAbove ? gap.split.above() : gap.split.below());
                sides.add(isAbove ? gap.literal : -gap.literal);
              });
      rows.addAll(polytope.rows().around(variables(picks)));
      Lightest best =
          Lightest.maximise(picks.stream().map(polytope::variablesOf).toList(), rows, context);
      if (polytope.grid() == 0
          ? !threshold.isLessThan(best.value())
          : best.value().isLessThan(nextOnGrid(threshold))) {
        formula.clause(
            IntStream.concat(
                    notAll(picks, best.sums()),
                    Arrays.stream(best.rows())
                        .filter(r -> r < sides.size())
                        .map(r -> -sides.get(r)))
                .toArray());
        return null;
      }
      if (!polytope.tighten(best::at, picks) && !addGaps(best.point())) {
        return best;
      }
    }
  }

  private IntStream notAll(List<VertexSet> picks, int[] places) {
    return Arrays.stream(places).map(place -> -requireNonNull(heavy.get(picks.get(place))));
  }
}
