package org.hyperwidth.internal.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.Engine;
import org.hyperwidth.SolverException;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.problem.Solution.ValuedBag;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.search.WidthSearch;
import org.hyperwidth.internal.verify.BagGraph;
import org.hyperwidth.internal.verify.Verifier;

/**
 * Among the decompositions of a query that are as narrow, prefers one whose covers are connected.
 * That is a width function of its own: 0 for a bag that has such a cover, and 1 for any other.
 */
record WithoutProducts(WidthFunction function, Posed posed, Rational width)
    implements WidthFunction {
  // It is only a preference, so it must not hold up the answer.
  private static final double SECONDS = 1;
  private static final double GRACE_SECONDS = 0.05;
  private static final int LARGEST_ATOM = 60;

  static Progress prefer(Progress found, WidthFunction function, Posed posed, Run searched) {
    WithoutProducts preference = new WithoutProducts(function, posed, found.upper());
    if (posed.input().origin().query().isEmpty()
        || function.coverKind() == CoverKind.NONE
        || function.specialCondition()
        || searched.settings.budget().isLimited()
        || searched.stopReason() != null
        || found.exceeded()
        || found.bags().stream().noneMatch(preference::hasProduct)) {
      return found;
    }
    Settings settings = searched.settings;
    Run run =
        searched.sibling(
            settings
                .with(Budget.NONE)
                .with(settings.strategy().withThreads(1).withEngine(Engine.BLOCKS)));
    return Job.start(run, () -> preference.improved(found, run))
        .await(Math.min(SECONDS, run.secondsLeft()), GRACE_SECONDS)
        .orElse(found);
  }

  private boolean hasProduct(ValuedBag bag) {
    return !ConnectedCovers.isConnected(posed.covering(), requireNonNull(bag.value().cover()));
  }

  private Progress improved(Progress found, Run run) {
    ConnectedCovers covers = covers(run);
    List<ValuedBag> bags = new ArrayList<>(found.bags());
    bags.replaceAll(
        bag ->
            hasProduct(bag)
                ? new ValuedBag(bag.vertices(), covers.of(bag.vertices()).orElse(bag.value()))
                : bag);
    Progress recovered = found.with(List.copyOf(bags), found.budget(), null);
    for (CliqueGraph atom : Atoms.of(Ears.of(CliqueGraph.of(posed.shape(), false)).core())) {
      VertexSet all = VertexSet.of(atom.vertices);
      if (all.size() <= LARGEST_ATOM
          && bags.stream().anyMatch(bag -> all.containsAll(bag.vertices()) && hasProduct(bag))) {
        List<ValuedBag> better = search(atom, covers, run);
        bags.removeIf(bag -> !better.isEmpty() && all.containsAll(bag.vertices()));
        bags.addAll(better);
      }
    }
    // The search may have cut its atoms elsewhere, and then the pieces need not fit together.
    Progress changed = found.with(bags, found.budget(), null);
    BagGraph tree =
        BagGraph.of(changed.arranged(posed.shape()).decomposition(CoverKind.NONE), CoverKind.NONE);
    return Verifier.treeViolations(posed.shape(), tree, false).isEmpty() ? changed : recovered;
  }

  /** Returns nothing if the atom has no such decomposition. */
  private List<ValuedBag> search(CliqueGraph atom, ConnectedCovers covers, Run run) {
    try {
      Progress found = new WidthSearch(posed.shape(), this, run).on(atom, Rational.ZERO).solve();
      return found.upper().signum() > 0
          ? List.of()
          : found.bags().stream()
              .map(bag -> new ValuedBag(bag.vertices(), covers.of(bag.vertices()).orElseThrow()))
              .toList();
    } catch (SolverException notMonotone) {
      // A bag's fractional cover may be connected while that of a part of it is not.
      return List.of();
    }
  }

  private ConnectedCovers covers(Context context) {
    return new ConnectedCovers(posed.covering(), function.open(posed.covering(), context), width);
  }

  @Override
  public String name() {
    return function.name();
  }

  @Override
  public Laws laws() {
    return Laws.monotone().with(Laws.Trait.INTEGRAL);
  }

  @Override
  public BagEvaluator open(Hypergraph searched, Context context) {
    ConnectedCovers covers = covers(context);
    return bag -> BagValue.of(covers.of(bag).isPresent() ? Rational.ZERO : Rational.ONE);
  }
}
