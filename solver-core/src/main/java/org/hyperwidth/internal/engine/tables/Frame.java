package org.hyperwidth.internal.engine.tables;

import java.util.Arrays;
import org.hyperwidth.internal.graph.Ints;

/**
 * The vertices that a table speaks of, by slot. The boundary has the slots from 0, so that a word
 * holds any subset of it. The forgotten vertices that some state still names have those from {@link
 * #INNER}.
 */
record Frame(int[] boundary, int[] inner) {
  static final Frame EMPTY = new Frame(new int[0], new int[0]);
  static final int INNER = Long.SIZE;

  int vertex(int slot) {
    return slot < INNER ? boundary[slot] : inner[slot - INNER];
  }

  int[] slots() {
    int[] slots = Ints.range(boundary.length + inner.length);
    for (int i = boundary.length; i < slots.length; i++) {
      slots[i] += INNER - boundary.length;
    }
    return slots;
  }

  /** Returns the slot of a vertex on the boundary, or -1. */
  int position(int vertex) {
    int position = boundary.length - 1;
    while (position >= 0 && boundary[position] != vertex) {
      position--;
    }
    return position;
  }

  Frame introducing(int vertex) {
    return new Frame(Ints.append(boundary, vertex), inner);
  }

  /** The later vertices of the boundary move down a slot. */
  Frame forgetting(int position) {
    int[] rest = Arrays.copyOf(boundary, boundary.length - 1);
    System.arraycopy(boundary, position + 1, rest, position, rest.length - position);
    return new Frame(rest, Ints.append(inner, boundary[position]));
  }

  /** The other has the same boundary, in any order. */
  Frame joining(Frame other) {
    return new Frame(boundary, Ints.append(inner, other.inner));
  }

  Frame keeping(int[] innerPositions) {
    return new Frame(boundary, Ints.map(innerPositions, inner));
  }
}
