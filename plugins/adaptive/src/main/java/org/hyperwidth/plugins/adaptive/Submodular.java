package org.hyperwidth.plugins.adaptive;

import java.util.List;
import java.util.Map;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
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
    return "submodular width: the worst polymatroid";
  }

  @Override
  public Members open(Hypergraph hypergraph, Context context) {
    return open(hypergraph, List.of(), context);
  }

  @Override
  public Members open(Hypergraph hypergraph, List<Dependency> dependencies, Context context) {
    Parts parts = new Parts(hypergraph, context);
    return new Family(
        part -> new SubmodularMaster(parts, part, dependencies),
        values -> read(hypergraph, dependencies, values),
        Map.of());
  }

  private static Member read(
      Hypergraph hypergraph, List<Dependency> dependencies, Map<String, Rational> values) {
    Member member =
        Coverage.isWritten(hypergraph, values)
            ? Coverage.read(hypergraph, values)
            : Polymatroid.read(hypergraph, values);
    BagEvaluator evaluator = member.evaluator();
    Parts.checkEdges(hypergraph, evaluator);
    for (Dependency one : dependencies) {
      if (!evaluator
          .evaluate(one.from())
          .value()
          .equals(evaluator.evaluate(one.from().union(one.to())).value())) {
        throw new IllegalArgumentException(
            "a key fixes "
                + Polymatroid.key(hypergraph, one.to().stream())
                + ", and yet that adds to its value");
      }
    }
    return member;
  }
}
