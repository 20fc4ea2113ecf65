package org.hyperwidth;

import java.util.List;
import java.util.Locale;
import org.hyperwidth.api.Solver;

/**
 * The answers of several engines and solvers to one question.
 *
 * @param attempts in the order in which they ran
 * @param disagreements a line for each contradiction between them
 */
public record Crosscheck(List<Attempt> attempts, List<String> disagreements) {
  /**
   * One way of answering.
   *
   * @param engine the name of the engine, or {@code bags} where given bags were valued
   * @param solver what evaluated the bags
   * @param result the answer, the bounds or the failure, in a few words
   * @param finished whether it answered the question
   * @param failed whether a plugin failed, or a witness did not pass its check
   * @param seconds the wall time
   */
  public record Attempt(
      String engine,
      Solver solver,
      String result,
      boolean finished,
      boolean failed,
      double seconds) {}

  /** What the attempts add up to. The first that applies is the outcome. */
  public enum Outcome {
    /** Two answers contradict each other. */
    DISAGREE,
    /** An attempt failed. */
    FAILED,
    /** Fewer than two attempts finished. */
    UNDECIDED,
    /** All that finished give the same answer. */
    AGREE;

    /** Returns the name used in JSON. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the lists. */
  public Crosscheck {
    attempts = List.copyOf(attempts);
    disagreements = List.copyOf(disagreements);
  }

  /** Returns how many attempts answered the question. */
  public long finished() {
    return attempts.stream().filter(Attempt::finished).count();
  }

  /** Returns what the attempts add up to. */
  public Outcome outcome() {
    if (!disagreements.isEmpty()) {
      return Outcome.DISAGREE;
    }
    if (attempts.stream().anyMatch(Attempt::failed)) {
      return Outcome.FAILED;
    }
    return finished() < 2 ? Outcome.UNDECIDED : Outcome.AGREE;
  }
}
