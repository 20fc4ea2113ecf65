package org.hyperwidth.internal.run;

/** Everything that a user can ask of a run. */
public record Settings(Question question, Strategy strategy, Budget budget, Patience patience) {
  public static Settings defaults() {
    return new Settings(Question.USUAL, Strategy.usual(), Budget.NONE, Patience.ENDLESS);
  }

  public Settings with(Question other) {
    return new Settings(other, strategy, budget, patience);
  }

  public Settings with(Strategy other) {
    return new Settings(question, other, budget, patience);
  }

  public Settings with(Budget other) {
    return new Settings(question, strategy, other, patience);
  }

  public Settings with(Patience other) {
    return new Settings(question, strategy, budget, other);
  }
}
