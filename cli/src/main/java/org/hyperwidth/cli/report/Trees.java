package org.hyperwidth.cli.report;

import java.util.ArrayList;
import java.util.List;

/** Forests that are given by the parent of each node, with -1 for a root. */
public final class Trees {
  private Trees() {}

  /** Returns the children of each node in ascending order, and at the end the roots. */
  public static List<List<Integer>> children(int[] parents) {
    List<List<Integer>> children = new ArrayList<>();
    for (int node = 0; node <= parents.length; node++) {
      children.add(new ArrayList<>());
    }
    for (int node = 0; node < parents.length; node++) {
      children.get(parents[node] < 0 ? parents.length : parents[node]).add(node);
    }
    return children;
  }
}
