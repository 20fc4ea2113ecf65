package org.hyperwidth.internal.format;

import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.io.Source;

/** Reads a hypergraph. */
public final class HypergraphReader {
  /** What was read, and what the user should know about it. */
  public record Read(Hypergraph hypergraph, List<String> warnings) {}

  private HypergraphReader() {}

  public static Read read(Source source) {
    return new Read(source.parse(HyperBench::read), source.warnings());
  }
}
