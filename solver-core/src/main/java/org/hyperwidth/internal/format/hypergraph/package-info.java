/** Readers and writers of hypergraphs. Internal. */
@NullMarked
package org.hyperwidth.internal.format.hypergraph;

import org.jspecify.annotations.NullMarked;
