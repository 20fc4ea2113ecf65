package org.hyperwidth.plugins.adaptive;

import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.pf4j.Extension;

/** One modular function as an ordinary width, with the user's weights. */
@Extension
public final class Modular implements WidthFunction {
  @Override
  public String name() {
    return "modular";
  }

  @Override
  public String description() {
    return "weighted treewidth: the sum of your vertex weights over a bag";
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of(
        "weights", "a file with a vertex and its weight on each line",
        "default", "the weight of a vertex that the file does not list");
  }

  @Override
  public Laws laws() {
    return Laws.monotone().withCombiner(Rational::plus);
  }

  @Override
  public BagEvaluator open(Hypergraph hypergraph, Context context) {
    Rational fallback = context.number("default").orElse(null);
    if (fallback == null && context.table("weights").isEmpty()) {
      context.warn("without -P weights=FILE, every vertex weighs 1");
      fallback = Rational.ONE;
    }
    Map<String, Rational> table = context.table("weights").orElse(Map.of());
    for (String name : table.keySet()) {
      if (hypergraph.findVertex(name) < 0) {
        context.warn("the weights name " + name + ", which is no vertex");
        break;
      }
    }
    Rational[] weights = new Rational[hypergraph.vertexCount()];
    for (int v = 0; v < weights.length; v++) {
      Rational weight = table.getOrDefault(hypergraph.vertexName(v), fallback);
      if (weight == null) {
        throw new InputException(
            "vertex "
                + hypergraph.vertexName(v)
                + " has no weight; list it in -P weights=FILE, or give -P default=W");
      }
      weights[v] = weight;
    }
    return new Weights(
        hypergraph, VertexSet.of(IntStream.range(0, weights.length).toArray()), weights);
  }
}
