package org.hyperwidth.internal.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a minor that is both too wide and small enough to refute. The blocks engine finds a
 * decomposition much sooner than it shows that there is none. So a minor on which it finds nothing
 * for a while probably has none, and is shrunk further; a step after which it finds one is taken
 * back. That only guides the search: the bound rests on the refutation at the end.
 */
final class Squeeze {
  // The work, for each vertex, after which a minor counts as probably too wide.
  private static final double FIRST_PATIENCE = 150;
  // It stays at this many times the most that finding a decomposition has taken.
  private static final double SAFETY = 2;
  // What making a minor costs for each vertex, in tests of a bag.
  private static final long SHRINKING_WORK = 30;
  // A step removes at most one in this many vertices.
  private static final int LARGEST_STEP_DIVISOR = 4;

  private enum Way {
    FUSE_IN_SERIES,
    FUSE_A_BALL,
    FUSE_THE_SPARSEST,
    MERGE_THE_SPARSEST
  }

  private record Suspect(Minor minor, BlockSearch search) {}

  private final Atom atom;
  private final Goal goal;
  private final Function<Boolean, Optional<Minor>> starts;
  private final SplittableRandom random;
  private final Deque<Suspect> suspects = new ArrayDeque<>();
  private final Map<Way, Integer> steps = new EnumMap<>(Way.class);
  private @Nullable Limit limit;
  private double patience = FIRST_PATIENCE;
  private long credit;

  /**
   * The function gives the next minor to start from, and is told when the question is a new one.
   */
  Squeeze(
      Atom atom, Goal goal, Function<Boolean, Optional<Minor>> starts, SplittableRandom random) {
    this.atom = atom;
    this.goal = goal;
    this.starts = starts;
    this.random = random;
  }

  /** Returns early when it has raised the bound, and with false when it has nothing left to try. */
  boolean advance(long work) {
    Rational known = goal.lower();
    for (credit = Math.min(credit, 0) + work;
        credit > 0 && !goal.isSettled(atom) && known.equals(goal.lower()); ) {
      Limit question = Limit.below(atom.upper().min(known.floor().plus(Rational.ONE)));
      boolean isNew = !question.equals(limit);
      if (isNew) {
        limit = question;
        suspects.clear();
        patience = FIRST_PATIENCE;
      }
      if (suspects.isEmpty()) {
        Minor start = starts.apply(isNew).orElse(null);
        if (start == null) {
          return false;
        }
        steps.clear();
        test(start, question);
      } else {
        shrink(suspects.element(), question);
      }
    }
    return true;
  }

  private void shrink(Suspect suspect, Limit question) {
    Minor minor = suspect.minor;
    Way way = way(minor);
    int largest = 1 + minor.size() / LARGEST_STEP_DIVISOR;
    int step = Math.min(steps.getOrDefault(way, (largest + 1) / 2), largest);
    Optional<Minor> smaller = shrunk(minor, way, step).largestAtom();
    if (smaller.isPresent() && test(smaller.get(), question)) {
      steps.put(way, 2 * step);
    } else if (step > 1) {
      steps.put(way, step / 2);
    } else if (!holdsOut(suspect, question)) {
      do {
        suspects.pop();
      } while (!suspects.isEmpty() && !holdsOut(suspects.element(), question));
    }
  }

  /** Fusing in series loses the least, so it gets half of the turns where it is affordable. */
  private Way way(Minor minor) {
    if (minor.size() <= Resistances.LARGEST_SIZE && random.nextBoolean()) {
      return Way.FUSE_IN_SERIES;
    }
    List<Way> ways = List.of(Way.FUSE_A_BALL, Way.FUSE_THE_SPARSEST, Way.MERGE_THE_SPARSEST);
    return ways.get(
        random.nextInt(ways.size() - (minor.problem().has(Laws.Trait.EDGE_MERGING) ? 0 : 1)));
  }

  private Minor shrunk(Minor minor, Way way, int step) {
    int size = minor.size() - step;
    return switch (way) {
      case FUSE_IN_SERIES ->
          minor.contracted(
              Resistances.labels(minor.graph(), step, random), size, Ints.range(minor.size()));
      case FUSE_A_BALL -> minor.contracted(ballLabels(minor, step), size, Ints.range(minor.size()));
      case FUSE_THE_SPARSEST, MERGE_THE_SPARSEST ->
          Minor.of(
              new Shrinker(minor.problem(), minor.graph().vertices, random)
                  .shrink(size, way == Way.MERGE_THE_SPARSEST ? 1 : 0),
              minor.description());
    };
  }

  /** Gives one label to a random connected set, and one each to the other vertices. */
  private int[] ballLabels(Minor minor, int step) {
    int[][] neighbours = minor.graph().neighbours();
    int[] label = Ints.filled(minor.size(), -1);
    IntList ball = new IntList();
    ball.add(random.nextInt(minor.size()));
    label[ball.get(0)] = 0;
    while (ball.size() <= step) {
      int[] around = neighbours[ball.get(random.nextInt(ball.size()))];
      int next = around[random.nextInt(around.length)];
      if (label[next] < 0) {
        label[next] = 0;
        ball.add(next);
      }
    }
    int count = 1;
    for (int v = 0; v < label.length; v++) {
      label[v] = label[v] < 0 ? count++ : 0;
    }
    return label;
  }

  /** Returns whether the minor has become the next suspect. */
  private boolean test(Minor minor, Limit question) {
    credit -= SHRINKING_WORK * minor.size();
    Suspect suspect =
        new Suspect(minor, minor.problem().blocks(new BitGraph(minor.graph()), question));
    boolean holds = holdsOut(suspect, question);

    if (holds) {
      suspects.push(suspect);
    }
    return holds;
  }

  /** Returns false if the minor has a decomposition after all. */
  private boolean holdsOut(Suspect suspect, Limit question) {
    long before = suspect.search.spent();
    OrderSearch.Outcome outcome = suspect.search.advance((long) (patience * suspect.minor.size()));
    credit -= suspect.search.spent() - before;
    if (outcome == OrderSearch.Outcome.FOUND) {
      patience =
          Math.max(
              patience,
              SAFETY * Math.min(patience, (double) suspect.search.spent() / suspect.minor.size()));
    } else if (outcome == OrderSearch.Outcome.REFUTED) {
      goal.refuted(
          suspect.minor.problem(),
          suspect.minor.graph(),
          question,
          suspect.minor.description() + " of " + suspect.minor.size() + " vertices");
    }
    return outcome != OrderSearch.Outcome.FOUND;
  }
}
