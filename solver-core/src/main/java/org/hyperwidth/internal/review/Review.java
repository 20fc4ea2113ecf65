package org.hyperwidth.internal.review;

import java.util.Objects;
import org.hyperwidth.Verdict;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.internal.format.witness.Answer;
import org.hyperwidth.internal.format.witness.FamilyClaim;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Question;
import org.hyperwidth.internal.run.Refinement;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.run.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * The way into the check of a file: each of its claims is confirmed, refuted, or named as
 * unchecked.
 */
public final class Review {
  private Review() {}

  public static Verdict of(
      PluginHost host, Hypergraph input, WitnessFile read, Settings settings, Rigour rigour) {
    WitnessFile file = withMeasure(host, read, settings.question().named());
    Findings findings = new Findings();
    Hypergraph hypergraph =
        QueryReview.withListedSets(input, file, settings.question().refinement());
    new QueryReview(input, file, findings).check();
    findings.unchecked.addAll(file.unchecked());
    if (file.isForFirstReading()) {
      if (!settings.question().refinement().isNone()) {
        throw new InputException(
            file.file()
                + ": it is for the query as release 1.0.0 read it, which knows no "
                + settings.question().refinement());
      }
      findings.unchecked.add("the query itself; all this is about it as release 1.0.0 read it");
    }
    Settings own = settingsFor(UsualWidths.of(file), settings, file);
    if (!file.parameters().isEmpty() && !file.parameters().equals(own.question().parameters())) {
      findings.unchecked.add("its claims under its own parameters " + file.parameters());
    }
    FamilyClaim saved = file.family();
    Verdict verdict =
        saved == null
            ? new Reviewer(
                    host,
                    hypergraph,
                    asAsked(hypergraph, file, settings, findings),
                    settings,
                    rigour,
                    findings)
                .run()
            : ofFamily(host, hypergraph, file, saved, settings, findings);
    if (!verdict.valid() && QueryReview.lacksWhatItRestsOn(hypergraph, file)) {
      throw new InputException(
          file.file()
              + ": it rests on keys or filters that the input does not have; give the query and its schema");
    }
    return verdict;
  }

  private static Verdict ofFamily(
      PluginHost host,
      Hypergraph hypergraph,
      WitnessFile file,
      FamilyClaim saved,
      Settings settings,
      Findings findings) {
    Settings own = settingsFor(UsualWidths.of(file), settings, file);
    String asked = settings.question().named();
    if (!(host.measure(own) instanceof WidthFamily family)
        || (asked != null && !asked.equals(file.measure()))) {
      throw new InputException(
          file.file()
              + ": the result of a family can only be checked against the family that it names");
    }
    if (!asAsked(hypergraph, file, settings, findings).refinement().equals(file.refinement())) {
      throw new InputException(
          file.file()
              + ": the result of a family holds for its own question only, and that is not "
              + settings.question().refinement());
    }
    Run run = new Run(own, hypergraph);
    return Job.complete(
        run,
        0,
        () -> new FamilyReview(host, hypergraph, file, saved, run, findings).review(family));
  }

  /** An answer that names no width is about the one that the user names. */
  private static WitnessFile withMeasure(
      PluginHost host, WitnessFile file, @Nullable String asked) {
    String named = file.measure();
    if (named != null && !host.has(named)) {
      throw new InputException(
          file.file()
              + ": its width '"
              + named
              + "' is not loaded; name its folder with --plugins");
    }
    return named == null && asked != null && !file.answer().equals(Answer.NONE)
        ? file.about(asked)
        : file;
  }

  /** The user's options add to those that a saved result names. */
  private static WitnessFile asAsked(
      Hypergraph hypergraph, WitnessFile file, Settings settings, Findings findings) {
    Refinement saved = file.refinement();
    Refinement both = saved.and(settings.question().refinement());
    if (saved.usesKeys() == both.usesKeys()
        && saved.keepsFilters() == both.keepsFilters()
        && Objects.equals(Posed.of(hypergraph, saved).free(), Posed.of(hypergraph, both).free())) {
      if (!saved.isNone() && settings.question().refinement().isNone()) {
        findings.warnings.add("checked under " + saved + ", as the file says");
      }
      return file;
    }
    if (!file.answer().equals(Answer.NONE)) {
      findings.warnings.add(
          "the file's lower bound is for another question than " + both + ", and is not checked");
      findings.unchecked.add("its status and its lower bound, which are for another question");
    }
    return file.under(both);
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
}
