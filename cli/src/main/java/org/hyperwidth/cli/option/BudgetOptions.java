package org.hyperwidth.cli.option;

import org.hyperwidth.Request;
import org.hyperwidth.api.Hypergraph;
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

  public Request apply(Request request, Hypergraph hypergraph, CommonOptions common) {
    Request limited = request.maxSplit(maxSplit).maxIrregularity(maxIrregularity);
    return backbone == null
        ? limited
        : limited.backbone(InputOptions.witness(backbone, hypergraph, request, common));
  }
}
