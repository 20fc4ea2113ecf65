package org.hyperwidth.cli.option;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hyperwidth.api.InputException;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.internal.io.FileNames;
import org.hyperwidth.internal.io.Output;
import org.hyperwidth.internal.io.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes, and in which format. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file; its extension picks the format.")
  public @Nullable Path file;

  @Option(names = "--to", paramLabel = "FORMAT", description = "The output format.")
  @Nullable String to;

  public boolean toFile() {
    return file != null && !file.toString().equals("-");
  }

  /** Refuses to write over what the command reads. */
  public void protect(List<String> inputs) {
    for (String input : inputs) {
      if (toFile()
          && Files.isRegularFile(requireNonNull(file))
          && input.indexOf(0) < 0
          && Output.isSame(file, Path.of(input.equals("-") ? "/dev/stdin" : input))) {
        throw new InputException(file + ": cannot write: it is an input of this command");
      }
    }
  }

  /** Returns the format that {@code --to} or the extension asks for, once the file is writable. */
  public <T> Optional<T> format(Function<String, Optional<T>> lookup, T[] all) {
    if (toFile()) {
      Output.checkWritable(requireNonNull(file));
      if (file.toString().matches(".*\\.(gz|bz2|xz)")) {
        throw new InputException(file + ": compressed files are read but not written");
      }
    }
    String name =
        to != null
            ? to.toLowerCase(Locale.ROOT)
            : toFile()
                ? FileNames.extension(String.valueOf(requireNonNull(file).getFileName()))
                : null;
    if (name == null) {
      return Optional.empty();
    }
    List<String> names = Arrays.stream(all).map(Object::toString).toList();
    String cause =
        to != null
            ? "unknown format '" + to + "'"
            : file + ": its extension names no format, so use --to";
    return Optional.of(
        lookup
            .apply(name)
            .orElseThrow(() -> new InputException(cause + "; " + Spelling.hint(name, names))));
  }

  public void write(Output.Content content) {
    if (toFile() && !Output.isStandardOutput(requireNonNull(file))) {
      Output.write(requireNonNull(file), content);
    } else {
      Console.print(content);
    }
  }
}
