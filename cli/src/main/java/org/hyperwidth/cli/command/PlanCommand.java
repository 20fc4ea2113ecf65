package org.hyperwidth.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.hyperwidth.Dialect;
import org.hyperwidth.Document;
import org.hyperwidth.Request;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.OutputOptions;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.process.LiveBounds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    description = "Rewrite an SQL query so that a database evaluates it by a decomposition.",
    footer = {
      "%nExamples:",
      "  hyperwidth plan query.sql --schema schema.sql --dialect duckdb",
      "  hyperwidth plan query.sql --schema schema.sql --dialect postgres -w fhw -o planned.sql"
    })
public final class PlanCommand implements Callable<Integer> {
  @Parameters(paramLabel = "QUERY", description = "The query; - is standard input.")
  String file = "";

  @Option(
      names = "--dialect",
      required = true,
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}.")
  Dialect dialect = Dialect.DUCKDB;

  @Option(
      names = {"-w", "--width"},
      paramLabel = "NAME",
      description = "What chooses the decomposition: ghw (default), fhw, tw, or a plugin's name.")
  String width = "ghw";

  @Option(names = "-P", paramLabel = "KEY=VALUE", description = "A parameter of the plugin.")
  Map<String, String> parameters = new TreeMap<>();

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "Then take the best decomposition so far (default 10s).")
  Duration timeout = Duration.ofSeconds(10);

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file.")
  @Nullable Path target;

  @Mixin InputOptions input = new InputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    OutputOptions output = new OutputOptions();
    output.file = target;
    output.protect(input.files(parameters.values(), file));
    Request request =
        Request.width(width)
            .threads(1)
            .timeout(timeout)
            .monitor(new LiveBounds(width, common.quiet));
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      request = request.parameter(parameter.getKey(), parameter.getValue());
    }
    Document plan = common.library().plan(input.input(file), dialect, request);
    common.warn(plan.warnings());
    output.write(plan::writeTo);
    return Exit.YES;
  }
}
