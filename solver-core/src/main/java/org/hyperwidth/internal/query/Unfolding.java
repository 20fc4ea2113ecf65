package org.hyperwidth.internal.query;

import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Limits what a file may unfold to. Views, stars, macros and disjunctions can each double a text
 * with every line.
 */
public final class Unfolding {
  /** A table or an atom counts as so many terms, since the search has to deal with it. */
  public static final int TABLE = 20;

  private static final long FREE_TERMS = 200_000;
  private static final long TERMS_PER_CHARACTER = 10;

  private final String file;
  private long left;
  private int line = 1;

  public Unfolding(String file, long characters) {
    this.file = file;
    left = FREE_TERMS + TERMS_PER_CHARACTER * characters;
  }

  /** Names the line that a refusal blames. */
  public void reach(int start) {
    line = start;
  }

  public boolean isSpent() {
    return left < 0;
  }

  public void spend(long terms) {
    WorkerThread.checkpoint();
    left -= terms;
    if (isSpent()) {
      throw new InputException(
          file,
          line,
          "the text unfolds to more than the limit of "
              + FREE_TERMS
              + " terms and "
              + TERMS_PER_CHARACTER
              + " for each character");
    }
  }
}
