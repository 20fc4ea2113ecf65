/** Upper bounds: heuristics that find and improve decompositions. Internal. */
@NullMarked
package org.hyperwidth.internal.upper;

import org.jspecify.annotations.NullMarked;
