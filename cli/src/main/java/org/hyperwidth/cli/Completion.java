package org.hyperwidth.cli;

import java.nio.file.Path;
import org.hyperwidth.internal.io.Output;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. The build runs it. */
final class Completion {
  private Completion() {}

  public static void main(String[] arguments) {
    Output.write(
        Path.of(arguments[0]),
        out -> out.write(AutoComplete.bash("hyperwidth", Main.commandLine(Main.COMMANDS))));
  }
}
