package org.hyperwidth.internal.review;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.hyperwidth.Obstruction;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.Verdict;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Violation;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.format.witness.Answer;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.Pipeline;
import org.hyperwidth.internal.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Checks a witness file, and measures its bags. Two width functions may take part: the one that the
 * file is written for, and the one that the user asks about.
 */
final class Reviewer {
  // Better covers are only advice, so without a timeout a hard bag must not hold up the verdict.
  private static final double ADVICE_SECONDS = 5;
  private static final double ADVICE_SECONDS_PER_BAG = 1e-5;
  private static final double ADVICE_GRACE_SECONDS = 0.2;

  private final PluginHost host;
  private final Hypergraph hypergraph;
  private final Posed posed;
  private final WitnessFile file;
  private final Rigour rigour;
  private final Settings own;
  private final Settings asked;
  private final boolean userNamedWidth;
  // Under the special condition the covers are part of the witness, and no others may stand in.
  private final boolean special;
  private final BagValues ownValues;
  private final Findings findings;
  private @Nullable Rational knownExactWidth;
  private Optional<Obstruction> obstruction = Optional.empty();

  Reviewer(
      PluginHost host,
      Hypergraph hypergraph,
      WitnessFile read,
      Settings settings,
      Rigour rigour,
      Findings findings) {
    this.host = host;
    this.findings = findings;
    this.hypergraph = hypergraph;
    this.rigour = rigour;
    posed = Posed.of(hypergraph, read.refinement());
    own = Review.settingsFor(UsualWidths.of(read), settings, read);
    String named = settings.question().named();
    userNamedWidth = named != null;
    asked = named == null ? own : Review.settingsFor(named, settings, read);
    WidthFunction function = host.function(own);
    // A result that names its width function is held to that function's kind of cover.
    WitnessFile typed =
        read.measure() == null || read.witness().covers() == CoverKind.NONE
            ? read
            : read.withCovers(function.coverKind());
    Posed.check(function, read.refinement());
    Posed.check(host.function(asked), read.refinement());
    special = function.specialCondition() || host.function(asked).specialCondition();
    file = special ? typed.asHypertree() : typed;
    ownValues = BagValues.of(function, posed, file.witness());
    if (read.witness().covers() != CoverKind.NONE && file.witness().covers() == CoverKind.NONE) {
      findings.unchecked.add("its covers, since " + function.name() + " has none");
    }
  }

  Verdict run() {
    Verifier checked = checkStructure();
    boolean isDecomposition = findings.isValid();
    WidthFunction function = host.function(own);
    obstruction =
        ProofReview.check(
            hypergraph,
            file.answer(),
            limit -> LowerClaim.of(posed.seenBy(function), function, limit),
            own,
            findings.violations);
    if (!isDecomposition) {
      return verdict(own, checked, checked.width(), checked.width(), null, null);
    }
    ExplanationReview explanation = new ExplanationReview(hypergraph, file, findings);
    explanation.check(function.coverKind() == CoverKind.NONE);
    explanation.checkObstruction(obstruction);
    Rational stated = file.measure() == null ? checked.width() : statedWidth();
    compareWithClaim(stated);
    Rational width = userNamedWidth ? askedWidth(checked) : stated;
    Rational safeWidth = width;
    boolean fallsShort = !checked.warnings().isEmpty();
    if (fallsShort && !userNamedWidth) {
      safeWidth = width.max(exactWidth());
      findings.warnings.add("with full covers the bags have width " + safeWidth);
    }
    // The tolerance is for other tools' rounding. A result that answers a question is exact.
    if (fallsShort && !file.answer().equals(Answer.NONE) && stated.isLessThan(exactWidth())) {
      findings.reject(
          Violation.Kind.WIDTH,
          "the file claims width " + stated + ", and its bags have " + exactWidth());
    }
    if (!findings.isValid()) {
      return verdict(asked, checked, width, safeWidth, null, null);
    }
    Rational better = betterCovers(stated);
    Result optimum =
        rigour.optimal() && !isProvedOptimal(safeWidth)
            ? Pipeline.solve(host, hypergraph, fromWitness(asked))
            : null;
    checkAnswer(
        stated,
        fallsShort ? exactWidth() : Objects.requireNonNullElse(better, stated),
        asksAboutItsOwnWidth() ? optimum : null);
    return verdict(asked, checked, width, safeWidth, better, optimum);
  }

  /** Takes a width that the bags surely have under the file's own function. */
  private void checkAnswer(Rational stated, Rational possible, @Nullable Result optimum) {
    Answer said = file.answer();
    Rational lower = said.lower();
    // "Optimal" makes the witness's width a lower bound, whatever else the file says.
    Answer answer =
        said.status() == Status.OPTIMAL && (lower == null || lower.isLessThan(stated))
            ? new Answer(Status.OPTIMAL, stated, null, null)
            : said;
    AnswerReview review = new AnswerReview(host, hypergraph, answer, findings);
    review.checkAtMost(possible);
    review.checkAgainst(optimum == null ? possible : possible.min(optimum.upper()));
    if (findings.isValid()
        && answer.proof() == null
        && (answer.lower() != null || answer.exceeded() != null)) {
      review.checkBySearch(optimum, fromWitness(own));
    }
    review.checkParts(file, own);
  }

  private boolean isProvedOptimal(Rational width) {
    return findings.isValid()
        && obstruction.isPresent()
        && asksAboutItsOwnWidth()
        && width.equals(file.answer().lower());
  }

  private boolean asksAboutItsOwnWidth() {
    return asked.question().measure().equals(own.question().measure());
  }

  private Verifier checkStructure() {
    Verifier checked =
        Verifier.check(posed.shape(), posed.covering(), file.witness(), rigour.tolerance());
    findings.violations.addAll(file.mismatches());
    findings.violations.addAll(
        checked.violations(host.function(asked).coverKind() == CoverKind.NONE));
    findings.warnings.addAll(checked.warnings());
    for (String laxity : file.laxities()) {
      if (rigour.strict()) {
        findings.violations.add(Violation.of(Violation.Kind.FORMAT, laxity));
      } else {
        findings.warnings.add(laxity);
      }
    }
    return checked;
  }

  /** Returns the width of the covers as they are written, or without covers that of the bags. */
  private Rational statedWidth() {
    return file.witness().covers() == CoverKind.NONE
        ? exactWidth()
        : complete(own, run -> ownValues.values(run).stream().reduce(Rational.ZERO, Rational::max));
  }

  /** Returns the largest exact value of a bag under the file's own function, and remembers it. */
  private Rational exactWidth() {
    if (knownExactWidth == null) {
      knownExactWidth = complete(own, ownValues::best);
    }
    return knownExactWidth;
  }

  private Rational askedWidth(Verifier checked) {
    if (host.function(asked).specialCondition()) {
      return checked.width();
    }
    return asksAboutItsOwnWidth()
        ? exactWidth()
        : complete(asked, BagValues.of(host.function(asked), posed, file.witness())::best);
  }

  private Rational complete(Settings settings, Function<Run, Rational> question) {
    Run run = new Run(settings, hypergraph);
    return Job.complete(run, 0, () -> question.apply(run));
  }

  /** A claim that is rounded up within the tolerance passes. One that is too small never does. */
  private void compareWithClaim(Rational real) {
    Rational claimed = file.width();
    if (claimed != null && !claimed.equals(real)) {
      String message = "the file claims width " + claimed + ", and the real width is " + real;
      if (claimed.isLessThan(real) || rigour.tolerance().isLessThan(claimed.minus(real))) {
        findings.violations.add(Violation.of(Violation.Kind.WIDTH, message));
      } else {
        findings.warnings.add(message + ", which is within the tolerance");
      }
    }
  }

  private @Nullable Rational betterCovers(Rational stated) {
    if (special || file.witness().covers() == CoverKind.NONE) {
      return null;
    }
    Rational best = knownExactWidth != null ? knownExactWidth : advisedWidth(stated);
    return best.isLessThan(stated) ? best : null;
  }

  private Rational advisedWidth(Rational stated) {
    Run run = new Run(own, hypergraph);
    double seconds =
        own.patience().timeout() == null
            ? ADVICE_SECONDS + ADVICE_SECONDS_PER_BAG * file.witness().nodes().size()
            : run.secondsLeft();
    Optional<Rational> best =
        Job.start(run, () -> ownValues.bestBelow(stated, run)).await(seconds, ADVICE_GRACE_SECONDS);
    if (best.isEmpty()) {
      findings.warnings.add("better covers were not ruled out: " + run.stopReason());
    }
    return best.orElse(stated);
  }

  private Settings fromWitness(Settings settings) {
    return settings.with(
        Budget.NONE.withBackbone(file.asBackbone(hypergraph, host.function(settings))));
  }

  private Verdict verdict(
      Settings measured,
      Verifier checked,
      Rational width,
      Rational safeWidth,
      @Nullable Rational better,
      @Nullable Result optimum) {
    Optional<Boolean> optimal =
        Optional.ofNullable(optimum)
            .filter(
                found ->
                    found.upper().isLessThan(safeWidth) || !found.lower().isLessThan(safeWidth))
            .map(found -> !found.upper().isLessThan(safeWidth))
            .or(() -> isProvedOptimal(safeWidth) ? Optional.of(true) : Optional.empty());
    return new Verdict(
        findings.violations,
        findings.warnings,
        measured.question().measure(),
        file.witness().covers(),
        width,
        safeWidth,
        Optional.ofNullable(better),
        Optional.ofNullable(checked.specialBreach()),
        Optional.ofNullable(optimum),
        optimal,
        obstruction,
        findings.steps,
        findings.unchecked,
        file.isForFirstReading());
  }
}
