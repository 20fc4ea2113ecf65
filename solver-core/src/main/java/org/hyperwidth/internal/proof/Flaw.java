package org.hyperwidth.internal.proof;

/** The place where a proof fails. */
public final class Flaw extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Flaw(String why) {
    super(why, null, false, false);
  }

  public static void unless(boolean holds, String why) {
    if (!holds) {
      throw new Flaw(why);
    }
  }
}
