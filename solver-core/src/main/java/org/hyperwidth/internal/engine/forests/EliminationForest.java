package org.hyperwidth.internal.engine.forests;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;

/** A rooted forest on the vertices of a graph, in which adjacent vertices lie on one branch. */
public final class EliminationForest {
  /** The parent of each vertex, or -1. */
  public final int[] parent;

  final int[][] children;
  final int[] roots;

  /** Each vertex after its children, which makes it an elimination order. */
  public final int[] bottomUp;

  public EliminationForest(int[] parent) {
    this.parent = parent;
    children = Ints.group(parent, parent.length);
    roots = IntStream.range(0, parent.length).filter(v -> parent[v] < 0).toArray();
    bottomUp = new int[parent.length];
    IntList stack = new IntList();
    stack.addAll(roots);
    for (int position = parent.length - 1; position >= 0; position--) {
      bottomUp[position] = stack.pop();
      stack.addAll(children[bottomUp[position]]);
    }
  }

  /** Returns the reduced forest of an elimination order. */
  public static EliminationForest of(CliqueGraph graph, int[] order) {
    return new EliminationForest(new CliqueTree(graph, order).forestParent);
  }

  /** Returns a forest in which each subtree is connected and no bag has grown. */
  public EliminationForest reduced(CliqueGraph graph) {
    return of(graph, bottomUp);
  }

  /** Returns the bag of each vertex: itself, and the ancestors that are adjacent to its subtree. */
  VertexSet[] bags(CliqueGraph graph) {
    int[] position = Ints.inverse(bottomUp);
    int[] lowest = new int[graph.cliques.length];
    Arrays.setAll(lowest, c -> bottomUp[Ints.mapSorted(graph.cliques[c], position)[0]]);
    int[][] cliquesAt = Ints.group(lowest, parent.length);
    VertexSet[] bags = new VertexSet[parent.length];
    for (int v : bottomUp) {
      WorkerThread.checkpoint();
      IntList members = new IntList();
      members.add(v);
      for (int c : cliquesAt[v]) {
        members.addAll(graph.cliques[c]);
      }
      for (int child : children[v]) {
        members.addAll(bags[child].filter(u -> u != child).toArray());
      }
      bags[v] = VertexSet.of(members.toArray());
    }
    return bags;
  }
}
