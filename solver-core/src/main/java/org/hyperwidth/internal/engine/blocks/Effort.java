package org.hyperwidth.internal.engine.blocks;

import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Context;

/** Counts work in tests of a bag, which shares time out repeatably, and watches for a stop. */
final class Effort {
  private final Context context;
  private final BagScreen screen;
  private long spent;

  Effort(BagScreen screen, Context context) {
    this.screen = screen;
    this.context = context;
  }

  void spend(int work) {
    spent += work;
    context.checkpoint();
  }

  long spent() {
    return spent + screen.extraWork();
  }
}
