package org.hyperwidth.internal.proof;

import java.util.List;
import org.hyperwidth.api.VertexSet;

/** Why an obstruction is too wide. docs/proofs.md shows that each of these is sound. */
public sealed interface Argument {
  /** Returns the name in a file. */
  String kind();

  /** Its vertices are pairwise adjacent, and too wide for one bag. */
  record Clique() implements Argument {
    @Override
    public String kind() {
      return "clique";
    }
  }

  /** Each vertex lies in two edges or more, so some bag lies in none. */
  record Cyclic() implements Argument {
    @Override
    public String kind() {
      return "cyclic";
    }
  }

  /** Its edges are the nodes of a k-connected graph, and its vertices the links. */
  record Connectivity(int k) implements Argument {
    @Override
    public String kind() {
      return "connectivity";
    }
  }

  /**
   * Each tree routes the weight of every vertex to its root, and no edge or vertex carries much.
   *
   * @param trees for each entry of the vertices, the place of its parent. A root has its own.
   */
  record Flow(int[] vertices, int[] weights, List<int[]> trees) implements Argument {
    @Override
    public String kind() {
      return "flow";
    }
  }

  /** No further block can be built from these, and no bag leaves only these. */
  record Search(List<VertexSet> blocks) implements Argument {
    @Override
    public String kind() {
      return "search";
    }
  }
}
