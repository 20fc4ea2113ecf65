package org.hyperwidth.internal.witness;

import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.io.Source;

/** Reads a witness. */
public final class WitnessReader {
  private WitnessReader() {}

  public static Claim read(Source source, Hypergraph hypergraph) {
    return source.parse(text -> JsonWitness.read(text, hypergraph));
  }
}
