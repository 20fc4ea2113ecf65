package org.hyperwidth.cli.benchmark;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperwidth.Status;
import org.hyperwidth.Stop;
import org.hyperwidth.api.Rational;
import org.hyperwidth.cli.batch.Row;
import org.hyperwidth.cli.batch.Subprocess;
import org.hyperwidth.internal.io.Output;

/**
 * Another solver, as a shell command. It gets the file in place of {@code {}}, and on standard
 * input.
 *
 * @param answer finds the width in its output: the first group of the last match
 */
public record Peer(
    String command, Pattern answer, String measure, Duration timeout, BooleanSupplier cancelled)
    implements Function<String, Row> {

  @Override
  public Row apply(String file) {
    // The name travels as an argument, so the shell never reads it as code.
    String script = command.replaceAll("\"\\{}\"|'\\{}'|\\{}", Matcher.quoteReplacement("\"$1\""));
    try {
      return Subprocess.run(
              new ProcessBuilder(
                  List.of("sh", "-c", script, "peer", new File(file).getAbsolutePath())),
              new File(file),
              timeout,
              cancelled)
          .map(ended -> row(file, ended))
          .orElseGet(
              () ->
                  new Row(
                      file,
                      measure,
                      Status.BOUNDS.toString(),
                      "",
                      "",
                      timeout.toMillis() / 1e3,
                      Stop.TIMEOUT.toString(),
                      ""));
    } catch (IOException e) {
      return Row.error(file, measure, 0, Output.describe(e));
    }
  }

  private Row row(String file, Subprocess.Ended ended) {
    Optional<String> last =
        answer
            .matcher(ended.output())
            .results()
            .map(match -> match.group(Math.min(1, match.groupCount())))
            .reduce((a, b) -> b);
    if (ended.code() != 0 || last.isEmpty()) {
      return Row.error(
          file,
          measure,
          ended.seconds(),
          ended.code() != 0 ? "exit code " + ended.code() : "no width in its output");
    }
    try {
      String width = Rational.parse(last.get()).toString();
      return new Row(
          file, measure, Status.OPTIMAL.toString(), width, width, ended.seconds(), "", "");
    } catch (NumberFormatException e) {
      return Row.error(file, measure, ended.seconds(), String.valueOf(e.getMessage()));
    }
  }
}
