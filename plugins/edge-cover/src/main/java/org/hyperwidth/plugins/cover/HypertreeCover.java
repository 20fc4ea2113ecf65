package org.hyperwidth.plugins.cover;

import org.pf4j.Extension;

/** The edge cover number ρ, on decompositions that keep the special condition. */
@Extension
public final class HypertreeCover extends EdgeCover {
  @Override
  public String name() {
    return "hw";
  }

  @Override
  public String description() {
    return "hypertree width: as ghw, with the special condition";
  }

  @Override
  public boolean specialCondition() {
    return true;
  }
}
