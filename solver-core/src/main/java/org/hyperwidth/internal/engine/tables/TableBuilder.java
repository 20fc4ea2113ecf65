package org.hyperwidth.internal.engine.tables;

import static java.util.Objects.requireNonNull;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hyperwidth.internal.engine.forests.Work;
import org.hyperwidth.internal.graph.Ints;

/** Collects the moves of one step, and makes the table after it. */
final class TableBuilder {
  /**
   * A step, in a form that fits every frame of the same shape.
   *
   * @param keptInner the forgotten vertices of the frame that some state still names
   * @param cut whether the budget has removed a state
   */
  record Outcome(Table table, Moves moves, int[] keptInner, boolean cut) {}

  private record Move(int from, int other, int[] effect) {}

  private static final int[] NO_EFFECT = new int[0];

  private final Purpose purpose;
  private final Work work;
  private final Map<State, List<Move>> moves = new LinkedHashMap<>();
  private boolean cut;

  TableBuilder(Purpose purpose, Work work) {
    this.purpose = purpose;
    this.work = work;
  }

  void add(State state, int from, int other) {
    work.spend(1 + Long.bitCount(state.root().below));
    List<Move> into = moves.computeIfAbsent(state, unused -> new ArrayList<>(1));
    if (purpose != Purpose.FIND || into.isEmpty()) {
      into.add(
          new Move(from, other, purpose == Purpose.COUNT ? NO_EFFECT : Ends.effect(state.root())));
    }
  }

  void noteCut() {
    cut = true;
  }

  /** The function gives an equal table that is known already, or the same one. */
  Outcome build(UnaryOperator<Table> known) {
    List<State> kept = purpose == Purpose.FIND ? undominated() : List.copyOf(moves.keySet());
    BitSet named = new BitSet();
    for (State state : kept) {
      state
          .root()
          .forEach(
              node -> {
                node.spine.forEach(bag -> named.or(bag.near));
                for (Part separator : node.separators) {
                  named.or(separator.near);
                }
              });
    }
    int[] keptInner =
        named.stream()
            .filter(slot -> slot >= Frame.INNER)
            .map(slot -> slot - Frame.INNER)
            .toArray();
    boolean hasGaps = named.length() > Frame.INNER + keptInner.length;
    Map<Part, Part> closed = new HashMap<>();
    UnaryOperator<Part> closeGaps =
        part ->
            closed.computeIfAbsent(
                part,
                unused ->
                    Parts.renamed(
                        part,
                        slot ->
                            slot < Frame.INNER
                                ? slot
                                : Frame.INNER
                                    + Arrays.binarySearch(keptInner, slot - Frame.INNER)));
    List<State> states = new ArrayList<>();
    for (State state : kept) {
      work.spend(1);
      states.add(
          new State(
              Ends.labelled(
                  hasGaps ? state.root().renamed(slot -> slot, closeGaps) : state.root(), 0),
              state.irregular()));
    }
    Table table = known.apply(new Table(states));
    int[] positions = Ints.inverse(states.stream().mapToInt(table::numberOf).toArray());
    return new Outcome(
        table,
        flattened(
            Arrays.stream(positions)
                .mapToObj(i -> requireNonNull(moves.get(kept.get(i))))
                .toList()),
        keptInner,
        cut);
  }

  private Moves flattened(List<List<Move>> byState) {
    int[] first = new int[byState.size() + 1];
    for (int state = 0; state < byState.size(); state++) {
      first[state + 1] = first[state] + byState.get(state).size();
    }
    List<Move> all = byState.stream().flatMap(List::stream).toList();
    Map<IntBuffer, int[]> shared = new HashMap<>();
    int[][] effects =
        purpose == Purpose.COUNT
            ? new int[0][]
            : all.stream()
                .map(move -> shared.computeIfAbsent(IntBuffer.wrap(move.effect), IntBuffer::array))
                .toArray(int[][]::new);
    return new Moves(
        first,
        all.stream().mapToInt(Move::from).toArray(),
        all.stream().mapToInt(Move::other).toArray(),
        effects);
  }

  private List<State> undominated() {
    Map<Integer, List<State>> byShape = new LinkedHashMap<>();
    for (State state : moves.keySet()) {
      List<State> rivals =
          byShape.computeIfAbsent(state.root().shapeHash, unused -> new ArrayList<>());
      work.spend(rivals.size() / 2);
      if (rivals.stream().noneMatch(rival -> dominates(rival, state))) {
        rivals.removeIf(rival -> dominates(state, rival));
        rivals.add(state);
      }
    }
    return byShape.values().stream().flatMap(List::stream).toList();
  }

  private static boolean dominates(State better, State worse) {
    return better.irregular() <= worse.irregular() && better.root().dominates(worse.root());
  }
}
