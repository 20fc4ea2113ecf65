package org.hyperwidth.plugins.adaptive;

import java.util.List;
import java.util.Map;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.jspecify.annotations.Nullable;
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
    int delta = delta(hypergraph, context);
    Parts parts = new Parts(hypergraph, context);
    return new Family(
        part ->
            new TwoStages(
                new DiscreteMaster(parts, part, delta),
                new ContinuousMaster(parts, () -> new IndependentSets(parts, part, delta))),
        values -> Weights.read(hypergraph, values, weight -> IndependentSets.allows(delta, weight)),
        EXACT_PROOF,
        Map.of("delta", Integer.toString(delta)));
  }

  /** F_δ goes first. Rounding a member down loses less than half, so twice its width is a bound. */
  private static final class TwoStages implements Master {
    private final Master discrete;
    private final Master continuous;
    private @Nullable Rational doubled;

    TwoStages(Master discrete, Master continuous) {
      this.discrete = discrete;
      this.continuous = continuous;
    }

    @Override
    public Rational add(List<VertexSet> bags) {
      discrete.add(bags);
      return continuous.add(bags);
    }

    @Override
    public Challenge beat(Rational threshold) {
      if (doubled == null) {
        Challenge rounded = discrete.beat(threshold);
        Rational upper = rounded.upper() == null ? null : rounded.upper().times(Rational.of(2));
        if (rounded.member() != null) {
          return new Challenge(rounded.member(), upper);
        }
        doubled = upper;
      }
      return new Challenge(continuous.beat(threshold).member(), doubled);
    }
  }
}
