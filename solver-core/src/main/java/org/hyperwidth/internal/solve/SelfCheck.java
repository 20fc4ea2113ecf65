package org.hyperwidth.internal.solve;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hyperwidth.SolverException;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.verify.BagGraph;
import org.hyperwidth.internal.verify.OutputCheck;
import org.hyperwidth.internal.verify.Verifier;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * The check after every search. The verifier always judges the witness. A fresh evaluator then goes
 * over the values again, as far as the time allows.
 */
public final class SelfCheck {
  // The second look only guards against a faulty plugin, so it must not hold up a late answer.
  private static final double SECONDS_AFTER_A_STOP = 0.25;
  private static final double SECONDS_PER_BAG = 1e-6;
  private static final double GRACE_SECONDS = 0.05;

  private final WidthFunction function;
  private final Posed posed;
  private final Hypergraph hypergraph;
  private final Run run;
  private final boolean stopped;

  SelfCheck(WidthFunction function, Posed posed, Run searched) {
    this.function = function;
    this.posed = posed;
    hypergraph = posed.covering();
    stopped = searched.stopReason() != null;
    this.run = searched.sibling(searched.settings);
  }

  /** A verified decomposition and its width. */
  record Checked(Decomposition decomposition, Rational width) {}

  /** Arranges the bags as a tree, and throws unless it is a decomposition with true values. */
  Checked check(Progress found) {
    // A dropped bag may have had a rougher estimate than the one that holds it.
    Progress tree = found.arranged(hypergraph);
    List<Solution.ValuedBag> kept = tree.bags();
    Decomposition decomposition = tree.decomposition(function.coverKind());
    BagGraph witness =
        BagGraph.of(decomposition, function.coverKind()).claiming(function.specialCondition());
    List<Violation> violations =
        Verifier.check(posed.shape(), hypergraph, witness, Rational.ZERO).violations();
    if (!violations.isEmpty()) {
      throw failure(violations.get(0).message());
    }
    VertexSet free = posed.free();
    if (free != null && !OutputCheck.areOnTop(hypergraph, decomposition, free)) {
      throw failure("its outputs are not at the top");
    }
    Rational width = tree.upper();

    boolean optimal = found.lower().equals(width);
    double seconds = Math.max(SECONDS_AFTER_A_STOP, optimal ? run.secondsLeft() : 0);
    Rational trueWidth =
        Job.start(run, () -> checkValues(kept, width, optimal && found.evidence().provable()))
            .await(seconds + SECONDS_PER_BAG * kept.size(), GRACE_SECONDS)
            .orElse(width);
    if (trueWidth.isLessThan(found.lower())) {
      throw failure("the lower bound " + found.lower() + " exceeds its width " + trueWidth);
    }
    return new Checked(decomposition, trueWidth);
  }

  /** Returns the width. Without covers that is the largest exact value, whatever was estimated. */
  private Rational checkValues(List<Solution.ValuedBag> bags, Rational width, boolean optimal) {
    BagEvaluator evaluator = function.open(hypergraph, run);
    for (int e = 0; function.specialCondition() && e < hypergraph.edgeCount(); e++) {
      if (!evaluator.edgeCost(e).equals(Rational.ONE)) {
        throw failure("under the special condition each edge must cost 1");
      }
    }
    Rational largest = null;
    for (Solution.ValuedBag bag : bags) {
      WorkerThread.checkpoint();
      Cover cover = bag.value().cover();
      Rational stated = bag.value().value();
      boolean covered = cover != null && function.coverKind() != CoverKind.NONE;
      Rational real =
          covered
              ? cost(evaluator, requireNonNull(cover))
              : evaluator.evaluate(bag.vertices()).value();
      if (covered ? !stated.equals(real) : stated.isLessThan(real)) {
        throw failure("a bag was given the value " + stated + ", but has " + real);
      }
      largest = largest == null ? real : largest.max(real);
    }
    // Bounds claim no more than that, and the widest bag of a stopped run is often a hard one.
    if (stopped && !optimal) {
      return requireNonNull(largest);
    }
    for (Solution.ValuedBag bag : bags) {
      if (bag.value().value().equals(width) && (confirm(evaluator, bag) || !optimal)) {
        return requireNonNull(largest);
      }
    }
    throw failure("it is narrower than the lower bound " + width);
  }

  /** Returns the value that a cover certifies. */
  public static Rational cost(BagEvaluator evaluator, Cover cover) {
    Rational cost = Rational.ZERO;
    for (int i = 0; i < cover.size(); i++) {
      cost = cost.plus(cover.weight(i).times(evaluator.edgeCost(cover.edge(i))));
    }
    return cost;
  }

  /** Returns whether the stated value is the exact one. */
  private boolean confirm(BagEvaluator evaluator, Solution.ValuedBag bag) {
    VertexSet vertices = bag.vertices();
    Rational exact = evaluator.evaluate(vertices).value();
    if (bag.value().value().isLessThan(exact)
        || !evaluator.fits(vertices, Limit.atMost(exact))
        || evaluator.fits(vertices, Limit.below(exact))
        || !evaluator.confirm(vertices, exact)) {
      throw failure("the answers about its widest bag, of value " + exact + ", disagree");
    }
    return exact.equals(bag.value().value());
  }

  private SolverException failure(String why) {
    return new SolverException(
        "the witness for " + function.name() + " fails its check: " + why, null);
  }
}
