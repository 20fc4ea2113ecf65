package org.hyperwidth.internal.family;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.Engine;
import org.hyperwidth.Monitor;
import org.hyperwidth.Stop;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.StoppedException;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.run.Strategy;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.search.WidthSearch;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the width of a family, part by part. One thread works at the lower bound, which is where
 * the answer is proved. If that takes long, a second one brings the upper bound down by halves.
 */
public final class FamilySearch {
  // The first decomposition and the guesses only save rounds, so each gets little time.
  private static final double BRIEF_SECONDS = 1;
  private static final double BRIEF_SECONDS_PER_VERTEX = 2e-4;
  private static final double BRIEF_SHARE = 0.15;

  private static final int WIDE_BAGS = 3;

  // For this long, and as much again for each so many vertices, the first thread works alone.
  private static final double ALONE_SECONDS = 1;
  private static final int VERTICES_PER_SECOND = 500;

  private static final int LARGEST_DENOMINATOR = 8;

  // A target this near to the lower bound is much the same question.
  private static final Rational NEAR = Rational.of(1, LARGEST_DENOMINATOR);

  /**
   * Proved bounds with both witnesses, not yet verified.
   *
   * @param member null only for a hypergraph without vertices, or after a very early stop
   */
  public record State(
      Rational lower,
      WidthFamily.@Nullable Member member,
      Rational upper,
      List<Alternatives> parts) {}

  private final Hypergraph hypergraph;
  private final Function<Run, WidthFamily.Members> family;
  private final @Nullable WidthFunction start;
  private final Run run;
  private final Run first;
  private final Run second;
  private final Worst worst;
  private volatile @Nullable List<Part> parts;
  private volatile double aloneUntil = Double.POSITIVE_INFINITY;
  private volatile @Nullable Job<Boolean> descent;

  /** Some bag must hold each edge of the hypergraph. What the edges mean is the family's affair. */
  public FamilySearch(
      Hypergraph hypergraph,
      Function<Run, WidthFamily.Members> family,
      @Nullable WidthFunction start,
      Run run) {
    this.hypergraph = hypergraph;
    this.family = family;
    this.start = start;
    this.run = run;
    Strategy strategy = run.settings.strategy();
    first = run.sibling(run.settings);
    second = run.sibling(run.settings.with(strategy.withThreads(1).withSeed(strategy.seed() + 1)));
    worst = new Worst(run.settings.question().atMost());
  }

  /** Returns the ears, each as one clique, and the atoms. */
  public static List<CliqueGraph> parts(Hypergraph hypergraph) {
    CliqueGraph graph = CliqueGraph.of(hypergraph, false);
    Ears ears = Ears.of(graph);
    CliqueGraph.Cutter cutter = graph.new Cutter();
    return Stream.concat(
            ears.bags().stream().map(ear -> cutter.cut(List.of(ear)).graph()),
            Atoms.of(ears.core()).stream())
        .toList();
  }

  public State solve() {
    WidthFamily.Members members = family.apply(first);
    List<Part> all = new ArrayList<>();
    for (CliqueGraph graph : parts(hypergraph)) {
      WorkerThread.checkpoint();
      all.add(new Part(graph, MinimumDegree.order(graph), members));
    }
    parts = all;
    try {
      run.interruptibly(
          () -> search(all, members),
          () -> Stream.of(first, second).forEach(own -> own.stop(Stop.CANCELLED)));
    } catch (StoppedException e) {
      // Either the whole run has stopped, or the second thread has the answer or has failed.
      run.checkpoint();
    } finally {
      second.stop(Stop.CANCELLED);
    }
    Optional.ofNullable(descent)
        .ifPresent(
            job -> {
              if (first.stopReason() != null) {
                job.await(0, 1);
              }
              job.abandon();
            });
    return requireNonNull(snapshot());
  }

  private boolean search(List<Part> all, WidthFamily.Members members) {
    if (!all.isEmpty()) {
      // One vertex alone gives the bound that settles every ear.
      Part vertex =
          new Part(
              new CliqueGraph(new int[] {all.get(0).graph.vertices[0]}, new int[][] {{0}}),
              new int[] {0},
              members);
      Rounds rounds = new Rounds(hypergraph, vertex, members, worst, first);
      rounds.guess(0, () -> briefSeconds(vertex));
      rounds.narrow(Rational.ZERO);
    }
    // Any part may hold the bound that settles the others, so all get their cheap steps first.
    for (Part part : widestFirst()) {
      if (worst.isOpen(part)) {
        addStart(part);
        new Rounds(hypergraph, part, members, worst, first)
            .guess(WIDE_BAGS, () -> briefSeconds(part));
      }
    }
    aloneUntil =
        run.seconds() + ALONE_SECONDS * (1 + hypergraph.vertexCount() / VERTICES_PER_SECOND);
    for (Part part : widestFirst()) {
      if (worst.isOpen(part)
          && !new Rounds(hypergraph, part, members, worst, first).narrow(Rational.ZERO)) {
        run.warn(
            run.settings.question().measure()
                + " has no exact method for an atom like this one of "
                + part.graph.size()
                + " vertices");
      }
    }
    return true;
  }

  private List<Part> widestFirst() {
    record Ranked(Part part, Rational upper) {}
    return requireNonNull(parts).stream()
        .map(part -> new Ranked(part, part.upper()))
        .sorted(Comparator.comparing(Ranked::upper).reversed())
        .map(Ranked::part)
        .toList();
  }

  private double briefSeconds(Part part) {
    return Math.min(
        BRIEF_SECONDS + BRIEF_SECONDS_PER_VERTEX * part.graph.size(),
        BRIEF_SHARE * run.secondsLeft());
  }

  private void addStart(Part part) {
    WidthFunction function = start;
    if (function != null) {
      Settings plain =
          run.settings
              .with(run.settings.question().withoutParameters())
              .with(run.settings.strategy().withEngine(Engine.AUTO).withSolver(Solver.BUILTIN));
      Progress found =
          WidthSearch.briefly(
              first,
              plain,
              briefSeconds(part),
              helper -> new WidthSearch(hypergraph, function, helper).on(part.graph, null));
      if (found != null) {
        part.orders.add(
            JoinTree.order(
                part.graph, found.bags().stream().map(Solution.ValuedBag::vertices).toList()));
      }
    }
  }

  /** Stops the first thread if it has the answer, or has failed. */
  private boolean descend() {
    boolean decides = true;
    try {
      WidthFamily.Members members = family.apply(second);
      for (Part part = widestFirst().get(0);
          decides && worst.isOpen(part);
          part = widestFirst().get(0)) {
        Rational enough = worst.enough();
        Rational target = between(enough, part.upper());
        Rounds rounds = new Rounds(hypergraph, part, members, worst, second);
        if (target.minus(enough).isLessThan(NEAR)) {
          rounds.diverge();
        }
        decides = rounds.narrow(target);
      }
    } catch (OutOfMemoryError | StoppedException e) {
      decides = false;
    } finally {
      if (decides) {
        first.stop(Stop.CANCELLED);
      }
    }
    return decides;
  }

  /** Returns the simplest fraction near the middle, or the lower end of a narrow gap. */
  private static Rational between(Rational lower, Rational upper) {
    Rational quarter = upper.minus(lower).dividedBy(Rational.of(4));
    return IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
        .mapToObj(Rational::of)
        .map(denominator -> lower.plus(quarter).times(denominator).ceiling().dividedBy(denominator))
        .filter(value -> value.isLessThan(upper.minus(quarter)))
        .findFirst()
        .orElse(lower);
  }

  /** Returns null until every part has a decomposition. */
  public @Nullable State snapshot() {
    List<Part> ready = parts;
    if (ready == null) {
      return null;
    }
    Worst.Bound lower = worst.bound();
    Rational upper = upper(ready);
    return new State(
        lower.lower(),
        lower.member(),
        upper,
        ready.stream().map(part -> part.within(upper)).toList());
  }

  private static Rational upper(List<Part> parts) {
    return parts.stream().map(Part::upper).reduce(Rational.ZERO, Rational::max);
  }

  /**
   * To be called now and then while the search runs: it reports the bounds, and starts the second
   * thread.
   */
  public void tick(Monitor monitor) {
    List<Part> ready = parts;
    if (ready != null) {
      monitor.bounds(worst.bound().lower(), upper(ready));
      if (descent == null && run.seconds() > aloneUntil && run.settings.strategy().threads() > 1) {
        descent = Job.start(second, this::descend);
      }
    }
  }
}
