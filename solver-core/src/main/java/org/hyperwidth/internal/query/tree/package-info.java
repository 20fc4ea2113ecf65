/**
 * The immutable, typed tree of an SQL statement. Its hypergraph and its plan are derived from it.
 */
@NullMarked
package org.hyperwidth.internal.query.tree;

import org.jspecify.annotations.NullMarked;
