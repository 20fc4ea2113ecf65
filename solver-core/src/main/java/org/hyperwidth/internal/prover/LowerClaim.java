package org.hyperwidth.internal.prover;

import java.util.Optional;
import java.util.stream.Stream;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.proof.ProofChecker;
import org.hyperwidth.internal.run.Refinement;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.jspecify.annotations.Nullable;

/** What a proof must show, and about which function. */
public record LowerClaim(
    Hypergraph hypergraph, WidthFunction function, boolean withIsolated, Limit limit) {
  /** Takes the number that the width is said to exceed, if there is one. */
  public static Limit refuted(Rational lower, @Nullable Rational exceeded) {
    return exceeded == null || exceeded.isLessThan(lower)
        ? Limit.below(lower)
        : Limit.atMost(exceeded);
  }

  public static LowerClaim of(Hypergraph hypergraph, WidthFunction function, Limit limit) {
    return of(Posed.of(hypergraph, Refinement.NONE), function, limit);
  }

  public static LowerClaim of(Posed posed, WidthFunction function, Limit limit) {
    return new LowerClaim(
        posed.shape(), posed.searched(function), function.coverKind() == CoverKind.NONE, limit);
  }

  /**
   * Returns settings under which an outside solver, and no kernel of a plugin, has the last word.
   */
  public Settings forChecking(Settings settings) {
    Solver solver =
        Stream.of(Solver.SAT4J, Solver.ORTOOLS)
            .filter(function.solvers()::contains)
            .findFirst()
            .orElse(Solver.AUTO);
    return settings.with(settings.strategy().withSolver(solver));
  }

  /** Returns where the proof fails, or nothing if it holds. */
  public Optional<String> flaw(Proof proof, Run run) {
    return new ProofChecker(hypergraph, function, limit, run).flaw(proof, withIsolated);
  }
}
