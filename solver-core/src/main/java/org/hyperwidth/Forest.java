package org.hyperwidth;

/**
 * A reduced elimination forest: adjacent vertices lie on one branch, and each subtree is connected.
 * Its vertices are listed depth-first, so each subtree is a run of positions that starts at its
 * root.
 */
public final class Forest {
  private final int[] vertices;
  private final int[] parents;

  /**
   * Creates a forest.
   *
   * @param vertices vertices of a hypergraph, depth-first
   * @param parents for each position, the vertex that is its parent, or -1
   */
  public Forest(int[] vertices, int[] parents) {
    if (vertices.length != parents.length) {
      throw new IllegalArgumentException("each vertex needs a parent, or -1");
    }
    this.vertices = vertices.clone();
    this.parents = parents.clone();
  }

  /** Returns the number of vertices. */
  public int size() {
    return vertices.length;
  }

  /** Returns the vertex at a position. */
  public int vertex(int position) {
    return vertices[position];
  }

  /** Returns the parent of the vertex at a position, as a vertex, or -1 for a root. */
  public int parent(int position) {
    return parents[position];
  }
}
