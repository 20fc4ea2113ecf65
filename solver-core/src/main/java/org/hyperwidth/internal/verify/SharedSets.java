package org.hyperwidth.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sets of numbers as binary tries in which equal parts are one node. So equal sets have equal
 * handles, and a large set that differs little from a known one costs little.
 */
final class SharedSets {
  static final int EMPTY = 0;
  static final int OVERLAP = -1;

  /** At height 0 the content is 64 members, and above it the handles of two halves. */
  private record Node(int height, long content) {}

  private record Pair(int first, int second) {}

  private final int height;
  private final List<Node> nodes = new ArrayList<>(List.of(new Node(0, 0)));
  private final Map<Node, Integer> handles = new HashMap<>();
  private final Map<Pair, Integer> unions = new HashMap<>();

  /** For the numbers below a bound. */
  SharedSets(int bound) {
    height = Integer.SIZE - Integer.numberOfLeadingZeros(bound / Long.SIZE);
  }

  int singleton(int member) {
    int set = handle(new Node(0, 1L << member));
    for (int level = 0; level < height; level++) {
      set =
          (((member / Long.SIZE) >> level) & 1) == 0
              ? join(level + 1, set, EMPTY)
              : join(level + 1, EMPTY, set);
    }
    return set;
  }

  /** Returns the union, or {@link #OVERLAP} if the two have a common member. */
  int disjointUnion(int first, int second) {
    if (first == EMPTY || second == EMPTY) {
      return first == EMPTY ? second : first;
    }
    Node a = nodes.get(first);
    Node b = nodes.get(second);
    if (a.height == 0) {
      return (a.content & b.content) != 0 ? OVERLAP : handle(new Node(0, a.content | b.content));
    }
    Pair pair = new Pair(first, second);
    Integer known = unions.get(pair);
    if (known != null) {
      return known;
    }
    int low = disjointUnion((int) a.content, (int) b.content);
    int high = disjointUnion((int) (a.content >> Integer.SIZE), (int) (b.content >> Integer.SIZE));
    int union = low == OVERLAP || high == OVERLAP ? OVERLAP : join(a.height, low, high);
    unions.put(pair, union);
    return union;
  }

  private int join(int level, int low, int high) {
    return handle(new Node(level, (long) high << Integer.SIZE | low));
  }

  private int handle(Node node) {
    return handles.computeIfAbsent(
        node,
        unused -> {
          nodes.add(node);
          return nodes.size() - 1;
        });
  }
}
