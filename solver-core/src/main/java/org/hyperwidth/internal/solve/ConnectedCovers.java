package org.hyperwidth.internal.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.worker.WorkerThread;

/** Finds covers within a width whose relations join without a Cartesian product. */
final class ConnectedCovers {
  private static final int MOST_EDGES = 6;

  private final Hypergraph hypergraph;
  private final BagEvaluator evaluator;
  private final Rational width;
  private final Map<VertexSet, Optional<BagValue>> known = new HashMap<>();

  ConnectedCovers(Hypergraph hypergraph, BagEvaluator evaluator, Rational width) {
    this.hypergraph = hypergraph;
    this.evaluator = evaluator;
    this.width = width;
  }

  static boolean isConnected(Hypergraph hypergraph, Cover cover) {
    List<VertexSet> left =
        new ArrayList<>(
            IntStream.range(0, cover.size())
                .mapToObj(i -> hypergraph.edge(cover.edge(i)))
                .toList());
    VertexSet reached = left.isEmpty() ? VertexSet.EMPTY : left.remove(0);
    for (int i = 0; i < left.size(); i++) {
      if (!left.get(i).intersection(reached).isEmpty()) {
        reached = reached.union(left.remove(i));
        i = -1;
      }
    }
    return left.isEmpty();
  }

  /**
   * Returns the function's own cover if that will do, and else one of as few whole edges as can be.
   */
  Optional<BagValue> of(VertexSet bag) {
    return known.computeIfAbsent(bag, this::find);
  }

  private Optional<BagValue> find(VertexSet bag) {
    BagValue best = evaluator.evaluate(bag);
    if (width.isLessThan(best.value())) {
      return Optional.empty();
    }
    Optional<BagValue> found =
        Optional.of(best).filter(own -> isConnected(hypergraph, requireNonNull(own.cover())));
    for (int size = 1; found.isEmpty() && size <= MOST_EDGES; size++) {
      found =
          extend(bag, VertexSet.EMPTY, VertexSet.of(bag.get(0)), new BitSet(), size)
              .filter(own -> !own.value().isLessThan(best.value()));
    }
    return found;
  }

  /**
   * Tries each edge that meets what is reached. Once tried, an edge is left out of the later
   * branches.
   */
  private Optional<BagValue> extend(
      VertexSet bag, VertexSet chosen, VertexSet reached, BitSet tried, int left) {
    WorkerThread.checkpoint();
    Cover cover = Cover.of(chosen.toArray());
    Rational cost = SelfCheck.cost(evaluator, cover);
    if (width.isLessThan(cost)) {
      return Optional.empty();
    }
    if (!chosen.isEmpty() && reached.containsAll(bag)) {
      return Optional.of(new BagValue(cost, cover));
    }
    BitSet own = (BitSet) tried.clone();
    for (int v : left == 0 ? new int[0] : reached.toArray()) {
      for (int i = 0; i < hypergraph.degree(v); i++) {
        int e = hypergraph.incidentEdge(v, i);
        if (!own.get(e)) {
          own.set(e);
          Optional<BagValue> found =
              extend(
                  bag,
                  chosen.union(VertexSet.of(e)),
                  reached.union(hypergraph.edge(e)),
                  own,
                  left - 1);
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }
}
