package org.hyperwidth.internal.engine.forests;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;

/** The reduced elimination forests whose bags fit and whose alignment is within a budget. */
public interface ForestSource {
  BigInteger count();

  Optional<EliminationForest> any();

  /** Hands over one forest after another, never entering a dead end, until the consumer says no. */
  void stream(Predicate<EliminationForest> consumer);

  /** Tells whether the budget has removed a candidate. If not, finding nothing is a proof. */
  boolean budgetHasCut();
}
