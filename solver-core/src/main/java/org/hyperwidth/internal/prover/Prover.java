package org.hyperwidth.internal.prover;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.problem.Evidence;
import org.hyperwidth.internal.problem.Lineage;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Argument;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.proof.ProofChecker;
import org.hyperwidth.internal.proof.Step;
import org.jspecify.annotations.Nullable;

/** Turns the evidence for a lower bound into a proof, and then shrinks its obstruction. */
public final class Prover {
  /** An obstruction of at most this size is shrunk until no single step keeps the bound. */
  public static final int QUERY_SIZE = 30;

  // Any other gets a tenth of a second, and this many times the work of its first refutation.
  private static final long SHRINKING_WORK = 300_000;
  private static final int SHRINKING_FACTOR = 3;
  // A smaller obstruction that is much harder to refute is no gain.
  private static final long LEAST_TRIAL = 20_000;
  // For a bound that no search has found, so that none may ever finish.
  private static final long HOPEFUL_WORK = 20_000_000;
  private static final long ENDLESS = 1L << 60;
  private static final int FIRST_CONTRACTION = 12;
  // Contracting a larger part would take longer than all the rest.
  private static final int LARGEST_SHRUNK = 50_000;
  // A step removes at most one in this many vertices.
  private static final int LARGEST_STEP_DIVISOR = 4;

  private final Problem input;
  private final Limit limit;
  private final Refuter refuter;
  private final BooleanSupplier hasTime;
  private final SplittableRandom random;
  private volatile @Nullable Proof best;
  private long allowed;

  /** Shrinking ends when the supplier says that there is no time for it. */
  public Prover(Problem input, Limit limit, BooleanSupplier hasTime) {
    this.input = input;
    this.limit = limit;
    this.hasTime = hasTime;
    refuter = new Refuter(limit);
    random = new SplittableRandom(input.run().settings.strategy().seed());
  }

  /** Returns the smallest proof so far that is within the limits. Another thread may ask. */
  public @Nullable Proof best() {
    return best;
  }

  /** Works until {@link #best} is as small as it gets, or stays null. */
  public void prove(Evidence evidence) {
    Lineage.Stage way = evidence.way();
    if (evidence.basis() instanceof Evidence.Routed flow) {
      keep(
          new Proof(
              way.kept(),
              way.steps(),
              new Argument.Flow(way.survivors(), flow.weights(), flow.trees())));
      return;
    }
    Candidate start = Candidate.of(input, way.kept(), way.steps());
    if (evidence.basis() instanceof Evidence.OwnWord word) {
      keep(byConnectivity(start.vertices, word.bound()));
      search(start, true, QUERY_SIZE, HOPEFUL_WORK);
    } else {
      keep(withoutSearch(start));
      search(start, start.size() > Proof.MOST_PAIRED, LARGEST_SHRUNK, ENDLESS);
    }
  }

  /**
   * Looks for a first proof, or for a smaller one.
   *
   * @param largest the size up to which a smaller proof is worth looking for
   * @param work what a first proof may cost
   */
  private void search(Candidate start, boolean contractsFirst, int largest, long work) {
    if (start.size() > 0 && (best == null || start.size() <= largest)) {
      Optional<Refuter.Finding> first = contractsFirst ? contracted(start) : Optional.empty();
      first
          .or(() -> refuter.refute(start, best == null ? work : SHRINKING_WORK))
          .ifPresent(this::shrink);
    }
  }

  private @Nullable Proof withoutSearch(Candidate start) {
    return Stream.of(new Argument.Clique(), new Argument.Cyclic())
        .map(start::proof)
        .filter(this::holds)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Proof byConnectivity(VertexSet part, Rational bound) {
    Proof proof =
        new Proof(
            input.evaluator().lowerBoundSupport(part, bound),
            List.of(),
            new Argument.Connectivity(bound.ceiling().numerator().intValue()));
    return holds(proof) ? proof : null;
  }

  private boolean holds(Proof proof) {
    return new ProofChecker(input.hypergraph(), input.function(), limit, input.run())
        .flaw(proof, true)
        .isEmpty();
  }

  /**
   * Tries ever larger contractions of a part that is too large, or too hard, to refute as it is.
   */
  private Optional<Refuter.Finding> contracted(Candidate start) {
    for (int size = FIRST_CONTRACTION;
        size < start.size() && Candidate.mayContract(input) && refuter.spent() < SHRINKING_WORK;
        size += size / 2) {
      for (int merging = 0; merging <= 1; merging++) {
        Optional<Refuter.Finding> finding =
            refuter.refute(start.shrunk(size, merging, random), SHRINKING_WORK);
        if (finding.isPresent()) {
          return finding;
        }
      }
    }
    return Optional.empty();
  }

  private void shrink(Refuter.Finding first) {
    keep(first.proof());
    allowed = refuter.spent() + SHRINKING_WORK + SHRINKING_FACTOR * first.work();
    Refuter.Finding current = Candidate.mayContract(input) ? inLeaps(first) : first;
    // A step that has failed tends to fail again, so only the last pass repeats it.
    Set<Step> failed = new HashSet<>();
    for (boolean isFresh = true; mayGoOn(current); ) {
      Refuter.Finding next = oneStep(current, failed);
      if (next == null && isFresh) {
        return;
      }
      isFresh = next == null;
      if (isFresh) {
        failed.clear();
      }
      current = next != null ? next : current;
    }
  }

  private boolean mayGoOn(Refuter.Finding current) {
    return hasTime.getAsBoolean()
        && (current.obstruction().size() <= QUERY_SIZE || refuter.spent() < allowed);
  }

  /** Takes many steps at once, and fewer after each failure. */
  private Refuter.Finding inLeaps(Refuter.Finding first) {
    Refuter.Finding current = first;
    int leap = current.obstruction().size() / LARGEST_STEP_DIVISOR;
    for (int turn = 0;
        leap > 0 && current.obstruction().size() > QUERY_SIZE / 2 && mayGoOn(current);
        turn++) {
      Candidate now = current.obstruction();
      Refuter.Finding next = attempt(current, now.shrunk(now.size() - leap, turn % 2, random));
      current = next != null ? next : current;
      leap =
          next != null
              ? Math.min(2 * leap, current.obstruction().size() / LARGEST_STEP_DIVISOR)
              : leap * 2 / 3;
    }
    return current;
  }

  private Refuter.@Nullable Finding oneStep(Refuter.Finding current, Set<Step> failed) {
    for (Step step : current.obstruction().singleSteps()) {
      if (mayGoOn(current) && failed.add(step)) {
        Refuter.Finding next = attempt(current, current.obstruction().after(List.of(step)));
        if (next != null) {
          return next;
        }
      }
    }
    return null;
  }

  private Refuter.@Nullable Finding attempt(Refuter.Finding current, Candidate smaller) {
    long work = smaller.size() < QUERY_SIZE ? ENDLESS : LEAST_TRIAL + 2 * current.work();
    Refuter.Finding finding =
        smaller.size() == 0 ? null : refuter.refute(smaller, work).orElse(null);
    if (finding != null) {
      keep(finding.proof());
    }
    return finding;
  }

  private void keep(@Nullable Proof proof) {
    if (proof != null && proof.isWithinLimits()) {
      best = proof;
    }
  }
}
