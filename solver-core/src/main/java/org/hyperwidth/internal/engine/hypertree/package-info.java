/** Decompositions that keep the special condition: repairing one, and the complete search. */
@NullMarked
package org.hyperwidth.internal.engine.hypertree;

import org.jspecify.annotations.NullMarked;
