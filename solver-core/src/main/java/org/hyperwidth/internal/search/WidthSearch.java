package org.hyperwidth.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperwidth.Engine;
import org.hyperwidth.Monitor;
import org.hyperwidth.Stop;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Evidence;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.jspecify.annotations.Nullable;

/** Reduces, splits into atoms, and narrows each until it no longer decides the width. */
public final class WidthSearch implements Search {
  // Up to here the forests engine costs about the same as blocks.
  private static final int FORESTS_SIZE = 5;
  // Smaller atoms are solved faster than the function's own bound is set up, and for larger ones it
  // would cost more than a first window.
  private static final int LEAST_BOUNDED_SIZE = 13;
  private static final int MOST_BOUNDED_SIZE = 20_000;
  // A brief search has its snapshot to fall back on, so it is hardly waited for.
  private static final double BRIEF_GRACE_SECONDS = 0.1;

  private final Hypergraph hypergraph;
  private final WidthFunction function;
  private final Run run;
  private @Nullable CliqueGraph piece;
  private @Nullable Rational atMost;
  private volatile @Nullable Goal goal;
  private volatile @Nullable Pieces pieces;

  public WidthSearch(Hypergraph hypergraph, WidthFunction function, Run run) {
    this.hypergraph = hypergraph;
    this.function = function;
    this.run = run;
    atMost = run.settings.question().atMost();
  }

  /** Restricts the search to a piece of the primal graph, and sets its own question. */
  public WidthSearch on(CliqueGraph part, @Nullable Rational bound) {
    piece = part;
    atMost = bound;
    return this;
  }

  /** Works towards a goal of the caller's, in place of the question. */
  public WidthSearch towards(Goal given) {
    goal = given;
    return this;
  }

  /** Runs a search for some seconds within another run, and returns what it found. */
  public static @Nullable Progress briefly(
      Run run, Settings settings, double seconds, Function<Run, WidthSearch> create) {
    Run helper = run.sibling(settings.with(settings.patience().unwatched()));
    WidthSearch search = create.apply(helper);
    run.interruptibly(
        () -> Job.start(helper, search::solve).await(seconds, BRIEF_GRACE_SECONDS),
        () -> helper.stop(Stop.CANCELLED));
    return search.snapshot();
  }

  @Override
  public Progress solve() {
    Problem problem = Problem.open(hypergraph, function, run);
    Goal proved = goal != null ? goal : Goal.of(problem, atMost);
    goal = proved;
    Pieces ready =
        new Pieces(problem, piece != null ? piece : problem.primalGraph(), piece == null, proved);
    pieces = ready;
    List<Splitting.Part> atoms =
        ready.atoms.stream().map(atom -> new Splitting.Part(ready.problem, atom, true)).toList();
    // Large atoms share their turns with each other's parts. The many small ones are split in their
    // turn.
    narrowAll(
        atoms.stream()
            .flatMap(
                whole -> isLarge(whole.atom()) ? partsOrItself(whole, proved) : Stream.of(whole))
            .toList(),
        proved);
    // If a minor is narrower than its part of the atom, the atom is still open.
    narrowAll(atoms, proved);
    return requireNonNull(snapshot());
  }

  private Stream<Splitting.Part> partsOrItself(Splitting.Part whole, Goal proved) {
    List<Splitting.Part> parts = Splitting.of(whole, proved);
    return parts.isEmpty() ? Stream.of(whole) : parts.stream();
  }

  private void narrowAll(List<Splitting.Part> parts, Goal proved) {
    if (parts.isEmpty()) {
      return;
    }
    List<Splitting.Part> widestFirst = new ArrayList<>(parts);
    widestFirst.removeIf(part -> proved.isSettled(part.atom()));
    widestFirst.sort(Comparator.comparing((Splitting.Part part) -> part.atom().upper()).reversed());
    List<Windows> large = new ArrayList<>();
    for (Splitting.Part part : widestFirst) {
      if (isLarge(part.atom()) && !proved.isSettled(part.atom())) {
        run.checkpoint();
        if (run.settings.strategy().engine() != Engine.FORESTS) {
          boundAsAWhole(part.problem(), part.atom(), proved);
        }
        Windows windows = new Windows(part.problem(), part.atom(), proved);
        windows.start();
        large.add(windows);
      }
    }
    // Any atom may hold the bound that settles the others, so no large one may keep the turn.
    takeRounds(large);
    narrowEach(widestFirst, false, proved);
    while (!large.isEmpty()) {
      takeRounds(large);
    }
    narrowEach(widestFirst, true, proved);
  }

  private boolean isLarge(Atom atom) {
    return atom.graph.size() > Windows.FROM_SIZE && run.settings.strategy().engine() != Engine.SAT;
  }

  private static void takeRounds(List<Windows> large) {
    for (Windows windows : large) {
      if (windows.hasRounds()) {
        windows.nextRound();
      }
    }
    large.removeIf(windows -> !windows.hasRounds());
  }

  /** A hard atom gives way once it is no longer the widest, since it may then not matter at all. */
  private void narrowEach(List<Splitting.Part> parts, boolean large, Goal proved) {
    record Turn(Splitting.Part part, Rational upper, int age, boolean isFirst) {}
    Queue<Turn> turns =
        new PriorityQueue<>(
            Comparator.comparing(Turn::upper).reversed().thenComparingInt(Turn::age));
    for (Splitting.Part part : parts) {
      if (isLarge(part.atom()) == large && !proved.isSettled(part.atom())) {
        turns.add(new Turn(part, part.atom().upper(), turns.size(), true));
      }
    }
    while (!turns.isEmpty()) {
      run.checkpoint();
      Turn turn = turns.remove();
      Turn next = turns.peek();
      Atom atom = turn.part.atom();
      if (!large && turn.isFirst) {
        narrowAll(Splitting.of(turn.part, proved), proved);
      }
      if (!proved.isSettled(atom)) {
        narrow(
            turn.part.problem(),
            atom,
            proved,
            () -> next == null || !atom.upper().isLessThan(next.upper));
      }
      if (!proved.isSettled(atom)) {
        turns.add(new Turn(turn.part, atom.upper(), turn.age, false));
      }
    }
  }

  @Override
  public @Nullable Progress snapshot() {
    Pieces ready = pieces;
    return ready == null ? null : Progress.of(ready.goal, ready.bags());
  }

  @Override
  public void report(Monitor monitor) {
    Pieces ready = pieces;
    if (ready != null) {
      Rational upper = ready.goal.lower();
      for (Atom atom : ready.atoms) {
        upper = upper.max(atom.upper());
      }
      monitor.bounds(ready.goal.lower(), upper);
    }
  }

  @Override
  public @Nullable Goal goal() {
    return goal;
  }

  @Override
  public double secondsToDeliver() {
    Pieces ready = pieces;
    return ready == null ? 0 : ready.secondsToDeliver;
  }

  private void narrow(Problem problem, Atom atom, Goal goal, BooleanSupplier isWidest) {
    Engine engine = run.settings.strategy().engine();
    if (engine == Engine.AUTO && atom.graph.size() <= FORESTS_SIZE) {
      engine = Engine.FORESTS;
    }
    if (engine == Engine.AUTO || engine == Engine.BLOCKS) {
      if (!isLarge(atom)) {
        boundAsAWhole(problem, atom, goal);
      }
      if (!goal.isSettled(atom)) {
        new Portfolio(problem, atom, goal, true).work(Long.MAX_VALUE, isWidest);
      }
    } else {
      descend(engine, problem, atom, goal);
    }
  }

  /** Tries the atom as one bag, and the function's own lower bound. */
  private static void boundAsAWhole(Problem problem, Atom atom, Goal goal) {
    if (atom.graph.size() >= LEAST_BOUNDED_SIZE && atom.graph.size() <= MOST_BOUNDED_SIZE) {
      VertexSet all = VertexSet.of(atom.graph.vertices);
      atom.offer(Solution.singleBag(problem, atom.graph));
      Rational bound = problem.evaluator().lowerBound(all, goal.lower());
      String reason = "the width function's own bound on an atom of " + all.size() + " vertices";
      goal.raise(
          bound,
          new Evidence(
              reason, problem.lineage(), atom.graph.vertices, new Evidence.OwnWord(bound)));
    }
  }

  /** Asks one engine, with no help from the others, to beat the best solution until it cannot. */
  private void descend(Engine engine, Problem problem, Atom atom, Goal goal) {
    if (goal.isSettled(atom)) {
      return;
    }
    Function<Limit, Optional<int[]>> search =
        LoneEngine.on(engine, problem, atom.graph, () -> atom.best().order());
    while (!goal.isSettled(atom)) {
      Limit limit = goal.question(atom);
      Optional<int[]> order = search.apply(limit);
      if (order.isPresent()) {
        atom.offer(Solution.of(problem, atom.graph, order.get(), limit));
      } else {
        goal.refuted(
            problem,
            atom.graph,
            limit,
            engine + " engine: an atom of " + atom.graph.size() + " vertices");
      }
    }
  }
}
