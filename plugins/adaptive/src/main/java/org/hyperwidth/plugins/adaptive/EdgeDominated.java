package org.hyperwidth.plugins.adaptive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;

/** A family whose members give each edge at most 1, so that ρ* bounds them all. */
abstract class EdgeDominated implements WidthFamily {
  static final Map<String, String> DELTA =
      Map.of("delta", "the precision, also --delta; the rank unless given");
  static final String PROOF =
      "Sat4j, or CP-SAT if named; each linear programme has an exact certificate";

  private static final int MAX_DELTA = 1_000_000;

  /** The parts of {@link Members}, as values. */
  record Family(
      Function<VertexSet, Master> masters,
      Function<Map<String, Rational>, Member> reader,
      Map<String, String> parameters)
      implements Members {
    @Override
    public Master master(VertexSet part) {
      return masters.apply(part);
    }

    @Override
    public String proofMethod() {
      return PROOF;
    }

    @Override
    public Member read(Map<String, Rational> values) {
      return reader.apply(values);
    }
  }

  @Override
  public final Optional<String> start() {
    return Optional.of("fhw");
  }

  @Override
  public List<Solver> solvers() {
    return List.of(Solver.SAT4J, Solver.ORTOOLS);
  }

  static Members weights(Hypergraph hypergraph, Scale scale, Context context) {
    Parts parts = new Parts(hypergraph, context);
    return new Family(
        part -> new WeightsMaster(parts, part, scale),
        values -> Weights.read(hypergraph, values, scale::allows),
        scale.delta() == 0 ? Map.of() : Map.of("delta", Integer.toString(scale.delta())));
  }

  static int delta(Hypergraph hypergraph, Context context) {
    int rank = Math.max(1, hypergraph.rank());
    Rational given = context.number("delta").orElse(Rational.of(rank));
    if (!given.isInteger()
        || given.signum() == 0
        || Rational.of(Math.max(rank, MAX_DELTA)).isLessThan(given)) {
      throw new InputException(
          "delta must be a whole number from 1 to " + MAX_DELTA + ", not " + given);
    }
    int delta = given.numerator().intValueExact();
    if (delta < rank) {
      context.warn(
          "delta "
              + delta
              + " is below the rank "
              + rank
              + "; the paper's guarantee assumes delta >= rank");
    }
    return delta;
  }
}
