package org.hyperwidth.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.Explanation;
import org.hyperwidth.Obstruction;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.Stop;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.io.Output;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.prover.Blame;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.verify.Choices;
import org.jspecify.annotations.Nullable;

/**
 * A verified result.
 *
 * @param family the witnesses of a family, or null for one function
 */
public record CheckedResult(
    Hypergraph hypergraph,
    Settings settings,
    Status status,
    Rational lower,
    Rational upper,
    Decomposition decomposition,
    String lowerReason,
    Optional<Stop> stop,
    BudgetStatus budget,
    Optional<Explanation> explanation,
    @Nullable FamilyWitness family,
    @Nullable Proof proof,
    double seconds,
    List<String> warnings,
    List<Part> parts)
    implements Result {

  @Override
  public List<Query.Omission> omitted() {
    ReadQuery query = ReadQuery.of(hypergraph);
    return query == null ? List.of() : query.omitted(settings.question().refinement());
  }

  @Override
  public List<Integer> applied() {
    // Of the bags that hold an edge this takes the last, which lies below the others.
    Integer[] bags = new Integer[hypergraph.edgeCount()];
    Arrays.fill(bags, 0);
    for (int b = 0; b < decomposition.bags().size(); b++) {
      VertexSet bag = decomposition.bags().get(b).vertices();
      for (int v : bag.toArray()) {
        for (int i = 0; i < hypergraph.degree(v); i++) {
          int e = hypergraph.incidentEdge(v, i);
          if (hypergraph.edge(e).get(0) == v && bag.containsAll(hypergraph.edge(e))) {
            bags[e] = b;
          }
        }
      }
    }
    return List.of(bags);
  }

  @Override
  public String measure() {
    return settings.question().measure();
  }

  @Override
  public Optional<Rational> atMost() {
    return Optional.ofNullable(settings.question().atMost());
  }

  @Override
  public Map<String, String> parameters() {
    return settings.question().parameters();
  }

  @Override
  public Optional<FamilyBound> familyBound() {
    return Optional.ofNullable(family)
        .map(
            both ->
                new FamilyBound(
                    both.proofMethod(),
                    both.mixed(),
                    both.pools().stream().mapToInt(Choices::optionCount).sum()));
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
  public Optional<Obstruction> obstruction() {
    return Optional.ofNullable(proof)
        .map(
            steps ->
                Blame.withEdgesOf(
                    hypergraph,
                    Blame.of(
                        Posed.of(hypergraph, settings.question().refinement()).shape(), steps)));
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
