package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Needs the Slurm that {@code .ci/slurm} starts. */
class SlurmIT extends EndToEnd {
  private static final String TABLE = "it's 100%a.csv";

  @BeforeEach
  void writeInputs() throws IOException {
    assumeTrue(Boolean.getBoolean("slurm"), "no Slurm given");
    for (int i = 0; i < 8; i++) {
      cli.write("my $in/q" + i + ".hg", BatchIT.TRIANGLE_TEXT);
    }
  }

  private Launcher.Ran submit(String... more) throws Exception {
    String[] common = {
      "batch",
      "my $in",
      "-w",
      "fdelta",
      "-P",
      "delta=4",
      "-q",
      "-o",
      TABLE,
      "--slurm",
      "--shards",
      "2"
    };
    return cli.run(Stream.concat(Stream.of(common), Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void limitsArePassedOnAndMissingShardsAreNamedAndResubmitted() throws Exception {
    String job =
        submit("--slurm-time", "5m", "--slurm-memory", "700M", "--sbatch=--hold")
            .exits(0)
            .out()
            .split(" ", -1)[2];
    cli.shell("scontrol show job " + job)
        .exits(0)
        .prints("TimeLimit=00:05:00")
        .prints("MinMemoryNode=700M")
        .prints("JobHeldUser");
    submit().exits(2).says("still queued");
    cli.shell(
            "scancel "
                + job
                + "_2 && scancel --name=hyperwidth-merge && scontrol release "
                + job
                + "_1; while squeue -h -j "
                + job
                + " | grep -q .; do sleep 0.5; done")
        .exits(0);
    cli.run("batch", "--merge", "-o", TABLE).exits(3).says("unfinished shards: [2/2]");
    submit("--wait").exits(0).prints("shards [2/2]").prints("8 files, 8 optimal");
    submit().exits(0).prints("nothing to submit");
  }

  @Test
  void shardsMergeByThemselves() throws Exception {
    submit().exits(0);
    cli.shell(
            "while squeue -h --name=hyperwidth-shard,hyperwidth-merge | grep -q .; do sleep 0.5; done")
        .exits(0);
    assertEquals(Collections.nCopies(8, "3/2"), BatchIT.column(cli, TABLE, "upper"));
  }

  @Test
  void aDeletedRowIsMadeAgain() throws Exception {
    submit("--wait").exits(0);
    cli.write(TABLE, cli.read(TABLE).replaceFirst("(?m)^.*q3\\.hg.*\n", ""));
    cli.write("my $in/q3.hg", "R(a,b).");
    cli.run("batch", "--merge", "-o", TABLE).exits(3).prints("7 files");
    submit("--wait").exits(0).prints("8 files");
    assertEquals("1", BatchIT.column(cli, TABLE, "upper").get(0));
  }

  @Test
  void theUsersOwnDependencyAndFiltersHideNothing() throws Exception {
    String first =
        cli.shell("sbatch --parsable --hold --output=/dev/null --wrap true").exits(0).out().strip();
    cli.environment.put("SQUEUE_STATES", "completed");
    try {
      String job =
          submit("--sbatch=--dependency=afterany:" + first).exits(0).out().split(" ", -1)[2];
      submit().exits(2).says("still queued");
      cli.environment.clear();
      cli.shell("squeue -h --name=hyperwidth-merge --format=%E").prints("afterany:" + job);
    } finally {
      cli.shell(
          "scancel --name=hyperwidth-merge; scancel --name=hyperwidth-shard; scancel " + first);
    }
  }
}
