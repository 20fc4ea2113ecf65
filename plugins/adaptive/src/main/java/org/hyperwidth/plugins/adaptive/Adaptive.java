package org.hyperwidth.plugins.adaptive;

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
    return weights(hypergraph, Scale.ANY, context);
  }
}
