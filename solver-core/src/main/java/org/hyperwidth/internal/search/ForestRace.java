package org.hyperwidth.internal.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hyperwidth.api.Limit;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.engine.forests.Backbone;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.engine.forests.ForestSource;
import org.hyperwidth.internal.engine.forests.ForestSpace;
import org.hyperwidth.internal.engine.forests.Work;
import org.hyperwidth.internal.engine.tables.Programme;
import org.hyperwidth.internal.engine.tables.Purpose;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Gives the programme over the backbone and the search by connected sets turns of growing length,
 * until one has the answer. The first wins on long graphs with a narrow backbone and a small
 * budget, and the second on small graphs and wide backbones. Turns are counted in work, so the
 * winner is repeatable.
 */
public final class ForestRace implements ForestSource {
  // A few milliseconds, which settles most queries.
  private static final long FIRST_TURN = 30_000;
  // A pass of the programme over steps that it knows, for each vertex.
  private static final long TURN_PER_VERTEX = 100;
  // Setting up the sets costs the square of the size, so they wait until turns are that long.
  private static final int PAIRS_PER_UNIT = 16;

  private final Problem problem;
  private final CliqueGraph graph;
  private final Backbone backbone;
  private final Alignment budget;
  private final @Nullable Limit limit;
  private final Work work;
  private @Nullable ForestSource winner;

  /** With null for the limit, every bag fits. */
  public ForestRace(
      Problem problem,
      CliqueGraph graph,
      Backbone backbone,
      Alignment budget,
      @Nullable Limit limit) {
    this.problem = problem;
    this.graph = graph;
    this.backbone = backbone;
    this.budget = budget;
    this.limit = limit;
    work = new Work(problem.run());
  }

  @Override
  public BigInteger count() {
    return race(Purpose.COUNT, ForestSource::count);
  }

  @Override
  public Optional<EliminationForest> any() {
    return race(Purpose.FIND, ForestSource::any);
  }

  @Override
  public void stream(Predicate<EliminationForest> consumer) {
    if (race(Purpose.LIST, ForestSource::any).isPresent()) {
      requireNonNull(winner).stream(consumer);
    }
  }

  @Override
  public boolean budgetHasCut() {
    return requireNonNull(winner).budgetHasCut();
  }

  private <T> T race(Purpose purpose, Function<ForestSource, T> question) {
    List<ForestSource> runners = new ArrayList<>();
    if (Programme.takes(graph)) {
      Programme programme =
          new Programme(problem.bags(graph, limit), backbone, budget, purpose, work);
      if (programme.canRun()) {
        runners.add(programme);
      }
    }
    boolean hasSets = false;
    for (long turn = FIRST_TURN + TURN_PER_VERTEX * graph.size(); ; turn += turn) {
      if (!hasSets
          && (runners.isEmpty() || turn >= (long) graph.size() * graph.size() / PAIRS_PER_UNIT)) {
        runners.add(0, sets());
        hasSets = true;
      }
      for (ForestSource runner : runners) {
        work.allow(hasSets && runners.size() == 1 ? Long.MAX_VALUE : turn);
        try {
          T answer = question.apply(runner);
          winner = runner;
          work.allow(Long.MAX_VALUE);
          return answer;
        } catch (Work.TurnIsOver next) {
          problem.run().checkpoint();
        }
      }
    }
  }

  private ForestSpace sets() {
    BitGraph bits = new BitGraph(graph);
    return new ForestSpace(
        bits, limit == null ? bag -> true : problem.screen(bits, limit), backbone, budget, work);
  }
}
