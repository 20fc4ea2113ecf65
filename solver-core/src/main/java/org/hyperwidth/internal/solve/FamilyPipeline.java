package org.hyperwidth.internal.solve;

import java.util.List;
import java.util.Optional;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.SolverException;
import org.hyperwidth.Status;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.family.FamilySearch;
import org.hyperwidth.internal.family.MemberFunction;
import org.hyperwidth.internal.family.MemberSolver;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.WidthSearch;
import org.jspecify.annotations.Nullable;

/** Search, assemble and verify, for a family. */
final class FamilyPipeline {
  // Without these two steps there is no answer, so they get this long even after the timeout.
  private static final double OPENING_SECONDS = 1;
  private static final double CHECKING_SECONDS = 10;

  private FamilyPipeline() {}

  static CheckedResult solve(PluginHost host, WidthFamily family, Hypergraph hypergraph, Run run) {
    Settings settings = run.settings;
    if (settings.question().explain()
        || settings.budget().backbone() != null
        || settings.budget().isLimited()) {
      throw new InputException(
          "--explain, --backbone and budgets need a single width function, and "
              + family.name()
              + " is a family");
    }
    Posed posed = Posed.of(hypergraph, settings.question().refinement());
    WidthFamily.Members members =
        Job.complete(run.sibling(settings), OPENING_SECONDS, () -> posed.open(family, run));
    FamilySearch running =
        new FamilySearch(
            posed.shape(),
            own -> posed.open(family, own),
            family.start().map(host::plainFunction).orElse(null),
            run);
    FamilySearch.State state =
        Job.start(run, running::solve)
            .await(
                () -> run.secondsLeft() - Proving.reservedSeconds(settings),
                Watch.GRACE_SECONDS,
                () -> running.tick(settings.patience().monitor()))
            .or(() -> Optional.ofNullable(running.snapshot()))
            .orElseGet(() -> LastResort.singleBag(members, hypergraph, run));
    Solver solver =
        run.solver() == Solver.AUTO
            ? family.solvers().stream().findFirst().orElse(Solver.AUTO)
            : run.solver();
    FamilyWitness witness =
        Job.complete(
            run.sibling(settings), CHECKING_SECONDS, () -> checked(posed, members, solver, state));
    if (witness.mixed()) {
      run.warn(
          "the combinations of the atoms' decompositions are too many to list; they are given as atom_decompositions");
    }
    if (!witness.pools().isEmpty()) {
      run.warn("the decompositions are too many to list; they are given as a pool of bags");
    }
    Settings saved = settings.with(settings.question().withParameters(members.parameters()));
    Status status = CheckedResult.status(settings, state.lower(), state.upper(), false);
    Proof proof =
        settings.question().prove()
            ? prove(posed.shape(), members.read(witness.member()), state.lower(), run)
            : null;
    return new CheckedResult(
        hypergraph,
        saved,
        status,
        state.lower(),
        state.upper(),
        witness.decompositions().get(0),
        "the exact width of one member",
        Optional.ofNullable(status == Status.BOUNDS ? run.stopReason() : null),
        BudgetStatus.KEPT,
        Optional.empty(),
        witness,
        proof,
        run.seconds(),
        run.warnings(),
        List.of());
  }

  private static @Nullable Proof prove(
      Hypergraph hypergraph, WidthFamily.Member worst, Rational lower, Run run) {
    WidthFunction function =
        new MemberFunction(run.settings.question().measure(), worst.evaluator());
    return Proving.prove(
        new Grounds(
            new LowerClaim(hypergraph, function, false, Limit.below(lower)),
            own ->
                new WidthSearch(hypergraph, function, own)
                    .on(MemberSolver.supported(CliqueGraph.of(hypergraph, false), worst), null)
                    .towards(Goal.between(Rational.ZERO, lower))
                    .solve()
                    .evidence()),
        run);
  }

  private static FamilyWitness checked(
      Posed posed, WidthFamily.Members members, Solver solver, FamilySearch.State state) {
    FamilyWitness witness = FamilyWitness.of(posed, members, solver, state);
    if (state.upper().isLessThan(state.lower())) {
      throw failure(
          "the lower bound " + state.lower() + " exceeds the upper bound " + state.upper());
    }
    try {
      members.read(witness.member());
    } catch (IllegalArgumentException e) {
      throw failure("its member is none: " + e.getMessage());
    }
    Optional<String> flaw = witness.flaw(posed);
    if (flaw.isPresent()) {
      throw failure(flaw.get());
    }
    return witness;
  }

  private static SolverException failure(String why) {
    return new SolverException("the family's witness fails its check: " + why, null);
  }
}
