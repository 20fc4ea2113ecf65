package org.hyperwidth.cli.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job of Slurm. Its number is unique only within its cluster, which sbatch names if there are
 * several.
 */
public record SlurmJob(String id, @Nullable String cluster) {
  /** Reads what {@code sbatch --parsable} prints. */
  static SlurmJob parse(String text) {
    int semicolon = text.indexOf(';');
    return semicolon < 0
        ? new SlurmJob(text, null)
        : new SlurmJob(text.substring(0, semicolon), text.substring(semicolon + 1));
  }

  String parsable() {
    return cluster == null ? id : id + ";" + cluster;
  }

  List<String> withCluster(String option) {
    return cluster == null ? List.of(option) : List.of(option, "--clusters=" + cluster);
  }

  @Override
  public String toString() {
    return cluster == null ? id : id + " on " + cluster;
  }
}
