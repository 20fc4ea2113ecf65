package org.hyperwidth.cli.option;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Where plugins are looked for without being named on the command line. Never the current folder.
 */
final class PluginFolders {
  private static final String VARIABLE = "HYPERWIDTH_PLUGINS";

  private PluginFolders() {}

  /** The distribution goes first, so that nothing can stand in for a built-in width. */
  static List<Path> standing(Consumer<String> warn) {
    List<Path> folders = new ArrayList<>();
    String distribution = System.getProperty("hyperwidth.home");
    if (distribution != null) {
      folders.add(Path.of(distribution, "plugins"));
    }
    Path own =
        Path.of(
            System.getenv().getOrDefault("HOME", System.getProperty("user.home")),
            ".hyperwidth",
            "plugins");
    if (own.isAbsolute() && Files.isDirectory(own)) {
      folders.add(own);
    }
    for (String entry : System.getenv().getOrDefault(VARIABLE, "").split(File.pathSeparator, -1)) {
      // An empty entry would mean the current folder.
      if (!entry.isEmpty() && new File(entry).isDirectory()) {
        folders.add(Path.of(entry));
      } else if (!entry.isEmpty()) {
        warn.accept(VARIABLE + " names " + entry + ", which is no folder");
      }
    }
    return folders;
  }
}
