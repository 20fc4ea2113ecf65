package org.hyperwidth.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.search.WidthSearch;
import org.hyperwidth.internal.search.Windows;

/** Solves single members, which promise nothing but monotonicity. */
public final class MemberSolver {
  private static final long REFINING_WORK = 300_000;

  private final Hypergraph hypergraph;
  private final WidthFunction function;
  private final WidthFamily.Member member;
  private final Run run;

  public MemberSolver(Hypergraph hypergraph, WidthFamily.Member member, Run run) {
    this.hypergraph = hypergraph;
    this.member = member;
    this.run = run;
    function =
        new WidthFunction() {
          @Override
          public String name() {
            return run.settings.question().measure();
          }

          @Override
          public Laws laws() {
            return Laws.monotone();
          }

          @Override
          public BagEvaluator open(Hypergraph same, Context context) {
            return member.evaluator();
          }
        };
  }

  public WidthFunction function() {
    return function;
  }

  /**
   * Returns the exact width on a graph. Vertices outside the support are free, so they stay out.
   */
  public Progress solve(CliqueGraph graph) {
    VertexSet support = member.support();
    List<int[]> traces =
        Arrays.stream(graph.cliques)
            .map(
                clique ->
                    Arrays.stream(clique)
                        .filter(v -> support.contains(graph.vertices[v]))
                        .toArray())
            .filter(trace -> trace.length > 0)
            .toList();
    return new WidthSearch(hypergraph, function, run)
        .on(graph.new Cutter().cut(traces).graph(), null)
        .solve();
  }

  /**
   * Puts the free vertices back. Adding them to every bag would do, but a minimal triangulation of
   * the same width rules out many more members.
   */
  List<VertexSet> decomposition(CliqueGraph graph, Progress solved) {
    Problem problem = Problem.open(hypergraph, function, run);
    Limit limit = Limit.atMost(solved.upper());
    UnaryOperator<int[]> toLocal = graph.localiser();
    VertexSet support = member.support();
    VertexSet free = VertexSet.of(graph.vertices).filter(v -> !support.contains(v));
    int[][] bags =
        solved.bags().stream()
            .map(bag -> toLocal.apply(bag.vertices().union(free).toArray()))
            .toArray(int[][]::new);
    int[] order = new JoinTree(bags, graph.size()).order;
    if (graph.size() <= Windows.FROM_SIZE) {
      BlockSearch search = problem.blocks(new BitGraph(graph), limit);
      order = search.advance(REFINING_WORK) == OrderSearch.Outcome.FOUND ? search.order() : order;
    }
    return Solution.of(problem, graph, order, limit).bags().stream()
        .map(Solution.ValuedBag::vertices)
        .toList();
  }
}
