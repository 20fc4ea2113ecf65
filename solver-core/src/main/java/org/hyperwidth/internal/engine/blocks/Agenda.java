package org.hyperwidth.internal.engine.blocks;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.internal.graph.IntList;

/** Blocks that wait to be extended: the highest rank first, and among equals the newest. */
final class Agenda {
  private final List<IntList> byRank = new ArrayList<>();
  private int highest;
  private int count;

  void add(int id, int rank) {
    while (byRank.size() <= rank) {
      byRank.add(new IntList());
    }
    byRank.get(rank).add(id);
    highest = Math.max(highest, rank);
    count++;
  }

  boolean isEmpty() {
    return count == 0;
  }

  int poll() {
    while (byRank.get(highest).isEmpty()) {
      highest--;
    }
    count--;
    return byRank.get(highest).pop();
  }
}
