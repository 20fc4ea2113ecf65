/** Derives the edges of a hypergraph from the tree of an SQL statement. */
@NullMarked
package org.hyperwidth.internal.query.edges;

import org.jspecify.annotations.NullMarked;
