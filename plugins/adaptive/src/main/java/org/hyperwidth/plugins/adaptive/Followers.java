package org.hyperwidth.plugins.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;

/**
 * For each variable, those that need a decision once it is true. No variable leads back to itself.
 */
final class Followers {
  /** Each variable after its followers, and the most steps from any to one without. */
  record Order(int[] variables, int depth) {}

  private static final int[] NONE = {};

  private final List<int[]> lists = new ArrayList<>();

  void add(int earlier, int later) {
    while (lists.size() <= Math.max(earlier, later)) {
      lists.add(NONE);
    }
    int[] known = lists.get(earlier);
    if (Arrays.stream(known).noneMatch(variable -> variable == later)) {
      int[] more = Arrays.copyOf(known, known.length + 1);
      more[known.length] = later;
      lists.set(earlier, more);
    }
  }

  int[] of(int variable) {
    return variable < lists.size() ? lists.get(variable) : NONE;
  }

  Order bottomUp() {
    IntStream.Builder order = IntStream.builder();
    int[] visited = new int[lists.size()];
    int[] depths = new int[lists.size()];
    BitSet seen = new BitSet();
    VecInt path = new VecInt();
    for (int start = 0; start < lists.size(); start++) {
      if (!seen.get(start) && of(start).length > 0) {
        seen.set(start);
        path.push(start);
      }
      while (!path.isEmpty()) {
        int variable = path.last();
        int[] next = of(variable);
        if (visited[variable] == next.length) {
          for (int follower : next) {
            depths[variable] = Math.max(depths[variable], depths[follower] + 1);
          }
          order.add(variable);
          path.pop();
        } else if (!seen.get(next[visited[variable]++])) {
          path.push(next[visited[variable] - 1]);
          seen.set(path.last());
        }
      }
    }
    return new Order(order.build().toArray(), Arrays.stream(depths).max().orElse(0));
  }
}
