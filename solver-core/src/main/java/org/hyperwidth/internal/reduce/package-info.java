/** Reductions that are safe for every monotone width function. Internal. */
@NullMarked
package org.hyperwidth.internal.reduce;

import org.jspecify.annotations.NullMarked;
