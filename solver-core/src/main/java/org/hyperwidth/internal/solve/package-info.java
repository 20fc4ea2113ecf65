/** The pipeline from a hypergraph to a verified answer. Internal. */
@NullMarked
package org.hyperwidth.internal.solve;

import org.jspecify.annotations.NullMarked;
