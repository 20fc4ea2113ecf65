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
  CNF("cnf", "qdimacs"),
  DATALOG("dl", "datalog"),
  /** Read only. */
  SQL("sql"),
  /** A graph as a list of neighbours for each vertex. Read only. */
  METIS("metis"),
  /** A graph as a pair of vertices on each line. Read only. */
  EDGELIST("edges", "csv", "tsv"),
  /** DIMACS in which the number after the two ends of an edge is a weight. Read only. */
  WEIGHTED_DIMACS(),
  /** Weighted CNF, with or without a header. Read only. */
  WCNF(),
  /** Matrix Market. Read only. */
  MTX("mm"),
  /** A graphical model as the UAI competitions give it. Read only. */
  UAI();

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
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
