package org.hyperwidth.internal.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hyperwidth.Crosscheck;
import org.hyperwidth.Engine;
import org.hyperwidth.SolverException;
import org.hyperwidth.Status;
import org.hyperwidth.api.SatSolver;
import org.hyperwidth.api.Solver;
import org.hyperwidth.internal.engine.sat.SatSearch;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.run.Strategy;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.Grounds;
import org.hyperwidth.internal.solve.Proving;

/** Puts the lower bound of a finished answer to other methods. Each gets the whole timeout. */
record SecondOpinions(
    PluginHost host,
    CheckedResult first,
    List<Crosscheck.Opinion> opinions,
    List<String> disagreements) {
  private static final String CONFIRMED = "confirmed";
  private static final String PROOF = "proof";

  /** Goes from the likeliest method to the least likely, until there is enough. */
  void gather(Optional<Grounds> grounds, BooleanSupplier isDone) {
    if (first.status() == Status.AT_MOST && first.family() == null) {
      opinions.add(
          new Crosscheck.Opinion(
              PROOF,
              first.settings().strategy().solver(),
              "the witness",
              "the reader and the width function",
              CONFIRMED,
              0));
    } else if (grounds.isPresent() && !isDone.getAsBoolean()) {
      Run run = run(first.settings().strategy());
      try {
        Proof proof = Proving.find(grounds.get(), run);
        if (proof == null) {
          note(PROOF, "the input", "", "none was found", run);
        } else {
          gather(new Recheck(grounds.get().claim(), proof), isDone);
        }
      } catch (SolverException e) {
        note(PROOF, "the input", "", "failed: " + e.getMessage(), run);
      }
    }
  }

  void gather(Recheck recheck, BooleanSupplier isDone) {
    Strategy usual = first.settings().strategy().withSolver(Solver.AUTO);
    Run replay = run(usual);
    Optional<Recheck.Core> core =
        Job.within(replay, () -> recheck.core(replay)).flatMap(found -> found);
    List<Runnable> methods = new ArrayList<>();
    methods.add(
        () -> core.ifPresent(found -> ask(usual.withEngine(Engine.FORESTS), recheck, found)));
    for (SatSolver solver : host.satSolvers()) {
      // Sat4j gets the fastest way to value bags, and any other solver the most independent one.
      boolean valuesBags =
          solver.solver() != Solver.SAT4J
              && recheck.claim().function().solvers().contains(solver.solver());
      Strategy sat =
          usual
              .withEngine(Engine.SAT)
              .withSatSolver(solver)
              .withSolver(valuesBags ? solver.solver() : Solver.AUTO);
      methods.add(() -> core.ifPresent(found -> ask(sat, recheck, found)));
    }
    methods.add(1, () -> checkProof(recheck));
    methods.stream().takeWhile(unused -> !isDone.getAsBoolean()).forEach(Runnable::run);
  }

  private Run run(Strategy strategy) {
    Settings settings = first.settings();
    return new Run(
        settings.with(strategy).with(settings.patience().startingNow()), first.hypergraph());
  }

  private void ask(Strategy strategy, Recheck recheck, Recheck.Core core) {
    if (strategy.engine() == first.settings().strategy().engine()) {
      return;
    }
    Run run = run(strategy);
    String subject = "an obstruction of " + core.graph().size() + " vertices";
    AtomicBoolean asksFunction = new AtomicBoolean(true);
    String result =
        outcome(
            run,
            () -> {
              Problem problem = Problem.open(core.valued(), recheck.claim().function(), run);
              asksFunction.set(
                  strategy.engine() != Engine.SAT
                      || !SatSearch.encodesCovers(
                          core.valued(), problem.function(), problem.evaluator(), run));
              return recheck.isRefuted(core, problem)
                  ? Optional.empty()
                  : Optional.of(
                      strategy.engine()
                          + " finds a decomposition "
                          + recheck.claim().limit()
                          + " of "
                          + subject);
            });
    note(
        strategy.engine().toString(),
        subject,
        asksFunction.get() ? shared(run) : "the reader and the laws of the width",
        result,
        run);
  }

  private void checkProof(Recheck recheck) {
    LowerClaim claim = recheck.claim();
    Run run = run(claim.forChecking(first.settings()).strategy().withEngine(Engine.AUTO));
    String result =
        outcome(
            run, () -> claim.flaw(recheck.proof(), run).map(flaw -> "the proof fails: " + flaw));
    note(PROOF, "the " + recheck.proof().argument().kind() + " argument", shared(run), result, run);
  }

  private String shared(Run run) {
    boolean hasOwnSolver =
        run.solver() != Solver.AUTO && run.solver() != first.settings().strategy().solver();
    return "the reader and the width function" + (hasOwnSolver ? ", but not its solver" : "");
  }

  /** The method returns what speaks against the first answer, if anything does. */
  private String outcome(Run run, Supplier<Optional<String>> method) {
    try {
      Optional<Optional<String>> found = Job.within(run, method);
      found
          .flatMap(objection -> objection)
          .ifPresent(
              objection ->
                  disagreements.add(
                      first.settings().strategy().engine()
                          + " gives the lower bound "
                          + first.lower()
                          + ", but "
                          + objection));
      return found.map(objection -> objection.isEmpty() ? CONFIRMED : "refuted").orElse("timeout");
    } catch (SolverException e) {
      return "failed: " + e.getMessage();
    }
  }

  private void note(String method, String subject, String shares, String result, Run run) {
    Strategy strategy = run.settings.strategy();
    Solver solver =
        method.equals(Engine.SAT.toString()) ? strategy.satSolver().solver() : strategy.solver();
    opinions.add(new Crosscheck.Opinion(method, solver, subject, shares, result, run.seconds()));
  }

  /**
   * Counts a later answer for the whole input, unless shared rules left its engine nothing to do.
   */
  void consider(CheckedResult later) {
    Strategy own = later.settings().strategy();
    Strategy earlier = first.settings().strategy();
    boolean isItsOwn =
        first.family() == null
            ? later.lowerReason().contains(own.engine() + " engine")
            : later.family() != null && later.family().solver() != first.family().solver();
    if (isItsOwn && own.engine() != earlier.engine()) {
      opinions.add(
          new Crosscheck.Opinion(
              own.engine().toString(),
              own.solver(),
              "the input",
              "the reader, the reductions and the width function",
              CONFIRMED,
              later.seconds()));
    }
  }
}
