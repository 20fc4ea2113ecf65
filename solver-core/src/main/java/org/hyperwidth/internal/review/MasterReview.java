package org.hyperwidth.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hyperwidth.SolverException;
import org.hyperwidth.Stop;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.internal.family.PooledWitness;
import org.hyperwidth.internal.family.Rounds;
import org.hyperwidth.internal.format.witness.FamilyClaim;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.verify.Choices;

/**
 * Checks a family's upper bound: that no member exceeds it on all the decompositions of a result.
 */
record MasterReview(
    Posed posed, WidthFamily family, WidthFamily.Members members, Run run, Findings findings) {
  // Another solver than the pool's own gets this long, and this share of the time that is left.
  private static final double OTHER_SECONDS = 10;
  private static final double OTHER_SHARE = 0.3;

  /** The listed decompositions must be valid. */
  void check(FamilyClaim saved, Rational upper) {
    Hypergraph shape = posed.shape();
    List<List<VertexSet>> listed =
        saved.decompositions().stream()
            .map(
                one ->
                    one.witness().nodes().stream()
                        .map(node -> node.vertices().filter(v -> shape.degree(v) > 0))
                        .toList())
            .toList();
    String solver = "";
    if (saved.solver() == null) {
      new AtomChoices(shape, listed)
          .byPart(saved.mixed())
          .forEach((part, alternatives) -> checkList(part, alternatives, upper));
    } else {
      PooledWitness witness = new PooledWitness(shape, listed.get(0), saved.pools());
      witness.flaws.forEach(flaw -> findings.reject(Violation.Kind.TREE, flaw));
      if (!witness.flaws.isEmpty()) {
        return;
      }
      findings.steps.add("each choice from the pool is a decomposition (the verifier, no solver)");
      if (!witness.fixed.isEmpty()) {
        checkList(
            VertexSet.of(witness.fixed.stream().flatMapToInt(VertexSet::stream).toArray()),
            Set.of(witness.fixed),
            upper);
      }
      solver = "; " + checkPools(witness, saved.solver(), upper);
    }
    findings.steps.add(
        "no member exceeds "
            + upper
            + " on all of them (rests on a solver: "
            + members.proofMethod()
            + solver
            + ")");
  }

  private void checkList(VertexSet part, Set<List<VertexSet>> alternatives, Rational upper) {
    WidthFamily.Master master = members.master(part);
    if (alternatives.stream().map(master::add).toList().stream().allMatch(upper::isLessThan)) {
      objection(master, upper).ifPresent(text -> findings.reject(Violation.Kind.WIDTH, text));
    }
  }

  /** Returns which solver had the last word. */
  private String checkPools(PooledWitness witness, String maker, Rational upper) {
    Optional<Solver> other =
        family.solvers().stream()
            .filter(
                solver ->
                    run.solver() == Solver.AUTO
                        && !solver.toString().equals(maker)
                        && mayTry(solver))
            .findFirst();
    Optional<List<String>> second = other.flatMap(solver -> briefly(solver, witness, upper));
    second
        .orElseGet(() -> objections(members, witness, upper))
        .forEach(text -> findings.reject(Violation.Kind.WIDTH, text));
    String made = "the file says that " + maker + " made the pool";
    if (other.isEmpty()) {
      return made;
    }
    return second.isPresent()
        ? "checked by " + other.get() + ", and " + made
        : other.get() + " gave no answer in its time, so checked by the default; " + made;
  }

  /** On Windows, native code can crash the JVM, so there only the user may ask for it. */
  private static boolean mayTry(Solver solver) {
    return solver != Solver.ORTOOLS || !System.getProperty("os.name", "").startsWith("Windows");
  }

  /** Returns nothing if the solver is too slow, or cannot run here. */
  private Optional<List<String>> briefly(Solver solver, PooledWitness witness, Rational upper) {
    Run helper = run.sibling(run.settings.with(run.settings.strategy().withSolver(solver)));
    try {
      return run.interruptibly(
          () ->
              Job.start(helper, () -> objections(posed.open(family, helper), witness, upper))
                  .await(Math.min(OTHER_SECONDS, OTHER_SHARE * run.secondsLeft()), 0),
          () -> helper.stop(Stop.CANCELLED));
    } catch (SolverException e) {
      run.warn(solver + " could not check the pool: " + e.getMessage());
      return Optional.empty();
    }
  }

  private List<String> objections(
      WidthFamily.Members asked, PooledWitness witness, Rational upper) {
    List<String> objections = new ArrayList<>();
    witness.pools.forEach(
        (part, choices) -> {
          if (!(asked.master(part) instanceof WidthFamily.PoolMaster master)) {
            throw new InputException("the family " + family.name() + " cannot check a pool");
          }
          // A master counts from the whole part, which is the last block here.
          int last = choices.blocks().size() - 1;
          for (int block = 0; block <= last; block++) {
            for (Choices.Option option : choices.blocks().get(block).options()) {
              master.offer(
                  last - block,
                  option.bag(),
                  Arrays.stream(option.children()).map(child -> last - child).toArray());
            }
          }
          objection(master, upper).ifPresent(objections::add);
        });
    return objections;
  }

  private static Optional<String> objection(WidthFamily.Master master, Rational upper) {
    WidthFamily.Challenge challenge = master.beat(upper);
    if (Rounds.isUndecided(master, challenge, upper)) {
      return Optional.of(
          "the decompositions are only known to keep " + challenge.upper() + ", not " + upper);
    }
    return Optional.ofNullable(challenge.member())
        .map(
            better -> {
              Map<String, Rational> values = new LinkedHashMap<>(better.values());
              values.values().removeIf(value -> value.signum() == 0);
              return "a member exceeds " + upper + " on every decomposition: " + values;
            });
  }
}
