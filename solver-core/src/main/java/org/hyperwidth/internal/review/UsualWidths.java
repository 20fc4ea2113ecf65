package org.hyperwidth.internal.review;

import java.util.List;
import org.hyperwidth.internal.format.witness.WitnessFile;

/** The names of the widths that apply where nobody names one. They are looked up like any other. */
public final class UsualWidths {
  /** Those that a description bounds. */
  static final List<String> ALL = List.of("ghw", "fhw", "tw", "hw");

  private UsualWidths() {}

  /** Returns the width that a witness names, or else the one that goes with its covers. */
  public static String of(WitnessFile file) {
    return file.measure() != null
        ? file.measure()
        : switch (file.witness().covers()) {
          case NONE -> "tw";
          case INTEGRAL -> "ghw";
          case FRACTIONAL -> "fhw";
        };
  }
}
