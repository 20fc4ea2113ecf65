package org.hyperwidth.cli.option;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.format.hypergraph.HypergraphReader;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.format.witness.WitnessReader;
import org.hyperwidth.internal.io.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a hypergraph. */
public final class InputOptions {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "The input format, if not told by content: ${COMPLETION-CANDIDATES}.")
  @Nullable HypergraphFormat from;

  @Option(
      names = "--schema",
      paramLabel = "FILE",
      description = "CREATE TABLE statements for an SQL query.")
  @Nullable String schema;

  private static boolean standardInputTaken;

  static Source source(String file) {
    if (file.equals("-")) {
      if (standardInputTaken) {
        throw new InputException("only one file can come from standard input");
      }
      standardInputTaken = true;
      return Source.of("<stdin>", System.in);
    }
    try {
      return Source.of(Path.of(file));
    } catch (InvalidPathException e) {
      throw new InputException(file + ": cannot read: " + e.getReason());
    }
  }

  public static WitnessFile witness(String file, Hypergraph hypergraph, CommonOptions common) {
    Source source = source(file);
    WitnessFile claim = WitnessReader.read(source, hypergraph);
    common.warn(source.warnings());
    return claim;
  }

  public Hypergraph load(String file) {
    return HypergraphReader.read(source(file), from, schema == null ? null : source(schema));
  }

  public Hypergraph read(String file, CommonOptions common) {
    Hypergraph hypergraph = load(file);
    common.warn(hypergraph.origin().warnings());
    return hypergraph;
  }
}
