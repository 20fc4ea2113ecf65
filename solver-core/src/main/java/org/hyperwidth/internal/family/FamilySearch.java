package org.hyperwidth.internal.family;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hyperwidth.Engine;
import org.hyperwidth.Monitor;
import org.hyperwidth.SolverException;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.MinimumDegree;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.search.WidthSearch;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Alternates between a master and the core, part by part. Each round finds a decomposition that the
 * master did not have, and there are finitely many.
 */
public final class FamilySearch {
  // The first decomposition only saves rounds, so it gets a small share of the time.
  private static final double START_SECONDS = 2;
  private static final double START_SHARE = 0.2;

  /**
   * Proved bounds with both witnesses, not yet verified.
   *
   * @param member null only for a hypergraph without vertices, or after a very early stop
   * @param alternatives for each part, decompositions of which every member keeps the upper bound
   *     on one
   */
  public record State(
      Rational lower,
      WidthFamily.@Nullable Member member,
      Rational upper,
      List<List<List<VertexSet>>> alternatives) {}

  private final Hypergraph hypergraph;
  private final WidthFamily.Members members;
  private final @Nullable WidthFunction start;
  private final Run run;
  private final List<Part> parts = new ArrayList<>();
  private Rational lower = Rational.ZERO;
  private WidthFamily.@Nullable Member worst;
  private volatile boolean ready;

  private final class Part {
    final CliqueGraph graph;
    final WidthFamily.Master master;
    final List<List<VertexSet>> decompositions = new ArrayList<>();
    List<VertexSet> safest;
    Rational safestBound;
    Rational upper;

    Part(CliqueGraph graph, List<VertexSet> first) {
      this.graph = graph;
      master = members.master(VertexSet.of(graph.vertices));
      decompositions.add(first);
      safest = first;
      safestBound = master.add(first);
      upper = safestBound;
    }

    void add(List<VertexSet> bags) {
      if (decompositions.stream().anyMatch(Set.copyOf(bags)::containsAll)) {
        return;
      }
      Rational bound = master.add(bags);
      synchronized (FamilySearch.this) {
        decompositions.add(bags);
        upper = upper.min(bound);
        if (bound.isLessThan(safestBound)) {
          safest = bags;
          safestBound = bound;
        }
      }
    }
  }

  public FamilySearch(
      Hypergraph hypergraph, WidthFamily.Members members, @Nullable WidthFunction start, Run run) {
    this.hypergraph = hypergraph;
    this.members = members;
    this.start = start;
    this.run = run;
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
    for (CliqueGraph graph : parts(hypergraph)) {
      WorkerThread.checkpoint();
      parts.add(new Part(graph, bags(graph, MinimumDegree.order(graph))));
    }
    ready = true;
    if (!parts.isEmpty()) {
      // One vertex alone gives the bound that settles every ear.
      CliqueGraph vertex =
          new CliqueGraph(new int[] {parts.get(0).graph.vertices[0]}, new int[][] {{0}});
      narrow(new Part(vertex, bags(vertex, new int[] {0})), () -> lower);
    }
    Rational atMost = run.settings.question().atMost();
    Supplier<Rational> enough = () -> atMost == null ? lower : lower.max(atMost);
    for (Part part : parts.stream().sorted(Comparator.comparing(p -> p.upper.negate())).toList()) {
      if (enough.get().isLessThan(part.upper) && !isExceeded()) {
        addStart(part);
        narrow(part, enough);
      }
    }
    return requireNonNull(snapshot());
  }

  private boolean isExceeded() {
    return run.settings.question().atMost() != null
        && run.settings.question().atMost().isLessThan(lower);
  }

  private static List<VertexSet> bags(CliqueGraph graph, int[] order) {
    return Arrays.stream(new CliqueTree(graph, order).bags).map(graph::bag).toList();
  }

  private void addStart(Part part) {
    if (start != null) {
      Settings plain =
          run.settings
              .with(run.settings.question().withoutParameters())
              .with(run.settings.strategy().withEngine(Engine.AUTO).withSolver(Solver.BUILTIN));
      WidthFunction function = start;
      Progress found =
          WidthSearch.briefly(
              run,
              plain,
              Math.min(START_SECONDS, START_SHARE * run.secondsLeft()),
              helper -> new WidthSearch(hypergraph, function, helper).on(part.graph, null));
      if (found != null) {
        part.add(found.bags().stream().map(Solution.ValuedBag::vertices).toList());
      }
    }
  }

  private void narrow(Part part, Supplier<Rational> enough) {
    while (enough.get().isLessThan(part.upper) && !isExceeded()) {
      run.checkpoint();
      Rational threshold = enough.get();
      WidthFamily.Challenge challenge = part.master.beat(threshold);
      WidthFamily.Member member = challenge.member();
      synchronized (this) {
        part.upper = part.upper.min(Objects.requireNonNullElse(challenge.upper(), part.upper));
        part.upper = member == null ? part.upper.min(threshold) : part.upper;
      }
      if (member != null) {
        answer(part, member, threshold);
      }
    }
  }

  private void answer(Part part, WidthFamily.Member member, Rational threshold) {
    for (List<VertexSet> bags : part.decompositions) {
      if (bags.stream().allMatch(bag -> member.evaluator().fits(bag, Limit.atMost(threshold)))) {
        throw new SolverException(
            "the master of "
                + run.settings.question().measure()
                + " gave a member that does not beat "
                + threshold,
            null);
      }
    }
    MemberSolver solver = new MemberSolver(hypergraph, member, run);
    Progress solved = solver.solve(part.graph);
    synchronized (this) {
      if (lower.isLessThan(solved.lower())) {
        lower = solved.lower();
        worst = member;
      }
    }
    if (lower.isLessThan(part.upper) && !isExceeded()) {
      part.add(solver.decomposition(part.graph, solved));
    }
  }

  /** Returns null until every part has a decomposition. */
  public synchronized @Nullable State snapshot() {
    if (!ready) {
      return null;
    }
    Rational upper = upper();
    return new State(
        lower,
        worst,
        upper,
        parts.stream()
            .map(
                part ->
                    upper.isLessThan(part.safestBound)
                        ? List.copyOf(part.decompositions)
                        : List.of(part.safest))
            .toList());
  }

  private Rational upper() {
    return parts.stream().map(part -> part.upper).reduce(Rational.ZERO, Rational::max);
  }

  public synchronized void report(Monitor monitor) {
    if (ready) {
      monitor.bounds(lower, upper());
    }
  }
}
