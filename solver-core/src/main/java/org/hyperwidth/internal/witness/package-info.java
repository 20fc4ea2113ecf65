/** Readers and writers of decompositions. Internal. */
@NullMarked
package org.hyperwidth.internal.witness;

import org.jspecify.annotations.NullMarked;
