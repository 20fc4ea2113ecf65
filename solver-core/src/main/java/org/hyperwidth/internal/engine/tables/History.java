package org.hyperwidth.internal.engine.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.engine.forests.Work;
import org.hyperwidth.internal.graph.Ints;

/**
 * The steps of a finished run. Each way of choosing one move at each step, from the last back, is
 * one forest, and every choice leads to one.
 */
final class History {
  /**
   * The inputs are numbers of earlier entries, or -1 for the empty forest and for no right side.
   */
  private record Entry(Moves moves, int left, int right, int[] boundary) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Returns the number of the entry. The boundary is the one before the step. */
  int add(Moves moves, int left, int right, int[] boundary) {
    entries.add(new Entry(moves, left, right, boundary));
    return entries.size() - 1;
  }

  /** Counts through the choices like an odometer. The last table must have its one state. */
  void stream(int vertexCount, Work work, Predicate<EliminationForest> consumer) {
    int[] state = new int[entries.size()];
    int[] move = new int[entries.size()];
    int changed = entries.size() - 1;
    while (changed < entries.size()) {
      for (int i = changed; i >= 0; i--) {
        Entry entry = entries.get(i);
        move[i] = i == changed ? move[i] : entry.moves.first()[state[i]];
        if (entry.left >= 0) {
          state[entry.left] = entry.moves.from()[move[i]];
        }
        if (entry.right >= 0) {
          state[entry.right] = entry.moves.other()[move[i]];
        }
      }
      work.spend(0);
      if (!consumer.test(forest(move, vertexCount))) {
        return;
      }
      changed = 0;
      while (changed < entries.size()
          && ++move[changed] == entries.get(changed).moves.first()[state[changed] + 1]) {
        changed++;
      }
    }
  }

  private EliminationForest forest(int[] move, int vertexCount) {
    int[] parent = new int[vertexCount];
    int[][] ends = new int[entries.size()][];
    for (int i = 0; i < ends.length; i++) {
      Entry entry = entries.get(i);
      int[] before = entry.left < 0 ? new int[0] : ends[entry.left];
      ends[i] =
          Ends.replay(
              entry.moves.effects()[move[i]],
              entry.right < 0 ? before : Ints.append(before, ends[entry.right]),
              entry.boundary,
              parent);
    }
    return new EliminationForest(parent);
  }
}
