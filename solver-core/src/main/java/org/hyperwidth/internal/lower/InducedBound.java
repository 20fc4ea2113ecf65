package org.hyperwidth.internal.lower;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.engine.hypertree.Board;
import org.hyperwidth.internal.engine.hypertree.TopDown;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Goal;

/**
 * Refutes a width under the special condition on a small part. Cutting every edge and bag down to a
 * set of vertices keeps the condition, so the part is no wider than the whole, provided that each
 * cut edge stays. Fusing vertices and dropping edges are not safe here.
 */
public final class InducedBound {
  private final Hypergraph hypergraph;
  private final Goal goal;
  private final Context context;

  public InducedBound(Hypergraph hypergraph, Goal goal, Context context) {
    this.hypergraph = hypergraph;
    this.goal = goal;
    this.context = context;
  }

  /**
   * Searches the surroundings of these bags, which are wider than they should be, until the work is
   * done or the width is refuted.
   */
  public void tryAround(List<VertexSet> bags, int size, int width, long work) {
    BitSet seen = new BitSet();
    long left = work;
    for (VertexSet bag : bags) {
      if (left > 0 && !bag.stream().allMatch(seen::get)) {
        VertexSet part = grown(bag, size);
        part.stream().forEach(seen::set);
        TopDown search = new TopDown(new Board(induced(part)), width, context);
        int[] depths = part.stream().map(v -> bag.contains(v) ? 0 : 1).toArray();
        if (search.attempt(depths, left) == OrderSearch.Outcome.REFUTED) {
          goal.refutedWithSpecialCondition(width, "a part of " + part.size() + " vertices");
          return;
        }
        // Growing a part and cutting it out go over its edges.
        left = search.workLeft() - part.stream().map(hypergraph::degree).sum();
      }
    }
  }

  private Hypergraph induced(VertexSet part) {
    List<VertexSet> traces =
        part.stream()
            .flatMap(this::edgesOf)
            .distinct()
            .mapToObj(
                e ->
                    VertexSet.of(
                        hypergraph.edge(e).intersection(part).stream()
                            .map(part::indexOf)
                            .toArray()))
            .distinct()
            .toList();
    return Hypergraph.numbered(part.size(), traces);
  }

  /**
   * Adds the vertex that the most edges tie to the set, again and again, which keeps to a dense
   * place.
   */
  private VertexSet grown(VertexSet start, int size) {
    record Offer(int vertex, int ties, int age) {}
    Queue<Offer> queue =
        new PriorityQueue<>(
            Comparator.comparingInt((Offer offer) -> -offer.ties).thenComparingInt(Offer::age));
    Map<Integer, Integer> ties = new HashMap<>();
    Set<Integer> met = new HashSet<>();
    Set<Integer> part = new HashSet<>();
    start.stream().forEach(v -> queue.add(new Offer(v, Integer.MAX_VALUE, v)));
    for (int age = 0; !queue.isEmpty() && part.size() < size; ) {
      context.checkpoint();
      int v = queue.remove().vertex;
      for (int e : part.add(v) ? edgesOf(v).filter(met::add).toArray() : new int[0]) {
        for (int u : hypergraph.edge(e).toArray()) {
          queue.add(new Offer(u, ties.merge(u, 1, Integer::sum), age++));
        }
      }
    }
    return VertexSet.of(part.stream().mapToInt(v -> v).toArray());
  }

  private IntStream edgesOf(int v) {
    return IntStream.range(0, hypergraph.degree(v)).map(i -> hypergraph.incidentEdge(v, i));
  }
}
