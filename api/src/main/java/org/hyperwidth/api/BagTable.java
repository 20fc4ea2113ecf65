package org.hyperwidth.api;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The value of every bag of a tiny hypergraph. Bags are bit masks. */
final class BagTable {
  final Hypergraph hypergraph;
  final BagEvaluator evaluator;
  final BagValue[] values;
  final int[] edges;

  BagTable(WidthFunction function, Context context, Hypergraph hypergraph) {
    this.hypergraph = hypergraph;
    evaluator = function.open(hypergraph, context);
    values = new BagValue[1 << hypergraph.vertexCount()];
    for (int bag = 0; bag < values.length; bag++) {
      context.checkpoint();
      values[bag] = evaluator.evaluate(set(bag));
    }
    edges =
        IntStream.range(0, hypergraph.edgeCount())
            .map(e -> hypergraph.edge(e).stream().map(v -> 1 << v).sum())
            .toArray();
  }

  static VertexSet set(int bag) {
    return VertexSet.of(
        IntStream.range(0, Integer.SIZE).filter(v -> (bag >> v & 1) == 1).toArray());
  }

  Rational value(int bag) {
    return values[bag].value();
  }

  /** Returns the union of the edges that meet a set. */
  int reach(int set) {
    return Arrays.stream(edges).filter(edge -> (edge & set) != 0).reduce(set, (a, b) -> a | b);
  }

  /** Returns the width, as the best over all elimination orders. */
  Rational width() {
    Rational[] best = new Rational[values.length];
    best[0] = value(0);
    for (int done = 1; done < best.length; done++) {
      best[done] = value(values.length - 1);
      for (int last : set(done).toArray()) {
        int region = 1 << last;
        while ((reach(region) & done) != region) {
          region = reach(region) & done;
        }
        best[done] =
            best[done].min(
                best[done ^ (1 << last)].max(value((reach(region) & ~done) | (1 << last))));
      }
    }
    return best[best.length - 1];
  }

  String describe(int bag) {
    return "f(" + names(set(bag), "{", "}") + ") = " + value(bag);
  }

  private String names(VertexSet set, String open, String close) {
    return set.stream()
        .mapToObj(hypergraph::vertexName)
        .collect(Collectors.joining(",", open, close));
  }

  @Override
  public String toString() {
    return IntStream.range(0, edges.length)
        .mapToObj(e -> hypergraph.edgeName(e) + names(hypergraph.edge(e), "(", ")"))
        .collect(Collectors.joining(", ", "", "."));
  }
}
