package org.hyperwidth.plugins.adaptive;

import java.util.Map;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.pf4j.Extension;

/** Marx's adaptive width: all fractional independent sets. */
@Extension
public final class Adaptive extends EdgeDominated {
  @Override
  public String name() {
    return "adw";
  }

  @Override
  public String description() {
    return "adaptive width: the worst fractional independent set";
  }

  @Override
  public Members open(Hypergraph hypergraph, Context context) {
    Parts parts = new Parts(hypergraph, context);
    return new Family(
        part -> new ContinuousMaster(parts, () -> new IndependentSets(parts, part, 0)),
        values -> Weights.read(hypergraph, values, weight -> true),
        EXACT_PROOF,
        Map.of());
  }
}
