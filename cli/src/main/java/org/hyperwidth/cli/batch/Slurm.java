package org.hyperwidth.cli.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Output;
import org.jspecify.annotations.Nullable;

/**
 * Submits the unfinished shards of a run as one job array.
 *
 * @param launcher the words that start Hyperwidth on a node
 * @param sbatchOptions limits and the user's own options, passed on as they are
 */
public record Slurm(Path table, List<String> launcher, List<String> sbatchOptions) {
  private static final long POLL_MILLIS = 1000;

  /** The array job and the shards in it; none if the table is complete. */
  public record Submission(String job, List<Shard> shards) {}

  /** The arguments are those of each shard's own {@code batch}, less its shard and table. */
  public Submission submit(
      List<String> arguments, String settings, List<String> files, @Nullable Integer shards) {
    ShardFolder folder = ShardFolder.beside(table);
    ShardFolder.Plan earlier = folder.plan().orElse(null);
    if (earlier != null && isQueued(earlier.job())) {
      throw new InputException(
          "job "
              + earlier.job()
              + " is still queued or running for "
              + table
              + "; wait, or scancel it");
    }
    int count =
        shards != null ? shards : earlier != null ? earlier.shards() : Math.min(16, files.size());
    List<Shard> unfinished;
    try (ResultTable rows = ResultTable.open(table, settings)) {
      if (earlier != null) {
        folder.mergeInto(rows);
      }
      unfinished = ShardFolder.unfinished(files, count, rows);
    }
    if (unfinished.isEmpty()) {
      return new Submission("", unfinished);
    }
    Output.createFolder(folder.path());
    String array =
        unfinished.stream()
            .map(shard -> Integer.toString(shard.index()))
            .collect(Collectors.joining(","));
    String shard =
        " --shard \"$SLURM_ARRAY_TASK_ID/"
            + count
            + "\" -o "
            + quote(folder.path().toString())
            + "\"/$SLURM_ARRAY_TASK_ID.csv\" ";
    String job =
        sbatch(folder, "shard", "batch" + shard + words(arguments), "%a", "--array=" + array);
    folder.save(new ShardFolder.Plan(settings, count, files, job));
    return new Submission(job, unfinished);
  }

  /** Queues a job that merges the shards once they have all ended, however they end. */
  public void mergeAfter(String job) {
    sbatch(
        ShardFolder.beside(table),
        "merge",
        "batch --merge -o " + quote(table.toString()),
        "merge",
        "--dependency=afterany:" + job);
  }

  /** Returns false if a signal ended the wait. The job goes on. */
  public boolean await(String job, BooleanSupplier cancelled) {
    while (isQueued(job) && !cancelled.getAsBoolean()) {
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return false;
      }
    }
    return !cancelled.getAsBoolean();
  }

  private String sbatch(
      ShardFolder folder, String name, String command, String log, String option) {
    Path script = folder.path().resolve(name + ".sh");
    String here = Path.of("").toAbsolutePath().toString();
    Output.write(
        script,
        out ->
            out.write(
                "#!/bin/sh\ncd "
                    + quote(here)
                    + " || exit 4\nexec "
                    + words(launcher)
                    + " "
                    + command
                    + "\n"));
    // Slurm expands % anywhere in the path.
    String output = "--output=" + folder.path().toString().replace("%", "%%") + "/" + log + ".log";
    List<String> words =
        new ArrayList<>(
            List.of("sbatch", "--parsable", "--job-name=hyperwidth-" + name, output, option));
    words.addAll(sbatchOptions);
    words.add(script.toString());
    Subprocess.Ended ended = run(words);
    Matcher job = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(ended.output());
    if (ended.code() != 0 || !job.find()) {
      throw new InputException(
          "sbatch refused the job: " + ended.output().strip().replace('\n', ' '));
    }
    return job.group(1);
  }

  private static boolean isQueued(String job) {
    Subprocess.Ended ended = run(List.of("squeue", "--noheader", "--format=%i", "--jobs=" + job));
    // Slurm forgets a job some minutes after its end.
    if (ended.code() != 0 && !ended.output().contains("Invalid job id")) {
      throw new InputException("squeue failed: " + ended.output().strip().replace('\n', ' '));
    }
    return ended.code() == 0 && !ended.output().isBlank();
  }

  private static Subprocess.Ended run(List<String> command) {
    try {
      return Subprocess.run(command, null, Duration.ofMinutes(5), () -> false)
          .orElseThrow(() -> new InputException(command.get(0) + " does not answer"));
    } catch (IOException e) {
      throw new InputException(
          "--slurm needs " + command.get(0) + " on the PATH: " + e.getMessage());
    }
  }

  private static String words(List<String> words) {
    return words.stream().map(Slurm::quote).collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
