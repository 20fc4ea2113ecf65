package org.hyperwidth.internal.review;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperwidth.Obstruction;
import org.hyperwidth.Verdict;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Violation;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.internal.family.MemberFunction;
import org.hyperwidth.internal.family.MemberSolver;
import org.hyperwidth.internal.format.witness.Annex;
import org.hyperwidth.internal.format.witness.FamilyClaim;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.run.Run;

/** Re-checks both witnesses of a family's saved result. */
final class FamilyReview {
  private final Posed posed;
  private final WitnessFile claim;
  private final FamilyClaim saved;
  private final Run run;
  private final Findings findings;
  private final AnswerReview answer;

  FamilyReview(
      PluginHost host,
      Hypergraph hypergraph,
      WitnessFile claim,
      FamilyClaim saved,
      Run run,
      Findings findings) {
    posed = Posed.of(hypergraph, claim.refinement());
    this.claim = claim;
    this.saved = saved;
    this.run = run;
    this.findings = findings;
    answer = new AnswerReview(host, hypergraph, claim.answer(), findings);
  }

  Verdict review(WidthFamily family) {
    Rational lower = claim.answer().lower();
    Rational upper = claim.width();
    if (lower == null || upper == null) {
      throw new InputException(
          claim.file() + ": the result of a family needs \"lower\" and \"upper\"");
    }
    findings.violations.addAll(claim.mismatches());
    if (upper.isLessThan(lower) || upper.signum() < 0) {
      findings.violations.add(
          Violation.of(
              Violation.Kind.WIDTH,
              "the upper bound " + upper + " is negative or below the lower one"));
    }
    checkDecompositions();
    boolean treesAreValid = findings.isValid();
    WidthFamily.Members members = posed.open(family, run);
    Optional<Obstruction> obstruction = checkMember(members, lower, upper);
    if (treesAreValid) {
      new MasterReview(posed, family, members, run, findings).check(saved, upper);
    }
    answer.checkAtMost(upper);
    if (findings.isValid()) {
      answer.checkAgainst(upper);
    }
    answer.checkParts(claim, run.settings);
    Annex annex = claim.annex();
    if (Stream.of(
            annex.forest,
            annex.backbone,
            annex.split,
            annex.irregularity,
            annex.conflicts,
            annex.obstruction)
        .anyMatch(Objects::nonNull)) {
      findings.unchecked.add("its explanation, which no family has");
    }
    return new Verdict(
        findings.violations,
        run.warnings(),
        family.name(),
        CoverKind.NONE,
        upper,
        upper,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        findings.isValid() && upper.equals(lower) ? Optional.of(true) : Optional.empty(),
        obstruction,
        findings.steps,
        findings.unchecked,
        claim.isForFirstReading());
  }

  private void checkDecompositions() {
    int number = 0;
    for (WitnessFile decomposition : saved.decompositions()) {
      findings.checkTree("decomposition " + ++number, posed.shape(), decomposition);
    }
    findings.steps.add(
        "each of the " + number + " decompositions is valid (the verifier, no solver)");
  }

  private Optional<Obstruction> checkMember(
      WidthFamily.Members members, Rational lower, Rational upper) {
    WidthFamily.Member member;
    try {
      member = members.read(saved.member());
    } catch (IllegalArgumentException e) {
      findings.violations.add(
          Violation.of(Violation.Kind.WIDTH, "the member is not legal: " + e.getMessage()));
      return Optional.empty();
    }
    findings.steps.add("the member is legal (exact arithmetic, no solver)");
    Hypergraph shape = posed.shape();
    if (claim.answer().proof() != null) {
      findings.steps.add("the member has width at least " + lower + " (its proof, no search)");
      return ProofReview.check(
          posed.input(),
          claim.answer(),
          limit ->
              new LowerClaim(
                  shape,
                  new MemberFunction(run.settings.question().measure(), member.evaluator()),
                  false,
                  limit),
          run.settings,
          findings.violations);
    }
    // The search may stop at the bound that the file claims, which can be far below the member's
    // width.
    Rational enough = answer.followsFrom(lower) ? lower : upper.plus(Rational.ONE);
    MemberSolver solver =
        new MemberSolver(shape, CliqueGraph.of(shape, false), member, Rational.ZERO, enough, run);
    solver.solve();
    Rational width = solver.gain().orElse(Rational.ZERO);
    if (!answer.followsFrom(width)) {
      findings.violations.add(
          Violation.of(
              Violation.Kind.WIDTH,
              "the member has width "
                  + width
                  + (width.isLessThan(lower)
                      ? ", below the lower bound " + lower
                      : ", which does not exceed " + claim.answer().exceeded())));
    }
    findings.steps.add("the member has width at least " + width + " (rests on the exact search)");
    return Optional.empty();
  }
}
