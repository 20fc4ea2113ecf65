package org.hyperwidth.internal.solve;

import java.util.List;
import java.util.Map;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.io.Output;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A verified result.
 *
 * @param reason where the lower bound came from
 * @param stop why the search ended early, if it did
 */
public record CheckedResult(
    Hypergraph hypergraph,
    Settings settings,
    Status status,
    Rational lower,
    Rational upper,
    Decomposition decomposition,
    String reason,
    Run.@Nullable Stop stop,
    Progress.Budget budget,
    @Nullable Explanation explanation,
    @Nullable FamilyWitness family,
    double seconds,
    List<String> warnings)
    implements Result {

  @Override
  public String measure() {
    return settings.question().measure();
  }

  @Override
  public List<Decomposition> decompositions() {
    return family == null ? List.of(decomposition) : family.decompositions();
  }

  @Override
  public Map<String, Rational> member() {
    return family == null ? Map.of() : family.member();
  }

  @Override
  public String toJson() {
    return Output.toString(out -> ResultJson.write(this, out));
  }

  static Status status(Settings settings, Rational lower, Rational upper, boolean exceeded) {
    if (settings.question().atMost() == null) {
      return lower.equals(upper) ? Status.OPTIMAL : Status.BOUNDS;
    }
    if (!settings.question().atMost().isLessThan(upper)) {
      return Status.AT_MOST;
    }
    return exceeded || settings.question().atMost().isLessThan(lower)
        ? Status.EXCEEDS
        : Status.BOUNDS;
  }
}
