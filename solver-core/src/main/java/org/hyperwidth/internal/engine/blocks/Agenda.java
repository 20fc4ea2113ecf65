package org.hyperwidth.internal.engine.blocks;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.internal.graph.IntList;

/** Blocks that wait to be extended: the largest first, and among equals the newest. */
final class Agenda {
  private final List<IntList> bySize = new ArrayList<>();
  private int largest;
  private int count;

  void add(int id, int size) {
    while (bySize.size() <= size) {
      bySize.add(new IntList());
    }
    bySize.get(size).add(id);
    largest = Math.max(largest, size);
    count++;
  }

  boolean isEmpty() {
    return count == 0;
  }

  int poll() {
    while (bySize.get(largest).isEmpty()) {
      largest--;
    }
    count--;
    return bySize.get(largest).pop();
  }
}
