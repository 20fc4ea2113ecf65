package org.hyperwidth.plugins.adaptive;

import java.util.Map;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.pf4j.Extension;

/** F_δ: the fractional independent sets whose weights are multiples of 1/δ. */
@Extension
public final class Discretised extends EdgeDominated {
  @Override
  public String name() {
    return "fdelta";
  }

  @Override
  public String description() {
    return "discretised adaptive width: weights in steps of 1/delta";
  }

  @Override
  public Map<String, String> parameters() {
    return DELTA;
  }

  @Override
  public Members open(Hypergraph hypergraph, Context context) {
    return weights(hypergraph, new Scale(delta(hypergraph, context), true), context);
  }
}
