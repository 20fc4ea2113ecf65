/** Readers and writers of hypergraphs. Internal. */
@NullMarked
package org.hyperwidth.internal.format;

import org.jspecify.annotations.NullMarked;
