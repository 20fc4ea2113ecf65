package org.hyperwidth.internal.problem;

import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.jspecify.annotations.Nullable;

/** The proved lower bound, and what is therefore still worth looking for. Threads share it. */
public final class Goal {
  private final @Nullable Rational atMost;
  private final @Nullable Rational ceiling;
  private volatile Rational lower;
  private volatile Evidence evidence = Evidence.inInput("the value of the empty bag");
  private volatile boolean exceeded;

  /**
   * Starts from the exact value of the empty bag. An estimate may be larger, and proves nothing.
   */
  public static Goal of(Problem problem, @Nullable Rational atMost) {
    return new Goal(atMost, problem.evaluator().evaluate(VertexSet.EMPTY).value());
  }

  public Goal(@Nullable Rational atMost, Rational trivial) {
    this(atMost, trivial, null);
  }

  private Goal(@Nullable Rational atMost, Rational trivial, @Nullable Rational ceiling) {
    this.atMost = atMost;
    this.ceiling = ceiling;
    this.lower = trivial;
  }

  /** Takes the floor for proved, and is content with a lower bound that reaches the ceiling. */
  public static Goal between(Rational floor, Rational ceiling) {
    return new Goal(null, floor, ceiling);
  }

  public Rational lower() {
    return lower;
  }

  /**
   * Says where the lower bound came from. Read after the bound, it is evidence for at least that.
   */
  public Evidence evidence() {
    return evidence;
  }

  /** Tells whether the width is proved larger than the number asked about. */
  public boolean isExceeded() {
    return exceeded || (atMost != null && atMost.isLessThan(lower));
  }

  /** Returns the width below which nothing is gained. */
  public Rational enough() {
    return atMost == null ? lower : atMost.max(lower);
  }

  public boolean isSettled(Atom atom) {
    return isExceeded()
        || !enough().isLessThan(atom.upper())
        || (ceiling != null && !lower.isLessThan(ceiling));
  }

  /** Returns the next question for an exact engine. */
  public Limit question(Atom atom) {
    return atMost == null ? Limit.below(atom.upper()) : Limit.atMost(atMost);
  }

  public synchronized void raise(Rational bound, Evidence why) {
    if (lower.isLessThan(bound)) {
      evidence = why;
      lower = bound;
    }
  }

  /** Takes over what another search proved about the same question. */
  public synchronized void adopt(Rational bound, boolean provedExceeded, Evidence why) {
    // "Wider than K" says more than "at least K", though the bound is the same.
    if (provedExceeded && !isExceeded()) {
      evidence = why;
    }
    raise(bound, why);
    exceeded |= provedExceeded;
  }

  /** Records that some piece has no decomposition within a limit. */
  public void refuted(Problem problem, CliqueGraph piece, Limit limit, String why) {
    adopt(
        problem.beyond(limit),
        atMost != null && limit.admits(atMost),
        problem.evidence(why + " has no decomposition " + limit, piece.vertices));
  }

  /** Records that some piece has no decomposition of a width that keeps the special condition. */
  public void refutedWithSpecialCondition(int width, String piece) {
    raise(
        Rational.of(width + 1L),
        Evidence.ofSpecialCondition(
            piece
                + " has no decomposition at most "
                + width
                + " that keeps the special condition"));
  }
}
