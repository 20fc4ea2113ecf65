package org.hyperwidth.api;

import org.jspecify.annotations.Nullable;

/**
 * The value of a bag.
 *
 * @param value what the bag costs
 * @param cover a cover of that cost, or null for a function without covers
 */
public record BagValue(Rational value, @Nullable Cover cover) {
  /** Returns a value without a certificate. */
  public static BagValue of(Rational value) {
    return new BagValue(value, null);
  }

  /** Returns the total weight of a cover, with the cover as its certificate. */
  public static BagValue of(Cover cover) {
    return new BagValue(cover.total(), cover);
  }
}
