/** Readers and writers of decompositions. Internal. */
@NullMarked
package org.hyperwidth.internal.format.witness;

import org.jspecify.annotations.NullMarked;
