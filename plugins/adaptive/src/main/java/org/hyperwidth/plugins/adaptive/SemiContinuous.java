package org.hyperwidth.plugins.adaptive;

import java.util.Map;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.pf4j.Extension;

/** F*_δ: the fractional independent sets whose weights are 0 or at least 1/δ. */
@Extension
public final class SemiContinuous extends EdgeDominated {
  @Override
  public String name() {
    return "fdelta-star";
  }

  @Override
  public String description() {
    return "adaptive width over weights that are 0 or at least 1/delta";
  }

  @Override
  public Map<String, String> parameters() {
    return DELTA;
  }

  @Override
  public Members open(Hypergraph hypergraph, Context context) {
    return weights(hypergraph, new Scale(delta(hypergraph, context), false), context);
  }
}
