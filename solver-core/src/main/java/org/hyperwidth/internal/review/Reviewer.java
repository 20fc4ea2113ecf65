package org.hyperwidth.internal.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.hyperwidth.Obstruction;
import org.hyperwidth.Result;
import org.hyperwidth.Verdict;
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
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.query.Posed;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Question;
import org.hyperwidth.internal.run.Refinement;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.run.Strategy;
import org.hyperwidth.internal.solve.Pipeline;
import org.hyperwidth.internal.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Checks a witness file, and measures its bags. Two width functions may take part: the one that the
 * file is written for, and the one that the user asks about.
 */
public final class Reviewer {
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
  private final List<Violation> violations = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Rational knownExactWidth;
  private Optional<Obstruction> obstruction = Optional.empty();

  private Reviewer(
      PluginHost host, Hypergraph hypergraph, WitnessFile read, Settings settings, Rigour rigour) {
    this.host = host;
    this.hypergraph = hypergraph;
    this.rigour = rigour;
    posed = Posed.of(hypergraph, read.refinement());
    own = settingsFor(UsualWidths.of(read), settings, read);
    String named = settings.question().named();
    userNamedWidth = named != null;
    asked = named == null ? own : settingsFor(named, settings, read);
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
    ownValues = new BagValues(function, posed.covering(), file.witness());
  }

  public static Verdict review(
      PluginHost host, Hypergraph hypergraph, WitnessFile file, Settings settings, Rigour rigour) {
    String named = file.measure();
    if (named != null && !host.has(named)) {
      throw new InputException(
          file.file()
              + ": its width '"
              + named
              + "' is not loaded; name its folder with --plugins");
    }
    FamilyClaim saved = file.family();
    if (saved == null) {
      Reviewer reviewer =
          new Reviewer(host, hypergraph, asAsked(hypergraph, file, settings), settings, rigour);
      Refinement refinement = reviewer.file.refinement();
      if (!refinement.equals(file.refinement()) && file.lower() != null) {
        reviewer.warnings.add(
            "the file's lower bound is for another question than "
                + refinement
                + ", and is not checked");
      } else if (!refinement.isNone() && settings.question().refinement().isNone()) {
        reviewer.warnings.add("checked under " + refinement + ", as the file says");
      }
      return reviewer.run();
    }
    Posed.check(
        host.measure(settingsFor(UsualWidths.of(file), settings, file)),
        settings.question().refinement().and(file.refinement()));
    Settings own = settingsFor(UsualWidths.of(file), settings, file);
    String asked = settings.question().named();
    if (!(host.measure(own) instanceof WidthFamily family)
        || (asked != null && !asked.equals(named))) {
      throw new InputException(
          file.file()
              + ": the result of a family can only be checked against the family that it names");
    }
    Run run = new Run(own, hypergraph);
    return Job.complete(
        run, 0, () -> new FamilyReview(hypergraph, file, saved, run).review(family));
  }

  /** The user's options add to those that a saved result names. */
  public static WitnessFile asAsked(Hypergraph hypergraph, WitnessFile file, Settings settings) {
    Refinement saved = file.refinement();
    Refinement both = saved.and(settings.question().refinement());
    boolean isSame =
        saved.usesKeys() == both.usesKeys()
            && saved.keepsFilters() == both.keepsFilters()
            && Objects.equals(
                Posed.of(hypergraph, saved).free(), Posed.of(hypergraph, both).free());
    return isSame ? file : file.under(both);
  }

  /**
   * The user's parameters go to the function that the user named. Without any, the file's apply.
   */
  public static Settings settingsFor(String name, Settings settings, WitnessFile file) {
    Question question =
        settings.question().withMeasure(name).withAtMost(null).refined(file.refinement());
    Strategy strategy = settings.strategy();
    if (!name.equals(Objects.requireNonNullElse(settings.question().named(), name))) {
      question = question.withoutParameters();
      strategy = strategy.withSolver(Solver.AUTO);
    }
    if (name.equals(file.measure()) && question.parameters().isEmpty()) {
      question = question.withParameters(file.parameters());
    }
    return new Settings(question, strategy, Budget.NONE, settings.patience());
  }

  private Verdict run() {
    Verifier checked = checkStructure();
    boolean isDecomposition = violations.isEmpty();
    obstruction =
        ProofReview.check(
            hypergraph,
            file,
            limit -> LowerClaim.of(posed, host.function(own), limit),
            own,
            violations);
    if (!isDecomposition) {
      return verdict(own, checked, checked.width(), checked.width(), null, null);
    }
    Rational stated = file.measure() == null ? checked.width() : statedWidth();
    compareWithClaim(stated);
    Rational width = userNamedWidth ? askedWidth(checked) : stated;
    Rational safeWidth = width;
    if (!checked.warnings().isEmpty() && !userNamedWidth) {
      safeWidth = width.max(exactWidth());
      warnings.add("with full covers the bags have width " + safeWidth);
    }
    if (!violations.isEmpty()) {
      return verdict(asked, checked, width, safeWidth, null, null);
    }
    Rational better = betterCovers(stated);
    Result optimum = rigour.optimal() && !isProvedOptimal(safeWidth) ? solve() : null;
    Rational reached = Objects.requireNonNullElse(better, stated);
    checkLowerBound(
        asksAboutItsOwnWidth() ? reached.min(optimum == null ? width : optimum.upper()) : reached);
    return verdict(asked, checked, width, safeWidth, better, optimum);
  }

  private boolean isProvedOptimal(Rational width) {
    return violations.isEmpty()
        && obstruction.isPresent()
        && asksAboutItsOwnWidth()
        && width.equals(file.lower());
  }

  private boolean asksAboutItsOwnWidth() {
    return asked.question().measure().equals(own.question().measure());
  }

  private Verifier checkStructure() {
    Verifier checked =
        Verifier.check(posed.shape(), posed.covering(), file.witness(), rigour.tolerance());
    violations.addAll(file.mismatches());
    violations.addAll(checked.violations(host.function(asked).coverKind() == CoverKind.NONE));
    warnings.addAll(checked.warnings());
    for (String laxity : file.laxities()) {
      if (rigour.strict()) {
        violations.add(Violation.of(Violation.Kind.FORMAT, laxity));
      } else {
        warnings.add(laxity);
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
        : complete(
            asked, new BagValues(host.function(asked), posed.covering(), file.witness())::best);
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
        violations.add(Violation.of(Violation.Kind.WIDTH, message));
      } else {
        warnings.add(message + ", which is within the tolerance");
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
      warnings.add("better covers were not ruled out: " + run.stopReason());
    }
    return best.orElse(stated);
  }

  private Result solve() {
    Decomposition backbone = file.asBackbone(hypergraph, host.function(asked));
    return Pipeline.solve(host, hypergraph, asked.with(Budget.NONE.withBackbone(backbone)));
  }

  private void checkLowerBound(Rational reached) {
    Rational lower = file.lower();
    if (lower != null && reached.plus(rigour.tolerance()).isLessThan(lower)) {
      violations.add(
          Violation.of(
              Violation.Kind.WIDTH,
              "the file claims the lower bound "
                  + lower
                  + ", and width "
                  + reached
                  + " is possible"));
    }
    Rational exceeded = file.exceeded();
    if (exceeded != null && !exceeded.isLessThan(reached.plus(rigour.tolerance()))) {
      violations.add(
          Violation.of(
              Violation.Kind.WIDTH,
              "the file claims a width above "
                  + exceeded
                  + ", and width "
                  + reached
                  + " is possible"));
    }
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
        violations,
        warnings,
        measured.question().measure(),
        file.witness().covers(),
        width,
        safeWidth,
        Optional.ofNullable(better),
        Optional.ofNullable(checked.specialBreach()),
        Optional.ofNullable(optimum),
        optimal,
        obstruction,
        List.of());
  }
}
