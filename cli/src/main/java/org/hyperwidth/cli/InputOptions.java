package org.hyperwidth.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.format.HypergraphReader;
import org.hyperwidth.internal.io.Source;
import picocli.CommandLine.Command;

/** How to read a hypergraph. */
@Command
final class InputOptions {
  static Source source(String file) {
    if (file.equals("-")) {
      return Source.of("<stdin>", System.in);
    }
    try {
      return Source.of(Path.of(file));
    } catch (InvalidPathException e) {
      throw new InputException(file + ": cannot read: " + e.getReason());
    }
  }

  Hypergraph read(String file, CommonOptions common) {
    HypergraphReader.Read read = HypergraphReader.read(source(file));
    common.warn(read.warnings());
    return read.hypergraph();
  }
}
