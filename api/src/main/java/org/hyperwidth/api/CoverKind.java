package org.hyperwidth.api;

/** The certificate that a width function attaches to a bag. The verifier holds it to that. */
public enum CoverKind {
  /** No cover, as for treewidth. */
  NONE,
  /** Whole edges that cover the bag. */
  INTEGRAL,
  /** Non-negative edge weights that give each vertex of the bag at least 1. */
  FRACTIONAL
}
