/** Upper bounds from heuristics, and lower bounds from smaller hypergraphs. Internal. */
@NullMarked
package org.hyperwidth.internal.bounds;

import org.jspecify.annotations.NullMarked;
