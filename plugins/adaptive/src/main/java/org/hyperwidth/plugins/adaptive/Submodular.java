package org.hyperwidth.plugins.adaptive;

import java.util.Map;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.pf4j.Extension;

/** Marx's submodular width: all edge-dominated polymatroids. */
@Extension
public final class Submodular extends EdgeDominated {
  @Override
  public String name() {
    return "subw";
  }

  @Override
  public String description() {
    return "submodular width, for atoms of at most " + Polymatroids.MAX_VERTICES + " vertices";
  }

  @Override
  public Members open(Hypergraph hypergraph, Context context) {
    Parts parts = new Parts(hypergraph, context);
    return new Family(
        part -> new ContinuousMaster(parts, () -> new Polymatroids(parts, part)),
        values -> Polymatroid.read(hypergraph, values),
        EXACT_PROOF,
        Map.of());
  }
}
