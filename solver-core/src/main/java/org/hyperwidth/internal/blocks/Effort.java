package org.hyperwidth.internal.blocks;

import org.hyperwidth.api.Context;

/** Counts work in tests of a bag, which shares time out repeatably, and watches for a stop. */
final class Effort {
  private final Context context;
  private long spent;

  Effort(Context context) {
    this.context = context;
  }

  void spend(int work) {
    spent += work;
    context.checkpoint();
  }

  long spent() {
    return spent;
  }
}
