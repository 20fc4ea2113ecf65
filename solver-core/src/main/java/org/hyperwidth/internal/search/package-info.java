/** Puts reductions, bounds and engines together for one width function. Internal. */
@NullMarked
package org.hyperwidth.internal.search;

import org.jspecify.annotations.NullMarked;
