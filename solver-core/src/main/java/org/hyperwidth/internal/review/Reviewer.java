package org.hyperwidth.internal.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.Violation;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.format.witness.FamilyClaim;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Question;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.run.Strategy;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.Pipeline;
import org.hyperwidth.internal.verify.Verdict;
import org.hyperwidth.internal.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Checks a witness file, and measures its bags.
 *
 * @param measure the width function that the user asked for, if any
 * @param usual the name of the width function that goes with each kind of cover
 */
public record Reviewer(
    PluginHost host,
    Settings settings,
    @Nullable String measure,
    Function<CoverKind, String> usual,
    boolean strict,
    Rational tolerance,
    boolean optimal) {

  private static final double ADVICE_SECONDS = 5;

  public Review review(Hypergraph hypergraph, WitnessFile read) {
    List<String> warnings = new ArrayList<>();
    String named = read.measure();
    boolean isLoaded =
        named != null
            && host.entries().stream().anyMatch(entry -> entry.measure().name().equals(named));
    if (named != null && !isLoaded) {
      throw new InputException(
          read.file()
              + ": its width '"
              + named
              + "' is not loaded; name its folder with --plugins");
    }
    Settings own = settingsFor(named != null ? named : usual.apply(read.witness().covers()), read);
    FamilyClaim saved = read.family();
    if (saved != null) {
      return reviewFamily(hypergraph, read, saved, own);
    }
    WidthFunction function = host.function(own);
    // A result that names its width function is held to that function's kind of cover.
    WitnessFile claim =
        named == null || read.witness().covers() == CoverKind.NONE
            ? read
            : read.withCovers(function.coverKind());
    Settings asked =
        measure == null || measure.equals(own.question().measure())
            ? own
            : settingsFor(measure, claim);
    Verdict verdict = Verifier.check(hypergraph, claim.witness(), tolerance);
    WidthFunction askedFunction = host.function(asked);
    List<Violation> violations = new ArrayList<>(claim.mismatches());
    violations.addAll(verdict.violations(hypergraph, askedFunction.coverKind() == CoverKind.NONE));
    warnings.addAll(verdict.warnings());
    claim
        .laxities()
        .forEach(
            strict
                ? laxity -> violations.add(Violation.of(Violation.Kind.FORMAT, laxity))
                : warnings::add);
    if (!violations.isEmpty()) {
      return new Review(
          claim,
          verdict,
          violations,
          warnings,
          own.question().measure(),
          verdict.width(),
          verdict.width(),
          null,
          null,
          List.of());
    }
    BagValues bagValues = new BagValues(function, hypergraph, claim.witness());
    Rational stated = named == null ? verdict.width() : complete(own, bagValues, BagValues::stated);
    compare(claim, stated, violations, warnings);
    Rational width =
        measure == null
            ? stated
            : complete(
                asked, new BagValues(askedFunction, hypergraph, claim.witness()), BagValues::best);
    Rational better = violations.isEmpty() ? betterCovers(own, bagValues, stated, warnings) : null;
    CheckedResult optimum = null;
    if (optimal && violations.isEmpty()) {
      Decomposition backbone = claim.asBackbone(hypergraph, askedFunction.coverKind());
      optimum = Pipeline.solve(host, hypergraph, asked.with(Budget.NONE.withBackbone(backbone)));
    }
    Rational safeWidth = width;
    if (!verdict.warnings().isEmpty() && measure == null) {
      safeWidth = width.max(complete(own, bagValues, BagValues::best));
      warnings.add("with full covers the bags have width " + safeWidth);
    }
    if (violations.isEmpty() && claim.lower() != null) {
      Rational reached = Objects.requireNonNullElse(better, stated);
      if (asked.question().measure().equals(own.question().measure())) {
        reached = reached.min(optimum == null ? width : optimum.upper());
      }
      if (reached.plus(tolerance).isLessThan(claim.lower())) {
        violations.add(
            Violation.of(
                Violation.Kind.WIDTH,
                "the file claims the lower bound "
                    + claim.lower()
                    + ", and width "
                    + reached
                    + " is possible"));
      }
    }
    return new Review(
        claim,
        verdict,
        violations,
        warnings,
        asked.question().measure(),
        width,
        safeWidth,
        better,
        optimum,
        List.of());
  }

  /**
   * The user's parameters go to the function that the user named. Only without any, the file's
   * apply.
   */
  public Settings settingsFor(String name, WitnessFile claim) {
    Question question = settings.question().withMeasure(name);
    Strategy strategy = settings.strategy();
    if (measure != null && !measure.equals(name)) {
      question = question.withoutParameters();
      strategy = strategy.withSolver(Solver.AUTO);
    }
    if (name.equals(claim.measure()) && question.parameters().isEmpty()) {
      question = question.withParameters(claim.parameters());
    }
    return settings.with(question).with(strategy);
  }

  private Review reviewFamily(
      Hypergraph hypergraph, WitnessFile claim, FamilyClaim saved, Settings own) {
    if (!(host.measure(own) instanceof WidthFamily family)
        || (measure != null && !measure.equals(claim.measure()))) {
      throw new InputException(
          claim.file()
              + ": the result of a family can only be checked against the family that it names");
    }
    Run run = new Run(own);
    return Job.complete(
        run, 0, () -> new FamilyReview(hypergraph, claim, saved, run).review(family));
  }

  private static Rational complete(
      Settings settings, BagValues bagValues, BiFunction<BagValues, Run, Rational> question) {
    Run run = new Run(settings);
    return Job.complete(run, 0, () -> question.apply(bagValues, run));
  }

  /** A claim that is rounded up within the tolerance passes. One that is too small never does. */
  private void compare(
      WitnessFile claim, Rational real, List<Violation> violations, List<String> warnings) {
    Rational claimed = claim.width();
    if (claimed != null && !claimed.equals(real)) {
      String message = "the file claims width " + claimed + ", and the real width is " + real;
      if (claimed.isLessThan(real) || tolerance.isLessThan(claimed.minus(real))) {
        violations.add(Violation.of(Violation.Kind.WIDTH, message));
      } else {
        warnings.add(message + ", which is within the tolerance");
      }
    }
  }

  private static @Nullable Rational betterCovers(
      Settings own, BagValues bagValues, Rational stated, List<String> warnings) {
    if (bagValues.witness().covers() == CoverKind.NONE) {
      return null;
    }
    Run run = new Run(own);
    double seconds =
        own.patience().timeout() == null
            ? ADVICE_SECONDS + bagValues.witness().nodes().size() / 1e5
            : run.secondsLeft();
    Optional<Rational> best =
        Job.start(run, () -> bagValues.bestBelow(stated, run)).await(seconds, 0.2, () -> {});
    if (best.isEmpty()) {
      warnings.add("better covers were not ruled out: " + requireNonNull(run.stopReason()).text);
    }
    return best.filter(width -> width.isLessThan(stated)).orElse(null);
  }
}
