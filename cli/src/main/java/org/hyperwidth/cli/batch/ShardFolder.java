package org.hyperwidth.cli.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.io.JsonInput;
import org.hyperwidth.internal.io.Output;
import org.hyperwidth.internal.io.Source;

/**
 * The folder beside a table that holds the plan of a cluster run, and each shard's rows and log.
 */
public record ShardFolder(Path path) {
  private static final String SUFFIX = ".shards";
  private static final String PLAN = "plan.json";

  /** What was submitted last. The job is empty until Slurm has accepted it. */
  record Plan(String settings, int shards, List<String> files, String job) {}

  public static ShardFolder beside(Path table) {
    return new ShardFolder(table.toAbsolutePath().resolveSibling(table.getFileName() + SUFFIX));
  }

  /** Returns what a run into a table writes. For a shard, that includes what its whole run does. */
  public static List<Path> outputsOf(Path table) {
    List<Path> outputs = new ArrayList<>(List.of(table, beside(table).path));
    String folder = String.valueOf(table.toAbsolutePath().getParent());
    if (folder.endsWith(SUFFIX)) {
      outputs.add(Path.of(folder));
      outputs.add(Path.of(folder.substring(0, folder.length() - SUFFIX.length())));
    }
    return outputs;
  }

  Optional<Plan> plan() {
    Path file = path.resolve(PLAN);
    return Files.exists(file)
        ? Optional.of(JsonInput.read(Source.of(file), ShardFolder::readPlan))
        : Optional.empty();
  }

  private static Plan readPlan(JsonInput json) throws IOException {
    Map<String, String> fields = new HashMap<>();
    List<String> files = List.of();
    json.beginObject("a plan");
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      if (field.equals("files")) {
        files = json.list(field, JsonInput::text);
      } else {
        fields.put(field, json.text());
      }
    }
    String shards = fields.getOrDefault("shards", "");
    if (!shards.matches("[1-9]\\d{0,5}")) {
      throw json.error("the number of shards is missing");
    }
    return new Plan(
        fields.getOrDefault("settings", ""),
        Integer.parseInt(shards),
        files,
        fields.getOrDefault("job", ""));
  }

  void save(Plan plan) {
    Output.createFolder(path);
    Output.write(
        path.resolve(PLAN),
        out -> {
          try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject();
            json.writeStringField("settings", plan.settings);
            json.writeNumberField("shards", plan.shards);
            json.writeStringField("job", plan.job);
            Json.writeList(json, "files", plan.files);
            json.writeEndObject();
          }
        });
  }

  /** Copies the rows that a table lacks from other tables. */
  public static void merge(List<Path> sources, ResultTable table) {
    Map<Path, TableFormat.Content> contents = new LinkedHashMap<>();
    sources.forEach(source -> contents.put(source, TableFormat.read(source)));
    contents.forEach((source, content) -> table.expect(content.settings(), source));
    contents.values().stream()
        .flatMap(content -> content.rows().values().stream())
        .sorted(Comparator.comparing(Row::file))
        .forEach(table::add);
  }

  /** Merges what the shards have finished, and returns those that still lack rows. */
  public List<Shard> mergeInto(ResultTable table) {
    Plan plan =
        plan()
            .orElseThrow(
                () ->
                    new InputException(
                        path + ": no cluster run was submitted; name the tables to merge"));
    table.expect(plan.settings, path);
    merge(
        IntStream.rangeClosed(1, plan.shards)
            .mapToObj(i -> path.resolve(i + ".csv"))
            .filter(Files::exists)
            .toList(),
        table);
    return unfinished(plan.files, plan.shards, table);
  }

  static List<Shard> unfinished(List<String> files, int count, ResultTable table) {
    return files.stream()
        .filter(file -> !table.has(file))
        .map(file -> Shard.of(file, count))
        .distinct()
        .sorted(Comparator.comparingInt(Shard::index))
        .toList();
  }
}
