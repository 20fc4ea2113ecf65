package org.hyperwidth.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperwidth.api.InputException;
import org.hyperwidth.cli.batch.Batch;
import org.hyperwidth.cli.batch.Inputs;
import org.hyperwidth.cli.batch.ResultTable;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.LiveBounds;
import org.hyperwidth.cli.process.Signals;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which files a run covers, and how they share the machine. */
public final class CollectionOptions {
  @Parameters(paramLabel = "PATH", arity = "0..*", description = "Files, and folders to search.")
  public List<Path> paths = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "LIST",
      description = "Only the files whose names this list holds, one on each line.")
  @Nullable Path only;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Files at a time (default 1).")
  public int jobs = 1;

  public List<String> files(List<Path> outputs) {
    List<String> files = Inputs.list(paths, outputs);
    if (only != null) {
      Set<String> wanted =
          Source.of(only)
              .text
              .lines()
              .map(String::strip)
              .filter(line -> !line.isEmpty())
              .collect(Collectors.toSet());
      files =
          files.stream()
              .filter(file -> wanted.contains(file) || wanted.contains(Inputs.baseName(file)))
              .toList();
    }
    if (files.isEmpty()) {
      throw new InputException("there is no file to solve; name files or folders");
    }
    return files;
  }

  /** Returns the settings of each file, once the plugin has accepted them. */
  public Settings settings(SearchOptions search, CommonOptions common) {
    Settings settings = search.settings(common);
    int threads =
        search.threads != null ? search.threads : Math.max(1, settings.strategy().threads() / jobs);
    settings =
        settings
            .with(settings.strategy().withThreads(threads))
            .with(
                settings
                    .patience()
                    .withMonitor(new LiveBounds(settings.question().measure(), true)));
    common.host().measure(settings);
    return settings;
  }

  public Batch batch(ResultTable table, CommonOptions common) {
    return new Batch(table, jobs, Signals::received, common.quiet ? line -> {} : Console::live);
  }

  /** Names all that the user chose and that can change a row. */
  public static String signature(SearchOptions search, InputOptions input, Settings settings) {
    Map<String, @Nullable Object> choices = new LinkedHashMap<>();
    choices.put("width", settings.question().measure());
    settings.question().parameters().forEach((key, value) -> choices.put("P:" + key, value));
    choices.put("at-most", settings.question().atMost());
    choices.put(
        "timeout",
        settings.patience().timeout() == null
            ? null
            : settings.patience().timeout().toMillis() + "ms");
    choices.put("engine", settings.strategy().engine());
    choices.put("solver", settings.strategy().solver());
    choices.put("threads", search.threads);
    choices.put("seed", settings.strategy().seed());
    choices.put("from", input.from);
    choices.put("schema", input.schema);
    choices.values().removeIf(Objects::isNull);
    return choices.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
