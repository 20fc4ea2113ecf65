package org.hyperwidth.internal.engine.forests;

import java.util.Arrays;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;

/**
 * Counts the maximal factors of all components of a backbone at once, in near-linear time. The
 * nodes for which a vertex starts a factor form paths towards the root, which are added up as
 * differences.
 */
final class FactorCounts {
  private final Backbone backbone;
  private final int[] contexts;
  private final int[] forests;
  // The subtree of a vertex is pure for this node and its ancestors.
  private final int[] pureFrom;

  FactorCounts(Backbone backbone, EliminationForest forest) {
    this.backbone = backbone;
    contexts = new int[backbone.nodeCount()];
    forests = new int[backbone.nodeCount()];
    pureFrom = backbone.marginOf.clone();
    for (int v : forest.bottomUp) {
      int p = forest.parent[v];
      if (p >= 0) {
        pureFrom[p] = backbone.lowestCommonAncestor(pureFrom[p], pureFrom[v]);
      }
      countForests(forest.children[v], backbone.marginOf[v]);
      countContexts(forest.children[v], backbone.marginOf[v]);
    }
    countForests(forest.roots, -1);
    for (int root : forest.roots) {
      contexts[backbone.marginOf[root]]++;
      contexts[pureFrom[root]]--;
    }
    for (int x = backbone.nodeCount() - 1; x > 0; x--) {
      contexts[backbone.parent[x]] += contexts[x];
      forests[backbone.parent[x]] += forests[x];
    }
  }

  int contexts(int x) {
    return contexts[x];
  }

  int total(int x) {
    return contexts[x] + forests[x];
  }

  /** One for each node whose component holds the subtree of some child, but not the parent. */
  private void countForests(int[] children, int parentNode) {
    IntList ends = new IntList();
    ends.addAll(Ints.map(children, pureFrom));
    if (parentNode >= 0) {
      ends.add(parentNode);
      forests[parentNode]--;
    }
    int[] nodes = ends.toArray();
    int[] positions = new int[nodes.length];
    Arrays.setAll(positions, i -> backbone.preorderPosition(nodes[i]));
    int previous = -1;
    for (int i : Ints.sortedByKey(positions)) {
      forests[nodes[i]]++;
      if (previous >= 0) {
        forests[backbone.lowestCommonAncestor(previous, nodes[i])]--;
      }
      previous = nodes[i];
    }
  }

  /** An impure child starts a context factor, unless its parent is inside and its siblings pure. */
  private void countContexts(int[] children, int parentNode) {
    int[] after = new int[children.length + 1];
    after[children.length] = parentNode;
    for (int i = children.length - 1; i >= 0; i--) {
      after[i] = backbone.lowestCommonAncestor(after[i + 1], pureFrom[children[i]]);
    }
    int before = parentNode;
    for (int i = 0; i < children.length; i++) {
      int v = children[i];
      int others = backbone.lowestCommonAncestor(before, after[i + 1]);
      int continuesFrom = backbone.lowestCommonAncestor(backbone.marginOf[v], others);
      contexts[backbone.marginOf[v]]++;
      contexts[backbone.isAncestor(continuesFrom, pureFrom[v]) ? pureFrom[v] : continuesFrom]--;
      before = backbone.lowestCommonAncestor(before, pureFrom[v]);
    }
  }
}
