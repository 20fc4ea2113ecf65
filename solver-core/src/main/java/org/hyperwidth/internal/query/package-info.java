/** What a query means for its hypergraph, whatever language it came in. */
@NullMarked
package org.hyperwidth.internal.query;

import org.jspecify.annotations.NullMarked;
