package org.hyperwidth.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.cli.process.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command. */
public final class CommonOptions {
  @Option(
      names = {"-q", "--quiet"},
      description = "No warnings and no progress.")
  public boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "More detail on standard error.")
  boolean verbose;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also load the jars in this folder.")
  List<Path> pluginFolders = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Set<String> warned = new LinkedHashSet<>();
  private @Nullable Hyperwidth library;

  public Hyperwidth library() {
    if (library == null) {
      List<Path> folders = new ArrayList<>(PluginFolders.standing(this::warn));
      folders.addAll(pluginFolders);
      library = Hyperwidth.load(folders.toArray(new Path[0]));
      warn(library.pluginProblems());
    }
    return library;
  }

  public void warn(String warning) {
    warn(List.of(warning));
  }

  /** Shows each warning once. */
  public void warn(List<String> warnings) {
    for (String warning : warnings) {
      if (warned.add(warning) && !quiet) {
        Console.tell("warning: " + warning);
      }
    }
  }

  /** Returns the hypergraph with every warning so far, so that its result repeats them. */
  public Hypergraph withWarnings(Hypergraph hypergraph) {
    return hypergraph.withOrigin(hypergraph.origin().withWarnings(List.copyOf(warned)));
  }

  public void detail(String message) {
    if (verbose) {
      Console.tell(message);
    }
  }
}
