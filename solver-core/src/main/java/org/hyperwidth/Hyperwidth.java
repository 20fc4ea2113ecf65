package org.hyperwidth;

import java.nio.file.Path;
import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.format.hypergraph.HypergraphReader;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.solve.Pipeline;

/**
 * Computes exact widths. Create one instance and share it; it is safe for many threads.
 *
 * <pre>{@code
 * Hypergraph query = Hyperwidth.parse("R(a,b), S(b,c), T(c,a).");
 * Result result = Hyperwidth.load().solve(query, Request.width("fhw"));
 * result.upper(); // 3/2
 * }</pre>
 */
public final class Hyperwidth {
  private final PluginHost host;

  private Hyperwidth(PluginHost host) {
    this.host = host;
  }

  /** Loads the widths on the class path, and those in the jars of these folders. */
  public static Hyperwidth load(Path... pluginFolders) {
    return new Hyperwidth(new PluginHost(List.of(pluginFolders)));
  }

  /**
   * Reads a hypergraph in any supported format.
   *
   * @throws InputException with file, line and cause
   */
  public static Hypergraph read(Path file) {
    return HypergraphReader.read(Source.of(file));
  }

  /**
   * Reads a hypergraph from text in any supported format.
   *
   * @throws InputException with line and cause
   */
  public static Hypergraph parse(String text) {
    return HypergraphReader.read(new Source("<text>", text));
  }

  /** Returns the names of the loaded widths. */
  public List<String> widths() {
    return host.entries().stream().map(entry -> entry.measure().name()).toList();
  }

  /** Returns a line for each plugin that could not be loaded. */
  public List<String> pluginProblems() {
    return host.problems();
  }

  /**
   * Answers a request. Interrupting the calling thread ends the run like a timeout.
   *
   * @throws InputException if the request cannot be understood
   * @throws SolverException if a plugin fails or a witness does not pass its check
   */
  public Result solve(Hypergraph hypergraph, Request request) {
    try {
      return Pipeline.solve(host, hypergraph, request.settings);
    } catch (Job.Undecided e) {
      throw new SolverException(e.getMessage() + " before there was any witness", e);
    }
  }
}
