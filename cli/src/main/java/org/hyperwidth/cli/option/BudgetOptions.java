package org.hyperwidth.cli.option;

import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A reference decomposition, and how far a forest may stray from it. */
public final class BudgetOptions {
  @Option(
      names = "--backbone",
      paramLabel = "FILE",
      description = "The reference decomposition, in any witness format.")
  public @Nullable String backbone;

  @Option(
      names = "--max-split",
      paramLabel = "S",
      converter = Converters.Natural.class,
      description = "At most S factors for each component of the backbone.")
  int maxSplit = Integer.MAX_VALUE;

  @Option(
      names = "--max-irregularity",
      paramLabel = "M",
      converter = Converters.Natural.class,
      description = "At most M irregular children for each node.")
  int maxIrregularity = Integer.MAX_VALUE;

  public Settings apply(
      Settings settings, Hypergraph hypergraph, CoverKind covers, CommonOptions common) {
    return settings.with(
        new Budget(
            backbone == null
                ? null
                : InputOptions.witness(backbone, hypergraph, common).asBackbone(hypergraph, covers),
            maxSplit,
            maxIrregularity));
  }
}
