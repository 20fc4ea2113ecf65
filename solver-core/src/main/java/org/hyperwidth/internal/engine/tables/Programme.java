package org.hyperwidth.internal.engine.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.engine.forests.Backbone;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.engine.forests.ForestSource;
import org.hyperwidth.internal.engine.forests.Work;
import org.hyperwidth.internal.graph.CliqueGraph;

/**
 * The reduced elimination forests within a limit and a budget, by dynamic programming up the
 * backbone. This is the transduction of Lanzinger, Razgon and Unterberger (PODS 2026) as a table.
 *
 * <p>A forest passes through exactly one {@link State} at each step, so counts add up. With a
 * combiner and a size bound, the number of states depends on the limit, the rank, the degree, the
 * budget and the width of the backbone, and not on the size of the graph. Without a combiner no
 * part is ever shortened, and the answers are the same.
 */
public final class Programme implements ForestSource {
  /** A table on the stack, the forests behind each of its states, and the step that made it. */
  private record Level(Steps.Stage stage, BigInteger[] counts, int entry) {}

  private static final Level START =
      new Level(new Steps.Stage(Table.START, Frame.EMPTY), new BigInteger[] {BigInteger.ONE}, -1);

  private final Purpose purpose;
  private final Work work;
  private final int vertexCount;
  private final Schedule schedule;
  private final Steps steps;
  private final History history = new History();
  private final List<Level> stack = new ArrayList<>();
  private int position;
  private int largestTable;
  private boolean isEmpty;

  public Programme(Bags bags, Backbone backbone, Alignment budget, Purpose purpose, Work work) {
    this.purpose = purpose;
    this.work = work;
    vertexCount = bags.graph.size();
    schedule = new Schedule(backbone, bags.neighbours, budget.irregularity());
    steps = new Steps(bags, budget, purpose, work);
  }

  /** Tells whether a graph's cliques are small enough to be on a boundary. */
  public static boolean takes(CliqueGraph graph) {
    return graph.size() > 0 && graph.largestClique().length < Frame.INNER;
  }

  /** Tells whether the backbone is narrow enough for the programme to run at all. */
  public boolean canRun() {
    return schedule.isComplete();
  }

  /** Returns the most states that a table has had. */
  public int largestTable() {
    return largestTable;
  }

  @Override
  public boolean budgetHasCut() {
    return steps.hasCut();
  }

  @Override
  public BigInteger count() {
    require(Purpose.COUNT);
    return run() ? stack.get(0).counts[0] : BigInteger.ZERO;
  }

  @Override
  public Optional<EliminationForest> any() {
    List<EliminationForest> first = new ArrayList<>();
    if (run()) {
      history.stream(vertexCount, work, forest -> !first.add(forest));
    }
    return first.stream().findFirst();
  }

  @Override
  public void stream(Predicate<EliminationForest> consumer) {
    require(Purpose.LIST);
    if (run()) {
      history.stream(vertexCount, work, consumer);
    }
  }

  private void require(Purpose needed) {
    if (purpose != needed) {
      throw new IllegalStateException("these tables were made to " + purpose);
    }
  }

  /**
   * Returns whether there is a forest. If the work runs out, the next call repeats only that step.
   */
  private boolean run() {
    for (; position < schedule.steps.size() && !isEmpty; position++) {
      perform(schedule.steps.get(position));
    }
    return !isEmpty;
  }

  private void perform(Schedule.Step step) {
    if (step.action() == Schedule.Action.START) {
      stack.add(START);
      return;
    }
    boolean joins = step.action() == Schedule.Action.JOIN;
    int at = stack.size() - (joins || step.action() == Schedule.Action.INTRODUCE_BELOW ? 2 : 1);
    Level left = stack.get(at);
    Steps.Taken taken =
        switch (step.action()) {
          case INTRODUCE, INTRODUCE_BELOW -> steps.introduce(left.stage, step.argument());
          case FORGET, FORGET_LAST ->
              steps.forget(
                  left.stage, step.argument(), step.action() == Schedule.Action.FORGET_LAST);
          case JOIN -> steps.join(left.stage, stack.get(at + 1).stage);
          default -> steps.close(left.stage, step.argument() == 1);
        };
    Level right = joins ? stack.remove(at + 1) : null;
    Moves moves = taken.moves();
    stack.set(
        at,
        purpose == Purpose.COUNT
            ? new Level(
                taken.stage(), moves.counts(left.counts, right == null ? null : right.counts), -1)
            : new Level(
                taken.stage(),
                left.counts,
                history.add(
                    moves,
                    left.entry,
                    right == null ? -1 : right.entry,
                    left.stage.frame().boundary())));
    largestTable = Math.max(largestTable, moves.stateCount());
    isEmpty = moves.stateCount() == 0;
  }
}
