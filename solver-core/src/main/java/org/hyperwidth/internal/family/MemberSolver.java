package org.hyperwidth.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.graph.Triangulation;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.search.WidthSearch;

/** Solves one member on one graph. Vertices outside its support are free, so they stay out. */
public final class MemberSolver {
  // Refining takes cubic time, so a larger graph gets it only for its free vertices.
  private static final int LARGEST_REFINED = 2_000;

  private final Hypergraph hypergraph;
  private final CliqueGraph graph;
  private final CliqueGraph supported;
  private final Run run;
  private final WidthFunction function;
  private final Rational unit;
  private final Rational floor;
  private final Goal goal;

  /** Cares for nothing up to the floor, and for no lower bound beyond the ceiling. */
  public MemberSolver(
      Hypergraph hypergraph,
      CliqueGraph graph,
      WidthFamily.Member member,
      Rational floor,
      Rational ceiling,
      Run run) {
    this.hypergraph = hypergraph;
    this.graph = graph;
    this.run = run;
    supported = supported(graph, member);
    String name = run.settings.question().measure();
    BagEvaluator evaluator = member.evaluator();
    List<Rational> weights =
        member.isModular()
            ? Arrays.stream(supported.vertices)
                .mapToObj(v -> evaluator.evaluate(VertexSet.of(v)).value())
                .distinct()
                .limit(2)
                .toList()
            : List.of();
    boolean isUniform = weights.size() == 1 && weights.get(0).signum() > 0;
    function =
        isUniform
            ? new Modular.Size(name)
            : member.isModular()
                ? new Modular(name, evaluator, v -> v)
                : new MemberFunction(name, evaluator);
    unit = isUniform ? weights.get(0) : Rational.ONE;
    this.floor = isUniform ? floor.dividedBy(unit).floor() : floor;
    goal = Goal.between(this.floor, ceiling.dividedBy(unit));
  }

  /** Returns the graph that the member's support induces. */
  public static CliqueGraph supported(CliqueGraph graph, WidthFamily.Member member) {
    VertexSet support = member.support();
    List<int[]> traces =
        Arrays.stream(graph.cliques)
            .map(clique -> Ints.filter(clique, v -> support.contains(graph.vertices[v])))
            .filter(trace -> trace.length > 0)
            .toList();
    return graph.new Cutter().cut(traces).graph();
  }

  private WidthSearch search(Run own) {
    return new WidthSearch(hypergraph, function, own).on(supported, null).towards(goal);
  }

  /** Ends with the member's width, unless that is outside the range that matters. */
  public Progress solve() {
    return search(run).solve();
  }

  /** Returns what was found in that time, if anything was. */
  Optional<Progress> solveFor(double seconds) {
    return Optional.ofNullable(WidthSearch.briefly(run, run.settings, seconds, this::search));
  }

  /** Returns the lower bound so far, if it is above the floor. Any thread may ask. */
  public Optional<Rational> gain() {
    return Optional.of(goal.lower()).filter(floor::isLessThan).map(unit::times);
  }

  /**
   * Puts the free vertices back. Adding them to every bag would do, but a minimal triangulation
   * within that rules out many more members.
   */
  int[] order(Progress solved) {
    int[] order =
        JoinTree.order(graph, solved.bags().stream().map(Solution.ValuedBag::vertices).toList());
    if (order.length == graph.size() && graph.size() > LARGEST_REFINED) {
      return order;
    }
    VertexSet ordered = VertexSet.of(order);
    BitGraph bits = new BitGraph(graph);
    int[] whole = Ints.append(order, Ints.filter(bits.origin, v -> !ordered.contains(v)));
    return new JoinTree(
            Triangulation.minimalBags(bits, Ints.map(whole, Ints.inverse(bits.origin))).stream()
                .map(bag -> Ints.mapSorted(Bits.members(bag), bits.origin))
                .toArray(int[][]::new),
            graph.size())
        .order;
  }
}
