package org.hyperwidth.internal.proof;

import org.hyperwidth.api.VertexSet;

/** A change that never raises the width. Vertices keep the numbers that they have in the input. */
public sealed interface Step {
  /** Takes vertices out of all their edges. */
  record Delete(VertexSet vertices) implements Step {}

  /** Makes a connected set one vertex, which takes the place of the others in their edges. */
  record Fuse(int into, VertexSet others) implements Step {}

  /** Replaces the edges of a vertex by their union, less that vertex. */
  record Merge(int vertex) implements Step {}
}
