package org.hyperwidth;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats of hypergraphs, with the extensions that choose them for output. */
public enum HypergraphFormat {
  HYPERBENCH("hg", "dtl"),
  HGR("hgr"),
  GR("gr"),
  HMETIS("hmetis"),
  DIMACS("edge", "col", "dimacs"),
  CNF("cnf"),
  DATALOG("dl", "datalog"),
  SQL("sql");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> extensions;

  HypergraphFormat(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Finds a format by its name or one of its extensions. */
  public static Optional<HypergraphFormat> named(String name) {
    return Arrays.stream(values())
        .filter(format -> format.toString().equals(name) || format.extensions.contains(name))
        .findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
