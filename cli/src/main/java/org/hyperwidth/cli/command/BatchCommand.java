package org.hyperwidth.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.WitnessFormat;
import org.hyperwidth.api.InputException;
import org.hyperwidth.cli.batch.Batch;
import org.hyperwidth.cli.batch.Inputs;
import org.hyperwidth.cli.batch.ResultTable;
import org.hyperwidth.cli.batch.Shard;
import org.hyperwidth.cli.batch.ShardFolder;
import org.hyperwidth.cli.batch.Slurm;
import org.hyperwidth.cli.batch.Worker;
import org.hyperwidth.cli.option.CollectionOptions;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.option.SlurmOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.process.Signals;
import org.hyperwidth.cli.report.ResultText;
import org.hyperwidth.internal.io.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "batch",
    description = "Solve many files into one table. The same command resumes an interrupted run.",
    footer = {
      "%nExamples:",
      "  hyperwidth batch queries -w fhw --timeout 10s --jobs 4 -o results.csv",
      "  hyperwidth batch queries --timeout 1h -o results.csv --slurm --shards 100 --slurm-memory 8G",
      "  hyperwidth batch --merge part1.csv part2.csv -o results.csv"
    })
public final class BatchCommand implements Callable<Integer> {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "RESULTS.csv",
      description = "The table.")
  Path output = Path.of("");

  @Mixin CollectionOptions collection = new CollectionOptions();

  @Option(
      names = "--witnesses",
      paramLabel = "DIR",
      description = "Save each witness in this folder.")
  @Nullable Path witnesses;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "The format of the witnesses: ${COMPLETION-CANDIDATES}.")
  WitnessFormat format = WitnessFormat.JSON;

  @Option(
      names = "--prove",
      description = "Prove each lower bound. The proofs are part of the JSON witnesses.")
  boolean prove;

  @Option(names = "--shard", paramLabel = "I/N", description = "Only part I of N.")
  @Nullable Shard shard;

  @Option(
      names = "--merge",
      description = "Merge the named tables, or else the shards of a Slurm run.")
  boolean merge;

  @Mixin SlurmOptions cluster = new SlurmOptions();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Override
  public Integer call() {
    if (merge) {
      return merge(collection.paths);
    }
    if (cluster.submit ? shard != null : cluster.isUsed()) {
      throw new InputException(
          cluster.submit
              ? "--slurm makes its own shards; give their number with --shards"
              : "the options for Slurm need --slurm");
    }
    Request request =
        prove ? collection.request(search, common).prove() : collection.request(search, common);
    if (prove && (witnesses == null || format != WitnessFormat.JSON)) {
      common.warn("the proofs are checked but not kept; that takes --witnesses, as json");
    }
    String signature =
        CollectionOptions.signature(search, input)
            + (prove ? " prove" : "")
            + (witnesses == null ? "" : " witnesses=" + format);
    List<Path> outputs = new ArrayList<>(ShardFolder.outputsOf(output));
    if (witnesses != null) {
      common.library().checkFormat(request, format);
      outputs.add(witnesses);
    }
    List<String> files = collection.files(outputs);
    return cluster.submit ? submit(signature, files) : solve(request, signature, files);
  }

  private int solve(Request request, String signature, List<String> all) {
    List<String> files = all.stream().filter(file -> shard == null || shard.holds(file)).toList();
    try (ResultTable table = ResultTable.open(output, signature, common::warn)) {
      Worker worker =
          new Worker(common.library(), request, input::input, saver(all), collection.jobs);
      boolean complete = collection.batch(table, common).run(files, worker);
      summarise(table);
      if (!complete) {
        Console.tell("interrupted; the same command resumes");
      }
      long unsaved =
          files.stream()
              .map(table.rows()::get)
              .filter(row -> row != null && row.lacksWitness())
              .count();
      if (unsaved > 0) {
        Console.tell(
            "error: "
                + ResultText.count((int) unsaved, "witness", "witnesses")
                + " could not be saved; the same command tries again");
      }
      return !complete ? Exit.UNDECIDED : unsaved > 0 ? Exit.BAD_INPUT : Exit.YES;
    }
  }

  private Worker.Saver saver(List<String> files) {
    Path folder = witnesses;
    if (folder == null) {
      return (file, answer) -> "";
    }
    Output.createFolder(folder);
    Map<String, Long> uses =
        files.stream().collect(Collectors.groupingBy(Inputs::baseName, Collectors.counting()));
    return (file, answer) -> {
      String name = Inputs.baseName(file);
      String distinction =
          uses.getOrDefault(name, 1L) > 1
              ? "-" + UUID.nameUUIDFromBytes(file.getBytes(UTF_8)).toString().substring(0, 13)
              : "";
      Path target = folder.resolve(name + distinction + "." + format);
      Hyperwidth.write(answer, format).save(target);
      return target.toString();
    };
  }

  private int submit(String signature, List<String> files) {
    int threads = Objects.requireNonNullElse(search.threads, 1);
    Slurm slurm = cluster.slurm(output, collection.jobs * threads, common::warn);
    Slurm.Submission submission = slurm.submit(shardArguments(), signature, files, cluster.shards);
    if (submission.shards().isEmpty()) {
      Console.print(
          out ->
              out.write(
                  "nothing to submit: " + Console.plain(output.toString()) + " is complete\n"));
      return Exit.YES;
    }
    Console.print(
        out ->
            out.write(
                "submitted job "
                    + submission.job()
                    + " with shards "
                    + submission.shards()
                    + "\n"));
    if (!cluster.await) {
      slurm.mergeAfter(submission.job());
      return Exit.YES;
    }
    return slurm.await(submission.job(), Signals::received) ? merge(List.of()) : Exit.UNDECIDED;
  }

  /** Returns this call's arguments, less those that only the submitting side needs. */
  private List<String> shardArguments() {
    List<String> arguments = new ArrayList<>();
    for (CommandLine.Model.OptionSpec option :
        requireNonNull(spec).commandLine().getParseResult().matchedOptionsSet()) {
      String name = option.longestName();
      if (!SlurmOptions.NAMES.contains(name) && !name.equals("--output")) {
        option.originalStringValues().forEach(value -> arguments.add(name + "=" + value));
        arguments.addAll(option.originalStringValues().isEmpty() ? List.of(name) : List.of());
      }
    }
    arguments.add("--");
    collection.paths.forEach(path -> arguments.add(path.toString()));
    return arguments;
  }

  private int merge(List<Path> tables) {
    try (ResultTable table = ResultTable.open(output, null, common::warn)) {
      ShardFolder.merge(tables, table, common::warn);
      List<Shard> missing =
          tables.isEmpty() ? ShardFolder.beside(output).mergeInto(table, common::warn) : List.of();
      summarise(table);
      if (!missing.isEmpty()) {
        Console.tell(
            "unfinished shards: "
                + missing
                + "; their logs are in "
                + ShardFolder.beside(output).path()
                + ", and the same --slurm command submits them again");
      }
      return missing.isEmpty() ? Exit.YES : Exit.UNDECIDED;
    }
  }

  private void summarise(ResultTable table) {
    String summary = Batch.summary(table.rows().values());
    if (Output.isStandardOutput(output)) {
      Console.tell(summary);
    } else {
      Console.print(out -> out.write(summary + "\n"));
    }
  }
}
