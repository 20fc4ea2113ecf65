package org.hyperwidth.internal.engine.hypertree;

/** The work that one attempt may still do. Once it is overdrawn, no failure proves anything. */
final class Allowance {
  long left;

  Allowance(long work) {
    left = work;
  }

  void spend(long work) {
    left -= work;
  }

  boolean isOverdrawn() {
    return left < 0;
  }
}
