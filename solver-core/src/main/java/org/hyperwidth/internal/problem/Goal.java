package org.hyperwidth.internal.problem;

import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.jspecify.annotations.Nullable;

/** The proved lower bound, and what is therefore still worth looking for. Threads share it. */
public final class Goal {
  private final @Nullable Rational atMost;
  private volatile Rational lower;
  private volatile String reason = "the value of the empty bag";
  private volatile boolean exceeded;

  /**
   * Starts from the exact value of the empty bag. An estimate may be larger, and proves nothing.
   */
  public static Goal of(Problem problem, @Nullable Rational atMost) {
    return new Goal(atMost, problem.evaluator().evaluate(VertexSet.EMPTY).value());
  }

  public Goal(@Nullable Rational atMost, Rational trivial) {
    this.atMost = atMost;
    this.lower = trivial;
  }

  public Rational lower() {
    return lower;
  }

  /** Says where the lower bound came from. */
  public String reason() {
    return reason;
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
    return isExceeded() || !enough().isLessThan(atom.upper());
  }

  /** Returns the next question for an exact engine. */
  public Limit question(Atom atom) {
    return atMost == null ? Limit.below(atom.upper()) : Limit.atMost(atMost);
  }

  public synchronized void raise(Rational bound, String why) {
    if (lower.isLessThan(bound)) {
      lower = bound;
      reason = why;
    }
  }

  /** Takes over what another search proved about the same question. */
  public synchronized void adopt(Rational bound, boolean provedExceeded, String why) {
    raise(bound, why);
    exceeded |= provedExceeded;
  }

  /** Records that some piece has no decomposition within a limit. */
  public synchronized void refuted(Problem problem, Limit limit, String why) {
    raise(problem.beyond(limit), why + " has no decomposition " + limit);
    if (atMost != null && limit.admits(atMost)) {
      exceeded = true;
    }
  }
}
