package org.hyperwidth.internal.engine.forests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.hyperwidth.internal.graph.IntList;

/** A piece of a forest, as the paper defines it. */
sealed interface Factor {
  /** The subtrees of some siblings. With one root it is a tree factor. */
  record Forest(int[] roots) implements Factor {}

  /** The subtree of the first vertex of the spine, less those of some children of the last. */
  record Context(int[] spine, int[] appendices) implements Factor {}

  /** Returns the maximal factors of a set, which partition it. */
  static List<Factor> maximal(EliminationForest forest, IntPredicate set) {
    // A vertex is pure if its whole subtree lies in the set.
    boolean[] pure = new boolean[forest.parent.length];
    int[] impureChildren = new int[pure.length];
    for (int v : forest.bottomUp) {
      pure[v] = impureChildren[v] == 0 && set.test(v);
      if (!pure[v] && forest.parent[v] >= 0) {
        impureChildren[forest.parent[v]]++;
      }
    }
    List<Factor> factors = new ArrayList<>();
    for (int v = -1; v < pure.length; v++) {
      if (v < 0 || !set.test(v)) {
        int[] roots =
            Arrays.stream(v < 0 ? forest.roots : forest.children[v]).filter(c -> pure[c]).toArray();
        if (roots.length > 0) {
          factors.add(new Forest(roots));
        }
      } else if (!pure[v]) {
        int p = forest.parent[v];
        if (p < 0 || !set.test(p) || impureChildren[p] > 1) {
          factors.add(context(forest, set, pure, v));
        }
      }
    }
    return factors;
  }

  private static Context context(
      EliminationForest forest, IntPredicate set, boolean[] pure, int root) {
    IntList spine = new IntList();
    int[] impure = {root};
    while (impure.length == 1 && set.test(impure[0])) {
      spine.add(impure[0]);
      impure = Arrays.stream(forest.children[impure[0]]).filter(c -> !pure[c]).toArray();
    }
    return new Context(spine.toArray(), impure);
  }
}
