/** Making proofs of lower bounds, and shrinking their obstructions. */
@NullMarked
package org.hyperwidth.internal.prover;

import org.jspecify.annotations.NullMarked;
