package org.hyperwidth.internal.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperwidth.Obstruction;
import org.hyperwidth.Verdict;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.internal.family.MemberSolver;
import org.hyperwidth.internal.format.witness.FamilyClaim;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.verify.Verifier;

/** Re-checks both witnesses of a family's saved result. */
final class FamilyReview {
  private final Hypergraph hypergraph;
  private final WitnessFile claim;
  private final FamilyClaim saved;
  private final Run run;
  private final List<Violation> violations = new ArrayList<>();
  private final List<String> steps = new ArrayList<>();

  FamilyReview(Hypergraph hypergraph, WitnessFile claim, FamilyClaim saved, Run run) {
    this.hypergraph = hypergraph;
    this.claim = claim;
    this.saved = saved;
    this.run = run;
  }

  Verdict review(WidthFamily family) {
    Rational lower = claim.lower();
    Rational upper = claim.width();
    if (lower == null || upper == null) {
      throw new InputException(
          claim.file() + ": the result of a family needs \"lower\" and \"upper\"");
    }
    violations.addAll(claim.mismatches());
    if (upper.isLessThan(lower) || upper.signum() < 0) {
      violations.add(
          Violation.of(
              Violation.Kind.WIDTH,
              "the upper bound " + upper + " is negative or below the lower one"));
    }
    checkDecompositions();
    boolean treesAreValid = violations.isEmpty();
    WidthFamily.Members members = family.open(hypergraph, run);
    Optional<Obstruction> obstruction = checkMember(members, lower);
    if (treesAreValid) {
      checkUpperBound(members, upper);
    }
    return new Verdict(
        violations,
        run.warnings(),
        family.name(),
        CoverKind.NONE,
        upper,
        upper,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        violations.isEmpty() && upper.equals(lower) ? Optional.of(true) : Optional.empty(),
        obstruction,
        steps);
  }

  private void checkDecompositions() {
    int number = 0;
    for (WitnessFile decomposition : saved.decompositions()) {
      String prefix = "decomposition " + ++number + ": ";
      Stream.concat(
              decomposition.mismatches().stream(),
              Verifier.treeViolations(hypergraph, decomposition.witness(), false).stream())
          .forEach(
              v ->
                  violations.add(
                      new Violation(
                          v.kind(), prefix + v.message(), List.of(), v.vertices(), v.edges())));
    }
    steps.add("each of the " + number + " decompositions is valid (the verifier, no solver)");
  }

  private Optional<Obstruction> checkMember(WidthFamily.Members members, Rational lower) {
    WidthFamily.Member member;
    try {
      member = members.read(saved.member());
    } catch (IllegalArgumentException e) {
      violations.add(
          Violation.of(Violation.Kind.WIDTH, "the member is not legal: " + e.getMessage()));
      return Optional.empty();
    }
    steps.add("the member is legal (exact arithmetic, no solver)");
    MemberSolver solver = new MemberSolver(hypergraph, member, run);
    if (claim.proof() != null) {
      steps.add("the member has width at least " + lower + " (its proof, no search)");
      return ProofReview.check(
          hypergraph,
          claim,
          limit -> new LowerClaim(hypergraph, solver.function(), false, limit),
          run.settings,
          violations);
    }
    Rational width = solver.solve(CliqueGraph.of(hypergraph, false)).upper();
    if (width.isLessThan(lower)) {
      violations.add(
          Violation.of(
              Violation.Kind.WIDTH,
              "the member has width " + width + ", below the lower bound " + lower));
    }
    steps.add("the member has width " + width + " (rests on the exact search)");
    return Optional.empty();
  }

  private void checkUpperBound(WidthFamily.Members members, Rational upper) {
    List<List<VertexSet>> whole =
        saved.decompositions().stream()
            .map(
                one ->
                    one.witness().nodes().stream()
                        .map(node -> node.vertices().filter(v -> hypergraph.degree(v) > 0))
                        .toList())
            .toList();
    new AtomChoices(hypergraph, whole)
        .byPart(saved.mixed())
        .forEach(
            (part, alternatives) -> {
              WidthFamily.Master master = members.master(part);
              boolean safe =
                  alternatives.stream().map(master::add).toList().stream()
                      .anyMatch(bound -> !upper.isLessThan(bound));
              WidthFamily.Member better = safe ? null : master.beat(upper).member();
              if (better != null) {
                Map<String, Rational> values = new LinkedHashMap<>(better.values());
                values.values().removeIf(value -> value.signum() == 0);
                violations.add(
                    Violation.of(
                        Violation.Kind.WIDTH,
                        "a member exceeds " + upper + " on every decomposition: " + values));
              }
            });
    steps.add(
        "no member exceeds "
            + upper
            + " on all of them (rests on a solver: "
            + members.proofMethod()
            + ")");
  }
}
