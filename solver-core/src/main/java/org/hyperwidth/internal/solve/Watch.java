package org.hyperwidth.internal.solve;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.hyperwidth.Monitor;
import org.hyperwidth.Stop;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.search.Search;

/**
 * Runs a search until it ends or must stop, and returns the best witness that there is time for.
 */
record Watch(WidthFunction function, Hypergraph hypergraph, Run run) {
  // How long a stopped search may go on making its first witness.
  static final double GRACE_SECONDS = 0.4;
  private static final double SEQUEL_GRACE_SECONDS = 1;
  // Beyond this many incidences the grace is hardly ever enough, so the time goes to the last
  // resort.
  private static final int HOPELESS_SIZE = 200_000;
  // How far past the timeout the delivery of a witness may reach. A search that has a larger one to
  // deliver stops that much earlier.
  private static final double OVERRUN_SECONDS = 1;
  // A search that stopped for that reason must not then find its witness too late.
  private static final double LATENESS_SECONDS = 0.5;

  /** The search leaves a share of its time unused, for one that follows. */
  Progress await(Search search, double leftShare, Monitor monitor) {
    return await(search, leftShare, monitor, incidences() > HOPELESS_SIZE ? 0 : GRACE_SECONDS);
  }

  /** For a search that starts from a witness, and only needs one pass to make its own. */
  Progress awaitSequel(Search search) {
    return await(search, 0, run.settings.patience().monitor(), SEQUEL_GRACE_SECONDS);
  }

  private Progress await(Search search, double leftShare, Monitor monitor, double grace) {
    double proving = Proving.reservedSeconds(run.settings);
    double all = run.secondsLeft() - proving;
    double reserved = proving + (Double.isFinite(all) ? leftShare * Math.max(0, all) : 0);
    DoubleSupplier secondsLeft =
        () ->
            run.secondsLeft() - reserved - Math.max(0, search.secondsToDeliver() - OVERRUN_SECONDS);
    Optional<Progress> finished =
        Job.start(run, search::solve).await(secondsLeft, grace, () -> search.report(monitor));
    boolean tooLate =
        run.stopReason() == Stop.TIMEOUT
            && search.secondsToDeliver() > OVERRUN_SECONDS
            && secondsLeft.getAsDouble() < -LATENESS_SECONDS;
    return finished
        .or(() -> Optional.ofNullable(tooLate ? null : search.snapshot()))
        .orElseGet(() -> LastResort.singleBag(function, hypergraph, search.goal(), run));
  }

  private long incidences() {
    long count = hypergraph.vertexCount();
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      count += hypergraph.edge(e).size();
    }
    return count;
  }
}
