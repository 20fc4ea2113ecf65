package org.hyperwidth.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.Monitor;
import org.hyperwidth.Status;
import org.hyperwidth.Stop;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Measure;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Refinement;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.BudgetSearch;
import org.hyperwidth.internal.search.HypertreeSearch;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.search.Search;
import org.hyperwidth.internal.search.WidthSearch;
import org.jspecify.annotations.Nullable;

/** Search, assemble, verify. */
public final class Pipeline {
  // Of the time, the search without the special condition leaves this much.
  private static final double SPECIAL_SHARE = 0.1;

  private Pipeline() {}

  public static CheckedResult solve(PluginHost host, Hypergraph hypergraph, Settings settings) {
    return solve(host, hypergraph, settings, unused -> {});
  }

  /** Also hands over the grounds of the lower bound, if it is that of one function and has any. */
  public static CheckedResult solve(
      PluginHost host, Hypergraph hypergraph, Settings given, Consumer<Grounds> keep) {
    Settings settings = host.forSearch(given);
    Measure measure = host.measure(settings);
    Run run = new Run(settings, hypergraph);
    Refinement refinement = settings.question().refinement();
    Posed.check(measure, refinement);
    if (!refinement.isNone() && (settings.question().explain() || settings.budget().isLimited())) {
      throw new InputException(refinement + " cannot be combined with --explain or a budget");
    }
    ReadQuery.withWarningsFor(refinement, hypergraph).origin().warnings().forEach(run::warn);
    if (!(measure instanceof WidthFunction function) || function.coverKind() != CoverKind.NONE) {
      warnAboutIsolatedVertices(hypergraph, run);
    }
    warnAboutIdleKeys(measure, hypergraph, run);
    return measure instanceof WidthFunction function
        ? solve(function, hypergraph, run, keep)
        : FamilyPipeline.solve(host, (WidthFamily) measure, hypergraph, run);
  }

  public static CheckedResult solve(WidthFunction function, Hypergraph hypergraph, Run run) {
    return solve(function, hypergraph, run, unused -> {});
  }

  private static CheckedResult solve(
      WidthFunction function, Hypergraph hypergraph, Run run, Consumer<Grounds> keep) {
    Settings settings = run.settings;
    Posed posed = Posed.of(hypergraph, settings.question().refinement()).seenBy(function);

    Progress found;
    if (!posed.isPlain()) {
      Search search =
          new WidthSearch(posed.shape(), posed.searched(function), run)
              .on(
                  CliqueGraph.of(posed.shape(), function.coverKind() == CoverKind.NONE),
                  settings.question().atMost());
      found =
          new Watch(function, posed.covering(), run)
              .await(search, 0, settings.patience().monitor());
    } else if (function.specialCondition()) {
      found = searchWithSpecialCondition(function, hypergraph, run);
    } else {
      Search search =
          settings.budget().isLimited()
              ? new BudgetSearch(hypergraph, function, run)
              : new WidthSearch(hypergraph, function, run);
      found = new Watch(function, hypergraph, run).await(search, 0, settings.patience().monitor());
    }
    Explained explained =
        settings.question().explain() ? explain(function, hypergraph, found, run) : null;
    Progress last =
        explained == null
            ? withOutputsFirst(
                WithoutProducts.prefer(found, function, posed, run), function, posed, run)
            : explained.progress();
    SelfCheck.Checked checked = new SelfCheck(function, posed, run).check(last);
    Status status = CheckedResult.status(settings, last.lower(), checked.width(), last.exceeded());
    if (last.budget() != BudgetStatus.KEPT && status != Status.EXCEEDS) {
      status = Status.BOUNDS;
    }
    Limit refuted =
        LowerClaim.refuted(
            last.lower(), status == Status.EXCEEDS ? settings.question().atMost() : null);
    Grounds grounds =
        new Grounds(LowerClaim.of(posed, function, refuted), unused -> last.evidence());
    if (last.evidence().provable()) {
      keep.accept(grounds);
    }
    Proof proof =
        Proving.isWanted(settings.question(), hypergraph)
                && Proving.isPossible(last.evidence(), run)
            ? Proving.prove(grounds, run)
            : null;
    return new CheckedResult(
        hypergraph,
        settings,
        status,
        last.lower(),
        checked.width(),
        checked.decomposition(),
        last.evidence().reason(),
        Optional.ofNullable(status == Status.BOUNDS ? run.stopReason() : null),
        last.budget(),
        Optional.ofNullable(explained).map(Explained::explanation),
        null,
        proof,
        run.seconds(),
        run.warnings(),
        List.of());
  }

  private static Progress withOutputsFirst(
      Progress found, WidthFunction function, Posed posed, Run searched) {
    VertexSet free = posed.free();
    if (free == null) {
      return found;
    }
    Run run = searched.sibling(searched.settings);
    Supplier<Progress> revalued =
        () -> {
          BagEvaluator evaluator = function.open(posed.covering(), run);
          return OutputsFirst.of(
              found,
              posed.shape(),
              free,
              bag -> {
                BagValue own = evaluator.estimate(bag.vertices());
                return bag.value().value().isLessThan(own.value())
                    ? bag
                    : new Solution.ValuedBag(bag.vertices(), own);
              });
        };
    return Job.start(run, revalued)
        .await(Math.max(Watch.GRACE_SECONDS, run.secondsLeft()), Watch.GRACE_SECONDS)
        .orElseGet(() -> OutputsFirst.of(found, posed.shape(), free, bag -> bag));
  }

  private static void warnAboutIdleKeys(Measure measure, Hypergraph hypergraph, Run run) {
    ReadQuery query = ReadQuery.of(hypergraph);
    if (run.settings.question().refinement().usesKeys()
        && (query == null || query.keys().isEmpty())) {
      run.warn(
          "--keys changes nothing, since no table's key is among the columns that the query uses");
    } else if (run.settings.question().refinement().usesKeys()
        && measure instanceof WidthFunction function
        && function.coverKind() == CoverKind.NONE) {
      run.warn("keys let an edge cover more, and " + function.name() + " has no covers");
    }
  }

  /**
   * The search without the condition gives a lower bound and a guide, and gets most of the time.
   */
  private static Progress searchWithSpecialCondition(
      WidthFunction function, Hypergraph hypergraph, Run run) {
    if (run.settings.budget().isLimited()) {
      Forests.refuseSpecialCondition(function);
    }
    Monitor monitor = run.settings.patience().monitor();
    Run first = run.sibling(run.settings);
    Progress relaxed =
        new Watch(function, hypergraph, first)
            .await(
                new WidthSearch(hypergraph, function, first),
                SPECIAL_SHARE,
                new Monitor() {
                  // The theorem of Adler, Gottlob and Grohe is all that is known before the repair.
                  @Override
                  public void bounds(Rational lower, Rational upper) {
                    monitor.bounds(lower, upper.times(Rational.of(3)).plus(Rational.ONE));
                  }
                });
    if (first.stopReason() == Stop.CANCELLED) {
      run.stop(Stop.CANCELLED);
    }
    return new Watch(function, hypergraph, run)
        .awaitSequel(new HypertreeSearch(hypergraph, relaxed, run));
  }

  private static @Nullable Explained explain(
      WidthFunction function, Hypergraph hypergraph, Progress found, Run searched) {
    Run run = searched.sibling(searched.settings);
    double seconds =
        Math.max(Watch.GRACE_SECONDS, searched.stopReason() == null ? run.secondsLeft() : 0);
    double swapUntil = run.seconds() + seconds / 2;
    Optional<Explained> explained =
        Job.start(
                run,
                () ->
                    Explained.of(
                        Problem.open(hypergraph, function, run),
                        found,
                        () -> run.seconds() < swapUntil))
            .await(seconds, Watch.GRACE_SECONDS);
    if (explained.isEmpty()) {
      run.warn("there is no explanation: " + run.stopReason());
    }
    return explained.orElse(null);
  }

  private static void warnAboutIsolatedVertices(Hypergraph hypergraph, Run run) {
    int isolated = 0;
    int first = -1;
    for (int v = hypergraph.vertexCount() - 1; v >= 0; v--) {
      if (hypergraph.degree(v) == 0) {
        isolated++;
        first = v;
      }
    }
    if (isolated > 0) {
      run.warn(
          "isolated vertices are left out, since no edge can cover them: "
              + hypergraph.vertexName(first)
              + (isolated > 1 ? " and " + (isolated - 1) + " more" : ""));
    }
  }
}
