package org.hyperwidth.internal.engine.tables;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.engine.forests.Work;

/**
 * The steps of the programme, on whole tables. A step depends only on its tables and on the shape
 * of its frame, so on a regular input almost every step is one that has been taken before.
 */
final class Steps {
  /** A table and the vertices that it speaks of. */
  record Stage(Table table, Frame frame) {}

  /** A step that has been taken. */
  record Taken(Stage stage, Moves moves) {}

  private enum Kind {
    INTRODUCE,
    FORGET,
    JOIN,
    CLOSE
  }

  private record Key(
      Kind kind, List<Table> tables, List<Integer> arguments, int boundarySize, LongBuffer shape) {}

  // Bounds the memory on an irregular input, where few steps recur.
  private static final long REMEMBERED_STATES = 1_000_000;

  private final Bags bags;
  private final Alignment budget;
  private final Purpose purpose;
  private final Work work;
  private final Map<Key, TableBuilder.Outcome> outcomes = new HashMap<>();
  private final Map<Set<State>, Table> tables = new HashMap<>();
  private long remembered;
  private boolean cut;

  Steps(Bags bags, Alignment budget, Purpose purpose, Work work) {
    this.bags = bags;
    this.budget = budget;
    this.purpose = purpose;
    this.work = work;
  }

  boolean hasCut() {
    return cut;
  }

  Taken introduce(Stage before, int vertex) {
    Frame frame = before.frame.introducing(vertex);
    return take(
        Kind.INTRODUCE,
        List.of(before.table),
        List.of(),
        frame,
        table -> {
          int slot = before.frame.boundary().length;
          long neighbours = 0;
          for (int position = 0; position < slot; position++) {
            neighbours |= bags.adjacent(vertex, frame.vertex(position)) ? 1L << position : 0;
          }
          Introduce introduce = new Introduce(new Parts(bags, frame), slot, neighbours);
          forEach(
              before,
              (state, number) ->
                  introduce.apply(
                      state.root(),
                      root -> table.add(new State(root, state.irregular()), number, 0)));
        });
  }

  /** With "last", the component of a node of the backbone is complete, and must keep the split. */
  Taken forget(Stage before, int vertex, boolean last) {
    int position = before.frame.position(vertex);
    Frame frame = before.frame.forgetting(position);
    return take(
        Kind.FORGET,
        List.of(before.table),
        List.of(position, last ? 1 : 0),
        frame,
        table -> {
          Forget forget =
              new Forget(
                  new Parts(bags, before.frame), position, budget.split() < bags.graph.size());
          int forgotten = Frame.INNER + before.frame.inner().length;
          IntUnaryOperator slots =
              slot ->
                  slot == position
                      ? forgotten
                      : slot > position && slot < Frame.INNER ? slot - 1 : slot;
          Parts after = new Parts(bags, frame);
          UnaryOperator<Part> narrowed =
              remembering(part -> after.narrowed(Parts.renamed(part, slots)));
          forEach(
              before,
              (state, number) -> {
                for (Node root : forget.apply(state.root())) {
                  if (!last || keepsSplit(root, table)) {
                    table.add(new State(root.renamed(slots, narrowed), 0), number, 0);
                  }
                }
              });
        });
  }

  /** Completes a node of the backbone. With "counted", it may add to its parent's irregularity. */
  Taken close(Stage before, boolean counted) {
    return take(
        Kind.CLOSE,
        List.of(before.table),
        List.of(counted ? 1 : 0),
        before.frame,
        table ->
            forEach(
                before,
                (state, number) -> {
                  int irregular = counted && state.root().contexts > 0 ? 1 : 0;
                  if (keepsSplit(state.root(), table) && keepsIrregularity(irregular, table)) {
                    table.add(new State(state.root(), irregular), number, 0);
                  }
                }));
  }

  /**
   * Both sides have the same boundary. The labels of the right side's factors follow the left's.
   */
  Taken join(Stage left, Stage right) {
    Frame frame = left.frame.joining(right.frame);
    int shift = left.frame.inner().length;
    List<Integer> positions =
        Arrays.stream(right.frame.boundary()).map(left.frame::position).boxed().toList();
    return take(
        Kind.JOIN,
        List.of(left.table, right.table),
        Stream.concat(positions.stream(), Stream.of(shift)).toList(),
        frame,
        table -> {
          IntUnaryOperator slots = slot -> slot < Frame.INNER ? positions.get(slot) : slot + shift;
          UnaryOperator<Part> renamed = remembering(part -> Parts.renamed(part, slots));
          List<Node> rights =
              right.table.states.stream()
                  .map(state -> state.root().renamed(slots, renamed))
                  .toList();
          Map<List<Long>, List<Integer>> partners =
              IntStream.range(0, rights.size())
                  .boxed()
                  .collect(
                      Collectors.groupingBy(
                          other -> Join.order(rights.get(other), positions.size())));
          Join join = new Join(new Parts(bags, frame));
          forEach(
              left,
              (state, number) -> {
                for (int other :
                    partners.getOrDefault(Join.order(state.root(), positions.size()), List.of())) {
                  int irregular = state.irregular() + right.table.states.get(other).irregular();
                  work.spend(1);
                  if (keepsIrregularity(irregular, table)) {
                    work.spend(2L * positions.size());
                    Node partner =
                        Ends.labelled(right.table.states.get(other).root(), state.root().contexts)
                            .renamed(slots, renamed);
                    join.apply(state.root(), partner)
                        .forEach(root -> table.add(new State(root, irregular), number, other));
                  }
                }
              });
        });
  }

  private boolean keepsSplit(Node root, TableBuilder table) {
    return keeps(root.contexts + root.forests, budget.split(), table);
  }

  private boolean keepsIrregularity(int irregular, TableBuilder table) {
    return keeps(irregular, budget.irregularity(), table);
  }

  private static boolean keeps(int spent, int allowed, TableBuilder table) {
    if (spent > allowed) {
      table.noteCut();
    }
    return spent <= allowed;
  }

  private void forEach(Stage stage, ObjIntConsumer<State> action) {
    for (int number = 0; number < stage.table.states.size(); number++) {
      work.spend(1 + stage.frame.boundary().length);
      action.accept(stage.table.states.get(number), number);
    }
  }

  private static UnaryOperator<Part> remembering(UnaryOperator<Part> change) {
    Map<Part, Part> known = new HashMap<>();
    return part -> known.computeIfAbsent(part, change);
  }

  private Taken take(
      Kind kind,
      List<Table> inputs,
      List<Integer> arguments,
      Frame frame,
      Consumer<TableBuilder> step) {
    work.spend(frame.boundary().length + frame.inner().length);
    long[] shape = kind == Kind.CLOSE ? new long[0] : bags.shape(frame);
    Key key =
        shape == null
            ? null
            : new Key(kind, inputs, arguments, frame.boundary().length, LongBuffer.wrap(shape));
    TableBuilder.Outcome outcome = key == null ? null : outcomes.get(key);
    if (outcome == null) {
      if (remembered > REMEMBERED_STATES) {
        outcomes.clear();
        tables.clear();
        remembered = 0;
      }
      TableBuilder table = new TableBuilder(purpose, work);
      step.accept(table);
      outcome =
          table.build(
              built ->
                  key == null
                      ? built
                      : tables.computeIfAbsent(
                          built.content(),
                          content -> {
                            remembered += content.size();
                            return built;
                          }));
      if (key != null) {
        outcomes.put(key, outcome);
      }
    }
    cut |= outcome.cut();
    return new Taken(
        new Stage(outcome.table(), frame.keeping(outcome.keptInner())), outcome.moves());
  }
}
