/** The sat engine, a second opinion that shares no search code with the others. Internal. */
@NullMarked
package org.hyperwidth.internal.engine.sat;

import org.jspecify.annotations.NullMarked;
