package org.hyperwidth.internal.family;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.WidthFamily;
import org.jspecify.annotations.Nullable;

/** The widest member so far, and what is therefore still worth looking for. Threads share it. */
final class Worst {
  /** A member of at least this width, or none for the bound 0. */
  record Bound(Rational lower, WidthFamily.@Nullable Member member) {}

  private final @Nullable Rational atMost;
  private final Map<MemberSolver, WidthFamily.Member> running = new LinkedHashMap<>();
  private Bound bound = new Bound(Rational.ZERO, null);

  Worst(@Nullable Rational atMost) {
    this.atMost = atMost;
  }

  /** What the solver proves counts at once, so that a stop loses nothing. */
  <T> T during(MemberSolver solver, WidthFamily.Member member, Supplier<T> search) {
    synchronized (this) {
      running.put(solver, member);
    }
    try {
      return search.get();
    } finally {
      synchronized (this) {
        collect();
        running.remove(solver);
      }
    }
  }

  private void collect() {
    running.forEach(
        (solver, member) ->
            solver
                .gain()
                .filter(bound.lower::isLessThan)
                .ifPresent(gain -> bound = new Bound(gain, member)));
  }

  synchronized Bound bound() {
    collect();
    return bound;
  }

  /** Returns the width below which nothing is gained. */
  Rational enough() {
    Rational lower = bound().lower;
    return atMost == null ? lower : lower.max(atMost);
  }

  boolean isOpen(Part part) {
    Rational enough = enough();
    return enough.isLessThan(part.upper()) && (atMost == null || enough.equals(atMost));
  }
}
