package org.hyperwidth;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats of decompositions. Each name is also the extension that chooses it for output. */
public enum WitnessFormat {
  JSON,
  TD,
  HTD,
  GHTD,
  FHTD,
  GML,
  BALANCEDGO,
  ORDER;

  public static Optional<WitnessFormat> named(String name) {
    return Arrays.stream(values()).filter(format -> format.toString().equals(name)).findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
